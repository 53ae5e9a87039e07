import type { Pages } from '../module-contract/painter';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';

/** One write this short is over within 3 ms at 115200 baud, too soon to be seen tearing. */
const UNSEEN_BYTES = 32;

/** Shows `to` at once from the second page, while `repaint` brings the first up to date out of sight. */
export function flipPages(pages: Pages, to: Bitmap, repaint: readonly Step[]): Step[] {
  const isUnseen = repaint.length < 2 && repaint.every(({ bytes }) => bytes.length <= UNSEEN_BYTES);
  // A blank glass has nothing to tear, and the module's way of clearing it may take in both pages.
  if (isUnseen || !to.inkBounds()) return [...repaint];
  return [...pages.writeSecond(to), ...pages.show(pages.secondTop), ...repaint, ...pages.show(0)];
}

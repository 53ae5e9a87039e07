import type { Adjustments } from '../project/assets';
import { MID_TONE } from '../raster/dither';
import type { Subject } from './figure/subject';
import { fitsIn } from './fit';
import type { Panel } from './sizing';
import { ownDots, type Suggestion } from './suggest';

/** One sensible way to turn a picture into dots. */
export interface Reading {
  label: string;
  adjustments: Adjustments;
}

/** The one that the dialog starts with comes first. Some may give the same dots. */
export function readingsOf(subject: Subject, { adjustments, grid }: Suggestion, panel: Panel): Reading[] {
  const inkLit = (change: Partial<Adjustments>): Adjustments => {
    const changed = { ...adjustments, ...change };
    return { ...changed, invert: subject.toned(changed).groundLit ?? false };
  };
  const first = inkLit({});
  const isShrunk = !fitsIn(subject, panel) && first.pixelSize === 1;
  const other = grid && (first.pixelSize > 1 ? { pixelSize: 1, crop: undefined } : ownDots(grid, subject));
  const readings: (Reading | false | undefined)[] = [
    { label: subject.hasFigure ? 'Figure' : 'Bright parts', adjustments: first },
    { label: 'Inverse', adjustments: { ...first, invert: !first.invert } },
    other && { label: other.pixelSize > 1 ? 'Own dots' : 'Enlarged', adjustments: inkLit(other) },
    isShrunk && { label: 'True shape', adjustments: inkLit({ trueAspect: true }) },
    { label: 'Shaded', adjustments: inkLit({ dither: 'floyd-steinberg', threshold: MID_TONE }) },
    subject.transparent && { label: 'Silhouette', adjustments: inkLit({ lit: 'shape' }) },
    { label: 'By brightness', adjustments: inkLit({ lit: 'bright' }) },
  ];
  return readings.filter((reading) => !!reading);
}

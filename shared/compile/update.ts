import { moduleOn, type DisplayModule } from '../module-contract/display-module';
import type { Link } from '../protocol/link';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { Cells, pictureOf } from './search/cells';
import { paint } from './search/paint';
import { pricesFor } from './search/prices';

/**
 * The cheapest steps found that turn `from` into `to`, relying on nothing but the resting state. Without `from`,
 * the glass may hold anything.
 */
export function compileUpdate(
  module: DisplayModule,
  link: Link,
  from: Bitmap | undefined,
  to: Bitmap,
): Step[] {
  return paint(pricesFor(moduleOn(module, link), link), from && Cells.of(from), pictureOf(to)).steps;
}

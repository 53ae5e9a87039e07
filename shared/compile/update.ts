import type { DisplayModule } from '../modules/display-module';
import type { Link } from '../protocol/link';
import type { Bitmap } from '../raster/bitmap';
import { toBands } from '../raster/rect';
import type { Step } from './program';

/** The cheapest steps that turn `from` into `to`. Without `from`, the glass may hold anything. */
export function compileUpdate(
  module: DisplayModule,
  _link: Link,
  from: Bitmap | undefined,
  to: Bitmap,
): Step[] {
  const changed = from ? from.clone().blit(to, 0, 0, 'xor').inkBounds() : to.bounds;
  return changed ? module.painter.write(to, toBands(changed)) : [];
}

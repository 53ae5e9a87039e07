import { elementName } from '../../project/element-names';
import type { EffectElement } from '../../project/elements';
import { intersect } from '../../raster/rect';
import type { Finding } from './findings';

/** An error if `element` is one of `layers` and overlaps an earlier one. */
export function overlapFinding(element: EffectElement, layers: readonly EffectElement[]): Finding {
  const earlier = layers.slice(0, Math.max(0, layers.indexOf(element)));
  const under = earlier.find((layer) => intersect(layer, element));
  if (!under) return undefined;
  const pair = `"${elementName(element)}" overlaps "${elementName(under)}"`;
  return ['error', `${pair}, and the module cannot layer the two. Move them apart.`];
}

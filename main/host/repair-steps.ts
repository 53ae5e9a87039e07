// Steps that put back what a restarted module has lost, and that change nothing on a glass which is right.
import type { Shown } from '@shared/compile/mirror';
import { defineCharacters } from '@shared/compile/scene';
import { Cells, pictureOf } from '@shared/compile/search/cells';
import { plainWrites } from '@shared/compile/search/paint';
import { pricesFor } from '@shared/compile/search/prices';
import type { Target } from '@shared/compile/target';
import { sendingMs } from '@shared/compile/timing';
import type { Step } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { BAND, intersect, type Rect } from '@shared/raster/rect';

/** Writes `area` of the picture again, whatever the glass holds there. */
export function rewrite({ module, link }: Target, picture: Bitmap, area: Rect): Step[] {
  const { painter } = module;
  const inside = intersect(area, picture.bounds);
  if (painter.forbiddenByte === undefined) return inside ? painter.write(picture, inside) : [];
  // The search knows how to get round a byte that cannot be sent.
  const wrong = picture.clone().blit(picture.clone().invert(), 0, 0, 'copy', area);
  return plainWrites(pricesFor(module, link), Cells.of(wrong), pictureOf(picture));
}

/** The module's resting state and brightness, less whatever would stop the running effects. */
export function setUpSteps({ module, link }: Target, { scene, brightness }: Shown): Step[] {
  const stopping = new Set(scene.effects?.stop.map(({ command }) => command));
  return [
    ...(module.controls.setUp?.(link) ?? []).filter(({ command }) => !stopping.has(command)),
    ...module.controls.brightness(brightness),
  ];
}

export const characterSteps = ({ module }: Target, { characters }: Shown): Step[][] =>
  characters.map((character) => defineCharacters(module, [character]));

/** How many columns take about `ms` to write, but enough to outweigh what every write costs. */
export function columnsIn(target: Target, ms: number): number {
  const { painter, profile } = target.module;
  const blank = new Bitmap(profile.width, profile.height);
  const [oneMs = 0, twoMs = 0] = [1, 2].map((width) =>
    sendingMs(painter.write(blank, { ...blank.bounds, width }), target),
  );
  return Math.ceil(Math.max(ms - oneMs, 1.5 * oneMs) / Math.max(twoMs - oneMs, 0.01));
}

/** Steps that write some columns, and the column after them. */
export interface Columns {
  steps: Step[];
  end: number;
}

/** Writes up to `most` columns from `x` on, around the `spared` areas. */
export function columnSteps(
  target: Target,
  picture: Bitmap,
  spared: readonly Rect[],
  { x, most }: { x: number; most: number },
): Columns {
  const edges = spared.flatMap((area) => [area.x, area.x + area.width]).filter((edge) => edge > x);
  const end = Math.min(x + most, picture.width, ...edges);
  const free: Rect[] = [];
  for (let y = 0; y < picture.height; y += BAND) {
    const band = { x, y, width: end - x, height: BAND };
    if (spared.some((area) => intersect(area, band))) continue;
    const last = free.at(-1);
    if (last && last.y + last.height === y) last.height += BAND;
    else free.push(band);
  }
  return { steps: free.flatMap((area) => rewrite(target, picture, area)), end };
}

import { blankGlass } from '../../../compile/target';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, intersect, toBands, type Rect } from '../../../raster/rect';
import { imageParts, type Script } from './script';
import type { Writer } from '../writer';

/** The image writes that cover some boxes whatever their dots, a band at a time. */
export function boxWrites({ target: { module } }: Writer, boxes: readonly Rect[]): Step[] {
  const { painter } = module;
  const covered = boxes.reduce((dots, box) => dots.fill(toBands(box)), blankGlass(module));
  // Given a picture full of the forbidden byte, the painter chooses writes that suit every picture.
  const worst = Bitmap.from(
    covered.width,
    covered.height,
    (_, y) => ((painter.forbiddenByte ?? 0) << (y % BAND)) & 0x80,
  );
  const writes = new Map<string, Step[]>();
  for (let y = 0; y < covered.height; y += BAND) {
    for (let x = 0, width; x < covered.width; x += width + 1) {
      for (width = 0; covered.get(x + width, y);) width++;
      let pending: Step[] = [];
      for (const step of width ? painter.write(worst, { x, y, width, height: BAND }) : []) {
        const { area, layout } = step;
        pending.push(step);
        if (!area || !layout) continue;
        if (boxes.some((box) => intersect(box, area))) writes.set(JSON.stringify(area), pending);
        pending = [];
      }
    }
  }
  return [...writes.values()].flat();
}

/** Adds image writes to a script, with their dots left for the runtime to draw. */
export function writeDots(
  { target: { module, link } }: Writer,
  script: Script,
  writes: readonly Step[],
): Script {
  for (const step of writes) {
    const { area, bytes, dataLength, layout } = step;
    if (!area || !layout) {
      script.step(step);
      continue;
    }
    if (module.painter.wrapsToTop?.(link) && area.y + area.height === module.profile.height)
      script.add(...imageParts(null, { ...area, y: 0, height: BAND }, 'topRow'));
    script.step(step, [
      { at: bytes.length - dataLength, length: dataLength, parts: imageParts(null, area, 'bands') },
    ]);
  }
  return script;
}

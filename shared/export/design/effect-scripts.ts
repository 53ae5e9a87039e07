import { equalBytes } from '../../base/bytes';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { packArea, type TopBit } from '../../raster/packing';
import { BAND, type Point } from '../../raster/rect';
import { word, type RomRecord } from './rom';
import { OPERATIONS, pauseMicroseconds, Script, type Blank } from './script';
import type { Writer } from './writer';

// A module's effects compile to fixed bytes. Compiling them again with other texts and other dots shows which of those
// bytes the runtime must supply.

/** One line of a text with fields, which `marker` stands for. */
export interface MarkedLine {
  marker: number;
  text: RomRecord;
  spellings: RomRecord;
  line: number;
}

/** Dots that the runtime can draw: the glass, or a scene in which they lie `top` rows down. */
export interface DotSource {
  dots: Bitmap;
  scene: RomRecord | null;
  top: number;
  /** Where an image of them may start. */
  corners: Point[];
}

/** The same steps with other texts, and with other dots. */
export interface Probed {
  step: Step;
  marked: Step;
  redrawn: Step;
}

const MOST_BANDS = 8;
const GLANCE_COLUMNS = 8;

/** Nothing unless the three differ only in the values of some bytes. */
export function sideBySide(steps: Step[], marked: Step[], redrawn: Step[]): Probed[] | undefined {
  const alike = (others: Step[]): boolean =>
    others.length === steps.length &&
    others.every(({ bytes }, index) => bytes.length === steps[index]?.bytes.length);
  if (!alike(marked) || !alike(redrawn)) return undefined;
  return steps.map((step, index) => ({
    step,
    marked: marked[index] ?? step,
    redrawn: redrawn[index] ?? step,
  }));
}

function imageBlank(
  { bytes, dataLength }: Step,
  sources: readonly DotSource[],
  topBit: TopBit,
): Blank | undefined {
  const at = bytes.length - dataLength;
  for (const { dots, scene, top, corners } of sources) {
    for (let bands = 1; bands <= MOST_BANDS && dataLength; bands++) {
      const [width, height] = [dataLength / bands, bands * BAND];
      const matches = (corner: Point, columns: number): boolean =>
        equalBytes(
          packArea(dots, { ...corner, width: columns, height }, 'columns', topBit),
          bytes.subarray(at, at + columns * bands),
        );
      const corner =
        Number.isInteger(width) &&
        corners.find((each) => matches(each, Math.min(width, GLANCE_COLUMNS)) && matches(each, width));
      if (!corner) continue;
      const parts = [
        OPERATIONS.place,
        ...word(corner.x),
        ...word(width),
        OPERATIONS.image,
        scene,
        top + corner.y,
        height,
        1,
      ];
      return { at, length: dataLength, parts };
    }
  }
  return undefined;
}

export interface Filling {
  lines: readonly MarkedLine[];
  sources: readonly DotSource[];
  topBit: TopBit;
  /** Characters that are commands of their own are made up with spaces too, as those in a payload must be. */
  padded: boolean;
}

/** Nothing if some of the dots cannot be told from the sources. */
export function effectScript(
  w: Writer,
  hint: string,
  probed: readonly Probed[],
  filling: Filling,
): RomRecord | undefined {
  const lineAt = (each: Probed | undefined, at: number): MarkedLine | undefined =>
    each?.marked.bytes[at] === each?.step.bytes[at]
      ? undefined
      : filling.lines.find(({ marker }) => marker === each?.marked.bytes[at]);
  const print = (
    { text, spellings, line }: MarkedLine,
    padded: boolean,
    room: number,
    pause = 0,
  ): Blank['parts'] => [
    OPERATIONS.print,
    text,
    spellings,
    line,
    Number(padded),
    ...word(room),
    ...word(Math.min(pause, 0xffff)),
  ];
  const script = new Script(w);
  for (let index = 0, each = probed[0]; each; each = probed[++index]) {
    const { step, redrawn } = each;
    const alone = step.bytes.length === 1 && lineAt(each, 0);
    if (alone) {
      const first = index;
      while (probed[index + 1]?.step.bytes.length === 1 && lineAt(probed[index + 1], 0) === alone) index++;
      script.add(...print(alone, filling.padded, index + 1 - first, pauseMicroseconds(step, w.target)));
      continue;
    }
    const blanks: Blank[] = [];
    for (let at = 0, length = 1; at < step.bytes.length; at += length, length = 1) {
      const line = lineAt(each, at);
      while (line && lineAt(each, at + length) === line) length++;
      if (line) blanks.push({ at, length, parts: print(line, true, length) });
    }
    if (!equalBytes(step.bytes, redrawn.bytes)) {
      const image = imageBlank(step, filling.sources, filling.topBit);
      if (!image) return undefined;
      blanks.push(image);
    }
    script.step(step, blanks);
  }
  return script.record(hint);
}

import { prove } from '../../../compile/prove';
import { blankGlass } from '../../../compile/target';
import type { RowRange } from '../../../module-contract/painter';
import { checked, withoutSparablePause, type Step } from '../../../protocol/program';
import { variablesOf } from '../../../protocol/variables';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, bandsIn } from '../../../raster/rect';
import type { Part, RomRecord } from '../../format/parts';
import { IMAGE, OP, ORDER, PAUSE, ROW_RANGE, TERM } from '../../format/scripts';
import { isPosition } from '../drawing/motion';
import { pauseMicroseconds, Script, type Blank } from './script';
import type { Writer } from '../writer';

// The runtime makes its own image writes, from the template that the module's painter declares.

/** The write that a row range's script is made from. */
const SAMPLE = { x: 1, width: 2 };

function blankWrite(w: Writer, rowRange: RowRange, { x, width } = SAMPLE): Step[] {
  const data = new Uint8Array(width * Math.ceil(rowRange.height / BAND));
  return w.target.module.painter.template.steps({ ...rowRange, x, width }, data);
}

/** The bytes of a step that follow the image's left edge or width. A high byte that never changes is left as it is. */
function positionBlanks(w: Writer, step: Step): Blank[] {
  const { commands, profile } = w.target.module;
  return variablesOf(commands, step).flatMap(({ variable, at, length, highFirst }) => {
    if (variable.kind !== 'position') return [];
    const { perColumn, perWidth } = variable;
    const [low, high] = highFirst ? [at + 1, at] : [at, at + 1];
    const value = (step.bytes[low] ?? 0) + (length > 1 ? 256 * (step.bytes[high] ?? 0) : 0);
    const constant = value - perColumn * SAMPLE.x - perWidth * SAMPLE.width;
    const largest = constant + Math.max(perColumn * (profile.width - 1) + perWidth, perWidth * profile.width);
    return (length > 1 && largest > 0xff ? [low, high] : [low]).map((place) => ({
      at: place,
      length: 1,
      parts: [OP.term, ...TERM.pack({ constant, perColumn, perWidth, high: place === high })],
    }));
  });
}

function scriptOf(w: Writer, rowRange: RowRange): RomRecord {
  const { y, height } = rowRange;
  const { width } = w.target.module.profile;
  const script = new Script(w);
  const isLively = w.values.fields.some((field) => isPosition(field) || field.type === 'series');
  const paced = (steps: Step[]): Step[] => (isLively ? steps.map(withoutSparablePause) : steps);
  const widest = paced(blankWrite(w, rowRange, { x: 0, width }));
  paced(blankWrite(w, rowRange)).forEach((step, index) => {
    const { bytes, dataLength, layout } = step;
    const order = layout?.order === 'columns' ? ORDER.columns : ORDER.bands;
    const parts = [OP.image, ...IMAGE.pack({ scene: null, top: y, rows: height, order })];
    const dots = layout ? [{ at: bytes.length - dataLength, length: dataLength, parts }] : [];
    script.step(step, [...positionBlanks(w, step), ...dots]);
    const growth = pauseMicroseconds(widest[index] ?? step, w.target) - pauseMicroseconds(step, w.target);
    if (growth <= 0) return;
    w.uses('PAUSES_BY_WIDTH');
    script.add(OP.pauseEach, ...PAUSE.pack({ us: Math.ceil(growth / (width - SAMPLE.width)) }));
  });
  return script.record(`write_rows_${y}_to_${y + height - 1}`);
}

/** Tries each row range on the emulator, at both edges of the glass and across it. */
function proveWrites(w: Writer): void {
  const { module, link, baud } = w.target;
  const { rowRanges, topBit, steps } = module.painter.template;
  const dots = blankGlass(module);
  const spans = [{ x: 0, width: dots.width }, SAMPLE, { x: dots.width - 1, width: 1 }];
  const writes = rowRanges.flatMap((rowRange) =>
    spans.flatMap((span, turn) => {
      const area = { ...rowRange, ...span };
      // No byte of these diagonals is one that a link forbids.
      dots.blit(
        Bitmap.from(area.width, area.height, (x, y) => (x + y + turn) % 3 === 0),
        area.x,
        area.y,
      );
      const order = blankWrite(w, rowRange).at(-1)?.layout?.order ?? 'bands';
      return steps(area, packArea(dots, area, order, topBit));
    }),
  );
  const program = checked([...module.controls.open(link), ...writes], { dots, moving: [] });
  prove({ module, link, job: { content: { kind: 'screen', id: '' }, baud }, program, warnings: [] });
}

/** The bytes ahead of a write's dots, with what announces or ends each command. */
function headerLength(w: Writer, rowRange: RowRange | undefined): number {
  return (rowRange ? blankWrite(w, rowRange) : []).reduce(
    (total, { bytes, dataLength, rsLow }) => total + bytes.length - dataLength + Number(rsLow),
    w.target.link.signalling?.terminator?.length ?? 0,
  );
}

export interface RowRangeTable {
  record: RomRecord;
  count: number;
  /** The bytes ahead of the dots, in a write along a band and in one over whole columns. */
  bandHeader: number;
  columnHeader: number;
  /** The bytes that dots must not spell. */
  avoided?: RomRecord;
}

export function rowRangesOf(w: Writer): RowRangeTable {
  const { profile, painter } = w.target.module;
  const { rowRanges, topBit, avoided } = painter.template;
  const avoidsByte = painter.forbiddenByte !== undefined;
  proveWrites(w);
  if (avoidsByte) w.uses('AVOIDS_BYTE', 'REWORKS');
  else if (rowRanges.length > bandsIn(profile.height)) w.uses('COLUMNS');
  if (w.features.has('TRANSACTIONS') && rowRanges.length > bandsIn(profile.height) + 1)
    w.uses('QUICK_COLUMNS');
  if (painter.wrapsToTop?.(w.target.link)) w.uses('WRAPS_TO_TOP');
  if (avoided) w.uses('AVOIDS_SEQUENCE');
  if (!topBit) w.uses('TOP_IS_BIT_0');
  // With transactions, bits are turned round as they are handed over, if the port needs that.
  if (!topBit && !w.features.has('TRANSACTIONS')) w.uses('REWORKS');
  const parts = rowRanges.flatMap<Part>((rowRange) => {
    if (!avoidsByte) return [scriptOf(w, rowRange)];
    const { y, height } = rowRange;
    const rows = Array.from({ length: height }, (_, row) => y + row);
    const mask = (some: number[]): number =>
      some.reduce((bits, row) => bits | (1 << (profile.height - 1 - row)), 0);
    const starts = rows.filter((row) => (row - y) % BAND === 0 && row + BAND <= y + height);
    return ROW_RANGE.pack({
      rows: mask(rows),
      starts: mask(starts),
      bands: Math.ceil(height / BAND),
      header: headerLength(w, rowRange),
      script: scriptOf(w, rowRange),
    });
  });
  const [bandHeader, columnHeader] = [headerLength(w, rowRanges[0]), headerLength(w, rowRanges.at(-1))];
  return {
    record: w.rom.add('row_ranges', parts),
    count: rowRanges.length,
    bandHeader,
    columnHeader,
    avoided: avoided && w.rom.add('avoided_sequence', [...avoided]),
  };
}

import { concatBytes } from '../../../base/bytes';
import type { Printing } from '../../../module-contract/effects';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { BAND, type Point } from '../../../raster/rect';
import { keptTable } from '../../../fonts/kept-characters';
import { REPLACEMENT } from '../../noritake/findings';
import { commandsOf } from '../commands';
import type { CodePage } from '../../noritake/gu-series/character-tables';
import type { TwoByteSet } from '../../noritake/gu-series/large-fonts';
import { LONGEST_DOT_TEXT } from '../commands/dot-unit';
import { REVERSE_OFF, REVERSE_ON } from '../../noritake/gu-series/commands';
import { mayBeHidden, restingSetOf, selectSet, setOf } from '../commands/download-steps';
import { RESTING_COUNTRY, RESTING_PAGE } from '../../noritake/gu-series/character-tables';
import { type TextStyle } from './text-style';

/** A character, and the line of its text that it is from. */
interface Cell {
  character: string;
  line: number;
  /** How long the line takes to slide aside for it. */
  waitMs?: number;
}

export const cellsOf = (characters: readonly string[], line: number): Cell[] =>
  characters.map((character) => ({ character, line }));

/** A character, a place to go on from, or a step such as a line feed. */
export type TextItem = Cell | Point | Step;

/** Turns characters into codes, and switches the module's tables as they need. */
class Encoder {
  private downloadSet: number;
  private page: CodePage = RESTING_PAGE;
  private twoByte = false;
  private set: TwoByteSet | undefined;

  constructor(private readonly style: TextStyle) {
    this.downloadSet = restingSetOf(style.model);
  }

  encode(character: string): { switches: Step[]; bytes: number[] } {
    const { model } = this.style;
    const { step } = commandsOf(model);
    const { code, page, set, kept } = this.style.locate(character, this.page) ?? {
      code: REPLACEMENT.charCodeAt(0),
    };
    const switches: Step[] = [];
    if (page && page !== this.page) switches.push(step.codePage({ page: (this.page = page) }));
    // In two-byte mode, most codes above ASCII would begin a pair.
    if ((page ?? set) && this.twoByte !== Boolean(set))
      switches.push(step.twoByteCharacters({ on: (this.twoByte = Boolean(set)) }));
    if (set && set !== this.set) switches.push(step.twoByteSet({ set: (this.set = set) }));
    // Download characters go off where one could hide a built-in character.
    const isHidden =
      !set &&
      (mayBeHidden(model, code) ||
        (this.downloadSet !== restingSetOf(model) && this.downloadSet === setOf(model, code)));
    const wanted = kept ? setOf(model, code) : isHidden ? 0 : this.downloadSet;
    if (wanted !== this.downloadSet) switches.push(selectSet(model, (this.downloadSet = wanted)));
    return { switches, bytes: set ? [code >> 8, code & 0xff] : [code] };
  }

  restore(): Step[] {
    const { model } = this.style;
    const { step } = commandsOf(model);
    return [
      ...(this.page === RESTING_PAGE ? [] : [step.codePage({ page: RESTING_PAGE })]),
      ...(this.twoByte ? [step.twoByteCharacters({ on: false })] : []),
      ...(this.downloadSet === restingSetOf(model) ? [] : [selectSet(model, restingSetOf(model))]),
    ];
  }
}

/** Each character comes with the commands that switch to its table and back, unless it is sent `inPayload`. */
export function printingOf(style: TextStyle, inPayload = false): Printing {
  return {
    table: `${style.look.romFont} of ${style.country}${keptTable(style.look)}${inPayload ? ' in a payload' : ''}`,
    spell(character) {
      const encoder = new Encoder(style);
      const { switches, bytes } = encoder.encode(character);
      if (inPayload && switches.length) return undefined;
      const bytesOf = (steps: Step[]): Uint8Array[] => steps.map((step) => step.bytes);
      return {
        bytes: concatBytes([...bytesOf(switches), bytes, ...bytesOf(encoder.restore())]),
        cells: bytes.length,
      };
    },
  };
}

function printAtCursor(style: TextStyle, encoder: Encoder, items: readonly TextItem[]): Step[] {
  const { step } = commandsOf(style.model);
  const steps = items.flatMap((item) => {
    if (!('character' in item))
      return 'command' in item ? item : step.setCursor({ x: item.x, band: item.y / BAND });
    const { switches, bytes } = encoder.encode(item.character);
    const variables = { code: textOfLine(item.line) };
    const waitAfter = (index: number): number => (index === bytes.length - 1 && item.waitMs) || 0;
    return [
      ...switches,
      ...bytes.map((code, index) =>
        withVariables({ ...step.character({ code }), waitMs: waitAfter(index) }, variables),
      ),
    ];
  });
  return style.look.reverse ? [step.reverse({ on: true }), ...steps, step.reverse({ on: false })] : steps;
}

/** Between bands, on a B model. Each command carries its own reverse. */
function printAtDots(style: TextStyle, encoder: Encoder, items: readonly TextItem[]): Step[] {
  const { step } = commandsOf(style.model);
  const steps: Step[] = [];
  let place: { x?: number; y: number } = { y: 0 };
  let codes: number[] = [];
  let line = 0;
  const flush = (): void => {
    if (!codes.length) return;
    const { x, y } = place;
    const data = Uint8Array.from(style.look.reverse ? [REVERSE_ON, ...codes, REVERSE_OFF] : codes);
    const text = x === undefined ? step.moreDotText({ y, data }) : step.dotText({ x, y, data });
    steps.push(withVariables(text, { data: textOfLine(line, codes.length, style.look.reverse ? 1 : 0) }));
    [place, codes] = [{ y }, []];
  };
  for (const item of items) {
    if ('character' in item) {
      const { switches, bytes } = encoder.encode(item.character);
      if (switches.length || codes.length + bytes.length > LONGEST_DOT_TEXT - 2) flush();
      steps.push(...switches);
      codes.push(...bytes);
      line = item.line;
    } else if ('x' in item) {
      flush();
      place = item;
    }
  }
  flush();
  return steps;
}

/** Prints, and returns to the resting state but for the cursor. */
export function printSteps(style: TextStyle, items: readonly TextItem[]): Step[] {
  if (items.length === 0) return [];
  const { model, look } = style;
  const { step } = commandsOf(model);
  const encoder = new Encoder(style);
  const betweenBands = items.some((item) => 'y' in item && item.y % BAND !== 0);
  const printing = (betweenBands ? printAtDots : printAtCursor)(style, encoder, items);
  const width = `${style.isProportional ? 'proportional' : 'fixed'}${style.leftSpace ? 2 : 1}` as const;
  const before = [style.isLarge ? step.fontSize({ size: '8x16' }) : step.characterWidth({ width })];
  const after = [...encoder.restore(), ...(style.isLarge ? [step.fontSize({ size: '5x7' })] : [])];
  if (look.magnifyX > 1 || look.magnifyY > 1) {
    before.push(step.magnify({ x: look.magnifyX, y: look.magnifyY }));
    after.push(step.magnify({ x: 1, y: 1 }));
  }
  if (style.country !== RESTING_COUNTRY) {
    before.push(step.internationalSet({ set: style.country }));
    after.push(step.internationalSet({ set: RESTING_COUNTRY }));
  }
  return [...before, ...printing, ...after];
}

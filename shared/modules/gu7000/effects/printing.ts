import { concatBytes } from '../../../base/bytes';
import type { Printing } from '../../../module-contract/effects';
import type { Step } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import { BAND, type Point } from '../../../raster/rect';
import { REPLACEMENT } from '../../noritake/findings';
import { commandsOf } from '../commands';
import type { CodePage } from '../commands/character-tables';
import type { TwoByteSet } from '../commands/large-fonts';
import { LONGEST_DOT_TEXT, REVERSE_OFF, REVERSE_ON } from '../commands/dot-unit';
import { mayBeHidden, restingSetOf, selectSet } from '../commands/download-steps';
import type { Gu7000Model } from '../models';
import { RESTING_PAGE, TextStyle } from './text-style';

/** A character, and the line of its text that it is from. */
interface Cell {
  character: string;
  line: number;
}

export const cellsOf = (characters: readonly string[], line: number): Cell[] =>
  characters.map((character) => ({ character, line }));

/** A character, a place to go on from, or a step such as a line feed. */
export type TextItem = Cell | Point | Step;

/** Turns characters into codes, and switches the module's tables as they need. */
class Encoder {
  private meetsDownloads = false;
  private page: CodePage = RESTING_PAGE;
  private twoByte = false;
  private set: TwoByteSet | undefined;

  constructor(private readonly style: TextStyle) {}

  encode(character: string): { switches: Step[]; bytes: number[] } {
    const { model } = this.style;
    const { step } = commandsOf(model);
    const { code, page, set } = this.style.locate(character, this.page) ?? {
      code: REPLACEMENT.charCodeAt(0),
    };
    const switches: Step[] = [];
    if (page && page !== this.page) switches.push(step.codePage({ page: (this.page = page) }));
    // In two-byte mode, most codes above ASCII would begin a pair.
    if ((page ?? set) && this.twoByte !== Boolean(set))
      switches.push(step.twoByteCharacters({ on: (this.twoByte = Boolean(set)) }));
    if (set && set !== this.set) switches.push(step.twoByteSet({ set: (this.set = set) }));
    this.meetsDownloads ||= !set && mayBeHidden(model, code);
    return { switches, bytes: set ? [code >> 8, code & 0xff] : [code] };
  }

  restore(): Step[] {
    const { step } = commandsOf(this.style.model);
    return [
      ...(this.page === RESTING_PAGE ? [] : [step.codePage({ page: RESTING_PAGE })]),
      ...(this.twoByte ? [step.twoByteCharacters({ on: false })] : []),
    ];
  }

  /** What goes before and after the text, and turns download characters off if one could hide a character of it. */
  aroundDownloads(before: Step[], after: Step[]): [Step[], Step[]] {
    const { model } = this.style;
    if (!this.meetsDownloads) return [before, after];
    return [
      [...before, selectSet(model, 0)],
      [...after, selectSet(model, restingSetOf(model))],
    ];
  }
}

/** Each character comes with the commands that switch to its table and back, unless it is sent `inPayload`. */
export function printingOf(model: Gu7000Model, romFont: string, inPayload = false): Printing {
  const style = new TextStyle(model, { romFont, proportional: false, magnifyX: 1, magnifyY: 1 });
  return {
    table: `${romFont}${inPayload ? ' in a payload' : ''}`,
    spell(character) {
      const encoder = new Encoder(style);
      const { switches, bytes } = encoder.encode(character);
      const [before, after] = encoder.aroundDownloads(switches, encoder.restore());
      if (inPayload && before.length) return undefined;
      const bytesOf = (steps: Step[]): Uint8Array[] => steps.map((step) => step.bytes);
      return { bytes: concatBytes([...bytesOf(before), bytes, ...bytesOf(after)]), cells: bytes.length };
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
    return [...switches, ...bytes.map((code) => withVariables(step.character({ code }), variables))];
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
  const [opening, closing] = encoder.aroundDownloads(before, after);
  return [...opening, ...printing, ...closing];
}

import type { Step } from '../../../protocol/program';
import { BAND, type Point } from '../../../raster/rect';
import { REPLACEMENT } from '../../noritake/findings';
import { commandsOf } from '../commands';
import type { CodePage } from '../commands/character-tables';
import type { TwoByteSet } from '../commands/large-fonts';
import { LONGEST_DOT_TEXT, REVERSE_OFF, REVERSE_ON } from '../commands/dot-unit';
import { mayBeHidden, restingSetOf, selectSet } from '../commands/download-steps';
import { RESTING_PAGE, type TextStyle } from './text-style';

/** A character, a place to go on from, or a step such as a line feed. */
export type TextItem = string | Point | Step;

/** Turns characters into codes, and switches the module's tables as they need. */
class Encoder {
  meetsDownloads = false;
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
}

function printAtCursor(style: TextStyle, encoder: Encoder, items: readonly TextItem[]): Step[] {
  const { step } = commandsOf(style.model);
  const steps = items.flatMap((item) => {
    if (typeof item !== 'string')
      return 'command' in item ? item : step.setCursor({ x: item.x, band: item.y / BAND });
    const { switches, bytes } = encoder.encode(item);
    return [...switches, ...bytes.map((code) => step.character({ code }))];
  });
  return style.look.reverse ? [step.reverse({ on: true }), ...steps, step.reverse({ on: false })] : steps;
}

/** Between bands, on a B model. Each command carries its own reverse. */
function printAtDots(style: TextStyle, encoder: Encoder, items: readonly TextItem[]): Step[] {
  const { step } = commandsOf(style.model);
  const steps: Step[] = [];
  let place: { x?: number; y: number } = { y: 0 };
  let codes: number[] = [];
  const flush = (): void => {
    if (!codes.length) return;
    const { x, y } = place;
    const data = Uint8Array.from(style.look.reverse ? [REVERSE_ON, ...codes, REVERSE_OFF] : codes);
    steps.push(x === undefined ? step.moreDotText({ y, data }) : step.dotText({ x, y, data }));
    [place, codes] = [{ y }, []];
  };
  for (const item of items) {
    if (typeof item === 'string') {
      const { switches, bytes } = encoder.encode(item);
      if (switches.length || codes.length + bytes.length > LONGEST_DOT_TEXT - 2) flush();
      steps.push(...switches);
      codes.push(...bytes);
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
  const betweenBands = items.some((item) => typeof item !== 'string' && 'y' in item && item.y % BAND !== 0);
  const printing = (betweenBands ? printAtDots : printAtCursor)(style, encoder, items);
  const width = `${style.isProportional ? 'proportional' : 'fixed'}${style.leftSpace ? 2 : 1}` as const;
  const before = [style.isLarge ? step.fontSize({ size: '8x16' }) : step.characterWidth({ width })];
  const after = [...encoder.restore(), ...(style.isLarge ? [step.fontSize({ size: '5x7' })] : [])];
  if (look.magnifyX > 1 || look.magnifyY > 1) {
    before.push(step.magnify({ x: look.magnifyX, y: look.magnifyY }));
    after.push(step.magnify({ x: 1, y: 1 }));
  }
  if (encoder.meetsDownloads) {
    before.push(selectSet(model, 0));
    after.push(selectSet(model, restingSetOf(model)));
  }
  return [...before, ...printing, ...after];
}

// Where things stand in a settings list, in one language, and the plain elements that it is drawn with.
import { fillDirected } from '../../fonts/directed-fields';
import { layoutText } from '../../fonts/layout';
import type { Field } from '../../project/assets';
import type { Condition } from '../../project/conditions';
import { excerptOf } from '../../project/element-names';
import { elementSchema, type DrawnElement, type ElementOf } from '../../project/elements';
import { formatNumber, rangeOf, type Locale } from '../../project/fields';
import type { SettingsList } from '../../project/settings-list';
import { editedField, languageNameIn, valueText } from '../../project/settings-rows';
import type { Typeface } from '../../project/typeface';
import { clamp, type Rect } from '../../raster/rect';
import { MARKS, type Mark } from './marks';
import type { Page, Row } from './plan';

/** The project in one language, as far as a list needs it. */
export interface Setting extends Locale {
  fields: readonly Field[];
  typeface(id: string): Typeface | undefined;
}

/** Counted from the list's top left. */
export type Part<Kind extends DrawnElement['kind'] = DrawnElement['kind']> = ElementOf<Kind> & {
  onlyWhen: Condition[];
  isInRow?: boolean;
};

/** A row's things, as they stand on the first line. */
export interface RowLayout {
  label: Part<'text'>;
  value: Part<'text'>;
  opens?: Part;
  lock?: Part;
}

export const MARGIN = 2;
const GAP = 3;
const SCROLL_COLUMN = { bar: 4, arrows: 6, none: 0 };
const MASKED = '****';

const blank = <Kind extends DrawnElement['kind']>(kind: Kind, more = {}): Part<Kind> => ({
  ...(elementSchema.parse({ kind, id: kind, x: 0, y: 0, width: 1, height: 1, ...more }) as ElementOf<Kind>),
  onlyWhen: [],
});
const [TEXT, RECTANGLE] = [
  { ...blank('text', { text: '' }), isInRow: true },
  blank('rectangle', { stroke: 0, fill: 'solid' }),
];
const [DOTS, PATTERN] = [blank('dots', { rows: [] }), blank('pattern', { blend: 'clear' })];

export const solid = (box: Rect, more?: Partial<Part<'rectangle'>>): Part => ({
  ...RECTANGLE,
  ...box,
  ...more,
});
export const cleared = (box: Rect): Part => solid(box, { fill: 'none', blend: 'opaque' });
export const dimmed = (box: Rect): Part => ({ ...PATTERN, ...box });
export const dots = (rows: readonly string[], x: number, y: number): Part => ({
  ...DOTS,
  ...{ x, y, width: rows[0]?.length ?? 1, height: rows.length, rows: [...rows] },
});

/** The parts, shown only while these hold too. */
export const only = (conditions: readonly Condition[], ...parts: (Part | undefined)[]): Part[] =>
  parts.flatMap((part) => (part ? { ...part, onlyWhen: [...conditions, ...part.onlyWhen] } : []));

export class Look {
  /** How many rows the box holds, and how high each is. */
  readonly lines: number;
  readonly pitch: number;
  readonly valueFont: string;
  readonly box: Rect;

  constructor(
    readonly list: SettingsList,
    readonly setting: Setting,
  ) {
    const { width, height, font, valueFont = font, rowHeight, highlight } = list;
    const padding = { invert: 2, pointer: 0, outline: 4 }[highlight];
    const least = Math.max(this.heightOf(font), this.heightOf(valueFont)) + Math.max(1, padding);
    this.lines = clamp(Math.floor(height / (rowHeight || least)), 1, 255);
    this.pitch = Math.min(height, rowHeight || Math.floor(height / this.lines));
    this.valueFont = valueFont;
    this.box = { x: 0, y: 0, width, height };
  }

  /** The same look, in which texts can show these fields too. */
  knowing(fields: readonly Field[]): Look {
    return new Look(this.list, { ...this.setting, fields: [...this.setting.fields, ...fields] });
  }

  heightOf(font: string): number {
    return this.setting.typeface(font)?.height ?? 1;
  }

  /** Each field counts as its widest label, or as the longer end of its range. */
  widthOf(text: string, font: string): number {
    const { fields, sourceLanguage, typeface } = this.setting;
    const face = typeface(font);
    if (!face || !text) return 0;
    const measure = (words: string): number => layoutText(words, face, this.box).width;
    const widest = (field: Field): string =>
      this.readings(field).reduce((most, each) => (measure(each) > measure(most) ? each : most), '');
    return measure(fillDirected(text, fields, widest, sourceLanguage));
  }

  /** One line of text, in the middle of the first row's height. */
  text(text: string, font: string, x: number, right: number, more?: Partial<Part<'text'>>): Part<'text'> {
    const height = Math.min(this.heightOf(font), this.pitch);
    const y = (this.pitch - height) >> 1;
    return { ...TEXT, text, font, x, y, width: Math.max(1, right - x), height, ...more };
  }

  /** A mark whose left edge is at `x`, beside the first row's text. */
  mark(mark: Mark, x: number): Part {
    return dots(MARKS[mark], x, Math.max(0, (this.pitch - MARKS[mark].length) >> 1));
  }

  onLine<Shown extends Part>(part: Shown, line: number): Shown {
    return { ...part, y: part.y + line * this.pitch };
  }

  /** Where a page's rows end, short of its scroll mark. */
  rowWidth({ rows }: Page): number {
    return Math.max(1, this.box.width - (rows.length > this.lines ? SCROLL_COLUMN[this.list.scrollMark] : 0));
  }

  /** What stands out behind a value: from `x` to `right`, on the first line. */
  inverted(x: number, right: number): Part {
    const height = Math.min(this.pitch, this.heightOf(this.valueFont) + 2);
    const left = Math.max(0, x);
    const box = { x: left, y: (this.pitch - height) >> 1, width: Math.max(1, right - left), height };
    return solid(box, { blend: 'invert' });
  }

  /** The label takes the room that it needs, and the value the rest. */
  row(page: Page, row: Row): RowLayout {
    const { list, valueFont } = this;
    const { font, openMark, highlight } = list;
    const { does, label, enabledWhen } = row;
    const markWidth = openMark === 'none' ? 0 : MARKS[openMark][0].length + GAP;
    const start = MARGIN + (highlight === 'pointer' ? MARKS.pointer[0].length : 0);
    const end = this.rowWidth(page) - MARGIN;
    const left = start + (does.kind === 'back' ? markWidth : 0);
    const right = end - (does.kind === 'list' || does.kind === 'screen' ? markWidth : 0);
    const labelEnd = Math.min(right, left + this.widthOf(label, font));
    const isLocked = enabledWhen && list.disabledMark === 'lock';
    const valueStart = labelEnd + GAP + (isLocked ? MARKS.lock[0].length + GAP : 0);
    const value = this.text(this.valueOf(row), valueFont, valueStart, right, {
      align: 'right',
      name: `Value of ${excerptOf(label)}`,
    });
    const opens =
      openMark !== 'none' &&
      (left > start ? this.mark(`${openMark}Back`, start) : right < end && this.mark(openMark, right + GAP));
    return {
      label: this.text(label, font, left, labelEnd),
      value,
      ...(opens && { opens }),
      ...(isLocked && { lock: this.mark('lock', labelEnd + GAP) }),
    };
  }

  private valueOf(row: Row): string {
    const { fields, sourceLanguage = '' } = this.setting;
    if (row.does.kind === 'language') return languageNameIn(row, sourceLanguage);
    const isMasked = row.does.kind === 'edit' && row.does.masked && editedField(row, fields)?.type === 'text';
    return isMasked ? MASKED : valueText(row, fields);
  }

  private readings(field: Field): string[] {
    const { sourceDecimal } = this.setting;
    switch (field.type) {
      case 'number':
        return Object.values(rangeOf(field))
          .map((end) => formatNumber(end, field, sourceDecimal))
          .flatMap((text) => [text, text.replace(/\d/g, '0')]);
      case 'boolean':
        return [field.whenTrue, field.whenFalse];
      case 'choice':
        return field.options.map(({ label }) => label);
      case 'text':
      case 'list':
        return ['W'.repeat(field.maxLength)];
      case 'series':
      case 'picture':
        return [];
    }
  }
}

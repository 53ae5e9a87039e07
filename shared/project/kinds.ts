// What each kind of element can do. Code outside asks this table, and a new kind does not compile until it has a row.
import { LIMITS } from '../base/limits';
import type { Field } from './assets';
import type { Element, ElementKind, ElementOf } from './elements';
import { rangeOf } from './fields';
import type { Project } from './project';

/** An element's own texts, which can be typed, translated and overridden. */
export interface OwnTexts<E> {
  of(element: E): readonly string[];
  with(element: E, texts: readonly string[]): E;
  /** They are items, typed one a line. */
  isList: boolean;
  /** In characters, for each. */
  limit: number;
  /** Whether `{name}` places count in them. */
  takePlaces(element: E): boolean;
  /** Whether they are what the element shows, as against a picture or a field's options. */
  areShown(element: E, fields: readonly Field[]): boolean;
}

export interface Abilities<E> {
  name: string;
  texts?: OwnTexts<E>;
  /** The types of field that it can be bound to, where that is not those that count as a number. */
  bindsTo?: readonly Field['type'][];
  /** The element with the range, decimals or options of the field that it follows. */
  following?(element: E, field: Field): E;
  /** Its field is an index among so many things. */
  choices?(element: E, project: Pick<Project, 'pictures'>): { count: number; chosen: number };
  /** The side of its box along which it scrolls, so that more content needs no more room there. */
  scrollingSide?(element: E): 'width' | 'height' | undefined;
  /** What a double click opens, besides its texts. */
  opens?: 'points' | 'dots' | 'component' | 'field';
}

function oneText<E extends { text: string }>(areShown: (element: E) => boolean = () => true): OwnTexts<E> {
  return {
    of: ({ text }) => [text],
    with: (element, [text = '']) => ({ ...element, text }),
    isList: false,
    limit: LIMITS.textLength,
    takePlaces: () => true,
    areShown,
  };
}

function withFieldRange<E extends { min: number; max: number }>(element: E, field: Field): E {
  switch (field.type) {
    case 'number':
      if (field.format === 'time') return { ...element, ...rangeOf(field) };
      return { ...element, min: field.min ?? element.min, max: field.max ?? element.max };
    case 'boolean':
    case 'choice':
    case 'list':
      return { ...element, ...rangeOf(field) };
    case 'text':
    case 'series':
    case 'picture':
      return element;
  }
}

const KINDS: { readonly [Kind in ElementKind]: Abilities<ElementOf<Kind>> } = {
  text: {
    name: 'Text',
    texts: oneText(),
    scrollingSide: ({ overflow = 'cut', wrap }) =>
      overflow === 'cut' ? undefined : wrap ? 'height' : 'width',
  },
  line: { name: 'Line' },
  polyline: { name: 'Polyline', opens: 'points' },
  rectangle: { name: 'Rectangle' },
  ellipse: { name: 'Ellipse' },
  dots: { name: 'Freehand', opens: 'dots' },
  image: {
    name: 'Picture',
    choices: ({ picture, frame }, { pictures }) => ({
      count: pictures.find(({ id }) => id === picture)?.frames.length ?? 1,
      chosen: frame,
    }),
  },
  icon: { name: 'Icon' },
  pattern: { name: 'Pattern fill' },
  progress: { name: 'Progress bar', following: withFieldRange },
  meter: { name: 'Level meter', following: withFieldRange },
  needle: { name: 'Needle gauge', following: withFieldRange },
  arc: { name: 'Arc', following: withFieldRange },
  spectrum: { name: 'Spectrum', bindsTo: ['series'], opens: 'field' },
  fieldPicture: { name: 'Picture field', bindsTo: ['picture'], opens: 'field' },
  sevenSegment: {
    name: 'Seven-segment',
    following(element, field) {
      if (field.type === 'text') return element;
      return field.type === 'number'
        ? { ...element, decimals: field.decimals, leadingZeros: element.leadingZeros || field.pad === 'zero' }
        : { ...element, decimals: 0 };
    },
  },
  menu: {
    name: 'Menu',
    texts: {
      of: ({ items }) => items,
      with: (menu, items) => ({ ...menu, items: [...items] }),
      isList: true,
      limit: LIMITS.nameLength,
      takePlaces: ({ literalItems }) => !literalItems,
      areShown({ followField, field }, fields) {
        const type = fields.find(({ id }) => id === field)?.type;
        return type !== 'list' && !(followField && type === 'choice');
      },
    },
    following: (menu, field) =>
      field.type === 'choice'
        ? { ...menu, items: field.options.map(({ label }) => label), literalItems: true }
        : menu,
    choices: ({ items, value }) => ({ count: items.length, chosen: value }),
    scrollingSide: ({ layout }) => (layout === 'row' ? 'width' : 'height'),
    opens: 'field',
  },
  settings: { name: 'Settings list', scrollingSide: () => 'height' },
  trend: { name: 'Trend graph', bindsTo: ['number', 'boolean', 'choice'], following: withFieldRange },
  // Its text is data, which is neither translated nor filled in.
  qr: { name: 'QR code' },
  instance: { name: 'Component', opens: 'component' },
  moduleText: { name: 'Module text', texts: oneText() },
  textBox: { name: 'Text box', texts: oneText() },
  pictureBox: { name: 'Picture box' },
  ticker: { name: 'Ticker', texts: oneText(({ content }) => content !== 'picture') },
  blink: { name: 'Blink' },
  clock: { name: 'Clock' },
  window: { name: 'Window', texts: oneText() },
  patternWindow: { name: 'Pattern window' },
  cursor: { name: 'Cursor' },
  screenSaver: { name: 'Screen saver' },
  wipe: { name: 'Wipe' },
  characterScreen: { name: 'Text-mode screen', texts: oneText() },
};

export function kindName(kind: ElementKind): string {
  return KINDS[kind].name;
}

export function abilitiesOf<E extends Element>({ kind }: E): Abilities<E> {
  return KINDS[kind] as Abilities<Element> as Abilities<E>;
}

/** A list counts as its length. */
const COUNTING_TYPES: readonly Field['type'][] = ['number', 'boolean', 'choice', 'list'];

export function canBind(element: Element, { type }: Field): boolean {
  return (abilitiesOf(element).bindsTo ?? COUNTING_TYPES).includes(type);
}

/** The keys under which an element can name a field. */
export const FIELD_KEYS = ['field', 'minField', 'maxField'] as const;

export function boundIds(element: Element): string[] {
  return FIELD_KEYS.flatMap((key) => (Reflect.get(element, key) as string | undefined) ?? []);
}

/** Whether its texts are items, typed one a line. */
export function hasItems(element: Element): boolean {
  return abilitiesOf(element).texts?.isList ?? false;
}

import {
  AlignCenter,
  AlignLeft,
  AlignRight,
  ArrowDown,
  ArrowDownToLine,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ArrowUpToLine,
  FoldVertical,
} from 'lucide-react';
import { USUAL_SCROLLING } from '@shared/project/element-parts';
import { isEffect, type Element, type ElementKind } from '@shared/project/elements';
import type { Option } from '../../ui/inputs';
import {
  fieldOf,
  followed,
  hasCursor,
  hasFrames,
  hasPeaks,
  isOwnEnd,
  scrolls,
  scrollsText,
  showsList,
} from './applies';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** What an element has because of its kind, less what is edited on the glass. */
export type PropertyKey = Exclude<
  KeysOf<Element>,
  | keyof Element
  | 'points'
  | 'rows'
  | 'translations'
  | 'literalItems'
  | 'icons'
  | 'entries'
  | 'component'
  | 'overrides'
  | 'bindings'
>;

/** A property's wording. Its type and range come from the project format, and an effect's choices from its module. */
export interface Declaration {
  label: string;
  unit?: string;
  /** What 0 means, where it is no amount. */
  zero?: string;
  /** Names for its values, where their own will not do. */
  options?: readonly Option<string | number>[];
  /** What an optional one is while the element leaves it out. */
  absent?: string | number;
  applies?(element: Element): boolean;
}

const named = (names: Record<string, string>): Option<string>[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** In the panel's order. */
export const DECLARATIONS: Readonly<Record<PropertyKey, Declaration>> = {
  content: {
    label: 'Content',
    options: named({
      text: 'Exact text',
      moduleText: 'Module text',
      picture: 'Picture',
    }),
  },
  text: { label: 'Text', applies: scrolls('text', 'moduleText') },
  items: {
    label: 'Items',
    applies: (element) => followed(element)?.type !== 'choice' && !showsList(element),
  },
  font: { label: 'Font', applies: scrolls('text') },
  valueFont: { label: 'Value font' },
  romFont: { label: 'Module font', applies: scrolls('moduleText') },
  internationalSet: {
    label: 'Country',
    absent: 'america',
    options: named({
      denmark1: 'Denmark 1',
      denmark2: 'Denmark 2',
      spain1: 'Spain 1',
      spain2: 'Spain 2',
      latinAmerica: 'Latin America',
    }),
    applies: scrolls('moduleText'),
  },
  picture: { label: 'Picture', applies: scrolls('picture') },
  play: {
    label: 'Play',
    absent: 'still',
    options: named({ still: 'No', loop: 'Loop', once: 'Once' }),
    applies: hasFrames,
  },
  frame: {
    label: 'Frame',
    applies: (element) =>
      hasFrames(element) && !(element.kind === 'image' && (element.play ?? 'still') !== 'still'),
  },
  icon: { label: 'Icon', applies: (element) => (fieldOf(element)?.type ?? 'number') === 'number' },
  field: { label: 'Field' },
  followField: {
    label: 'Take its range and format',
    applies: (element) => fieldOf(element) !== undefined && !showsList(element),
  },
  value: { label: 'Value', applies: (element) => !('field' in element) || element.field === undefined },
  min: { label: 'Minimum', applies: isOwnEnd('min') },
  max: { label: 'Maximum', applies: isOwnEnd('max') },
  minField: { label: 'Min. field' },
  maxField: { label: 'Max. field' },
  sweep: { label: 'Sweep', unit: '°' },
  rotation: { label: 'Rotation', unit: '°' },
  ticks: { label: 'Scale marks' },
  step: { label: 'Step', unit: 'dots' },
  digits: { label: 'Digits' },
  decimals: { label: 'Decimals', applies: (element) => !followed(element) },
  segments: { label: 'Segments' },
  gap: { label: 'Gap', unit: 'dots' },
  peaks: { label: 'Peak marks' },
  holdMs: { label: 'Peaks hold', unit: 'ms', applies: hasPeaks },
  fallSpeed: { label: 'Peaks fall', unit: 'dots/s', applies: hasPeaks },
  scale: { label: 'Scale', unit: '×' },
  magnifyX: { label: 'Wider', unit: '×' },
  magnifyY: { label: 'Taller', unit: '×' },
  fill: { label: 'Fill' },
  builtIn: { label: 'Built-in', absent: 0 },
  pattern: {
    label: 'Pattern',
    applies: (element) =>
      'fill' in element ? element.fill === 'pattern' : !('builtIn' in element && element.builtIn),
  },
  stroke: {
    label: 'Stroke',
    unit: 'dots',
    applies: (element) => !('fill' in element) || element.fill !== 'solid',
  },
  radius: { label: 'Corner radius', unit: 'dots' },
  align: {
    label: 'Align',
    options: [
      { value: 'left', label: 'Left', icon: AlignLeft },
      { value: 'center', label: 'Centre', icon: AlignCenter },
      { value: 'right', label: 'Right', icon: AlignRight },
      ...named({
        screen: 'To the glass',
        topLeft: 'Top left',
        topRight: 'Top right',
        bottomLeft: 'Bottom left',
        bottomRight: 'Bottom right',
      }),
    ],
  },
  verticalAlign: {
    label: 'Vertical',
    options: [
      { value: 'top', label: 'Top', icon: ArrowUpToLine },
      { value: 'middle', label: 'Middle', icon: FoldVertical },
      { value: 'bottom', label: 'Bottom', icon: ArrowDownToLine },
    ],
  },
  direction: {
    label: 'Direction',
    options: [
      { value: 'right', label: 'Rightwards', icon: ArrowRight },
      { value: 'left', label: 'Leftwards', icon: ArrowLeft },
      { value: 'up', label: 'Upwards', icon: ArrowUp },
      { value: 'down', label: 'Downwards', icon: ArrowDown },
    ],
  },
  letterSpacing: { label: 'Letter gap', unit: 'dots' },
  spacing: { label: 'Letter gap', unit: 'dots', absent: 1, applies: scrolls('moduleText') },
  lineSpacing: { label: 'Line gap', unit: 'dots' },
  highlight: { label: 'Highlight' },
  rowHeight: { label: 'Row height', unit: 'dots', absent: 0, zero: 'Automatic' },
  scrollMark: { label: 'Scroll mark' },
  openMark: { label: 'Opening rows' },
  disabledMark: {
    label: 'Disabled rows',
    options: named({ lock: 'Padlock', dim: 'Dimmed', none: 'Unmarked' }),
  },
  wraps: { label: 'From the last row to the first' },
  remembers: { label: 'Remember its place' },
  padded: {
    label: 'Keep the text clear of the edge',
    applies: (element) => element.kind === 'menu' && element.highlight === 'invert',
  },
  layout: { label: 'Layout', applies: (element) => !showsList(element) },
  correction: {
    label: 'Correction',
    options: named({ L: 'Low (7%)', M: 'Medium (15%)', Q: 'Quartile (25%)', H: 'High (30%)' }),
  },
  style: { label: 'Style' },
  mode: { label: 'Flashes to', options: named({ blank: 'Blank', invert: 'Inverse', fill: 'Lit' }) },
  onMs: { label: 'On time', unit: 'ms' },
  offMs: { label: 'Off time', unit: 'ms' },
  overflow: {
    label: 'If too long',
    absent: 'cut',
    options: named({ overwrite: 'Overwrite', scrollUp: 'Scroll up', scrollLeft: 'Scroll left' }),
    applies: (element) => element.kind !== 'menu' || element.layout === 'column',
  },
  scrollStyle: {
    label: 'Scrolls',
    absent: USUAL_SCROLLING.scrollStyle,
    options: named({ round: 'Round and round', toAndFro: 'To and fro' }),
    applies: scrollsText,
  },
  dotsPerSecond: {
    label: 'Speed',
    unit: 'dots/s',
    absent: USUAL_SCROLLING.dotsPerSecond,
    applies: (element) => isEffect(element) || scrollsText(element),
  },
  pauseMs: { label: 'Pause', unit: 'ms', absent: USUAL_SCROLLING.pauseMs, applies: scrollsText },
  repeat: { label: 'Repeats', unit: '×', zero: 'Endless' },
  gapMs: { label: 'Gap time', unit: 'ms' },
  scrollSpeed: {
    label: 'Speed',
    absent: 0,
    applies: (element) => element.kind === 'window' && element.overflow === 'scrollLeft',
  },
  saver: {
    label: 'Shows',
    options: named({ alternate: 'Reverse every 2 s', allOn: 'All dots lit', allOff: 'No dot lit' }),
  },
  shift: { label: 'Shift left', unit: 'characters', absent: 0 },
  weekday: { label: 'Weekday', options: WEEKDAYS.map((label, value) => ({ value, label })) },
  hour: { label: 'Hour' },
  minute: { label: 'Minute' },
  fromFlash: { label: 'Scroll from flash at power-up', applies: scrolls('text', 'picture') },
  wrap: { label: 'Wrap at the box' },
  rising: { label: 'Rising' },
  closed: { label: 'Closed' },
  rim: { label: 'Rim' },
  border: { label: 'Border' },
  leadingZeros: { label: 'Leading zeros' },
  proportional: { label: 'Proportional widths', applies: scrolls('moduleText') },
  reverse: { label: 'Reverse' },
  doubleWidth: { label: 'Double width' },
  twelveHour: { label: '12-hour clock' },
  showWeekday: { label: 'Show the weekday' },
  invert: { label: 'Invert' },
  userCharacters: { label: 'Prefer user characters', applies: scrolls('moduleText') },
  scrollsDrawn: { label: 'Scroll what is drawn here' },
  continuous: { label: 'No gap between passes' },
  uncover: { label: 'Uncover' },
  fromCentre: { label: 'About the middle' },
  flashing: { label: 'Flashing' },
  cursor: { label: 'Flashing cursor' },
  cursorLine: { label: 'Cursor line', absent: 1, applies: hasCursor },
  cursorColumn: { label: 'Cursor column', absent: 1, applies: hasCursor },
};

/** Where a kind words a property in its own way. */
export const KIND_LABELS: { readonly [Kind in ElementKind]?: Partial<Record<PropertyKey, string>> } = {
  menu: { value: 'Highlighted', followField: "Show a choice's options" },
  sevenSegment: { stroke: 'Thickness' },
  window: { overflow: 'When full' },
  wipe: { mode: 'Covered as' },
  characterScreen: { font: 'User font' },
};

import { createProject } from '@shared/project/project';
import { getModule } from '@shared/modules/registry';
import { setting } from './costs';
import { showing, type Action } from './runs';

const WORDS = 'Lift the lid and rinse the filter with warm water, then dry it well. ';
const prose = (length: number) => WORDS.repeat(9).slice(0, length);
const many = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index));

/** By name, the elements of screens that are as much work to draw as designs get. */
function heavyScreens(width: number, height: number): Record<string, object[]> {
  const glass = { x: 0, y: 0, width, height };
  const text = (words: string, more = {}) => ({ kind: 'text', ...glass, text: words, ...more });
  const bound = (kind: string, more = {}) => ({ kind, ...glass, field: 'value', ...more });
  const small = { font: 'bundled:5x5' };
  const dotted = { kind: 'rectangle', ...glass, fill: 'pattern' };
  const grid = (index: number) => ({
    x: (index % 20) * 5,
    y: Math.floor(index / 20) * 3,
    width: 12,
    height: 7,
  });
  const items = (length: number, tail = '') => many(length, (index) => `${index}${tail}`);
  return {
    'a short line': [text('Water {value} ml', { ...small, align: 'center', verticalAlign: 'middle', y: 3 })],
    'a long line': [text(`{value} ${prose(60)}`, { ...small, align: 'right', y: 3 })],
    'a paragraph': [text(`{value} ${prose(330)}`, { wrap: true, align: 'center', verticalAlign: 'middle' })],
    'an inverted note': [dotted, text('{note}', { ...small, wrap: true, blend: 'invert' })],
    'an opaque note': [dotted, text('{note}\n{value}', { blend: 'opaque', verticalAlign: 'bottom' })],
    'a note that scrolls': [dotted, text('{note} {value}', { overflow: 'scroll', blend: 'invert', y: 3 })],
    'a note cut short': [text('{note} {value}', { ...small, overflow: 'ellipsis', wrap: true, height: 12 })],
    'large text': [text('{value} Wg', { font: 'bundled:16', scale: 4, y: -3 })],
    'large shapes': [
      ...many(6, (index) => ({ kind: 'ellipse', ...glass, x: 3 * index, y: index - 3, blend: 'invert' })),
      bound('progress', { blend: 'invert' }),
    ],
    'a ruler': many(7, (y) => ({
      kind: 'meter',
      ...glass,
      y,
      segments: 16,
      gap: 8,
      value: 100,
      blend: 'invert',
    })),
    'a QR code': [{ kind: 'qr', ...glass, width: height, text: 'A1' }, text('{value}', { x: 70 })],
    'a long menu': [bound('menu', { ...small, items: items(40, prose(40)), highlight: 'outline' })],
    'a row of items': [dotted, bound('menu', { ...small, items: items(40), layout: 'row' })],
    'a menu of values': [bound('menu', { ...small, items: items(12, ` {value} ${prose(40)}`) })],
    'a row of values': [bound('menu', { ...small, items: items(20, ':{value}'), layout: 'row' })],
    'a fine meter': [bound('meter', { segments: width >> 2, gap: 1, max: 9, y: 3, blend: 'invert' })],
    'a tall meter': [bound('meter', { segments: height >> 1, gap: 1, max: 9, direction: 'up' })],
    'small digits': [
      bound('sevenSegment', { width: 60, height: 7, y: 3, digits: 10, leadingZeros: true, stroke: 1 }),
    ],
    'a trend': [bound('trend', { step: 1, max: 9, blend: 'invert' })],
    '100 labels': many(100, (index) => text(`L${index}`, grid(index))),
    '100 values': many(100, (index) => text('{value}', grid(index))),
  };
}

/** Each heavy screen is shown, and then has a field changed, with a look after both. */
export function heavyWork(module: string) {
  const { width, height } = getModule(module).profile;
  const screens = Object.entries(heavyScreens(width, height)).map(([name, elements], at) => ({
    id: `s${at}`,
    name,
    codeName: `s${at}`,
    elements: elements.map((element, index) => ({ ...element, id: `e${index}` })),
  }));
  const project = createProject(module, {
    fields: [
      {
        id: 'value',
        name: 'value',
        type: 'number',
        sample: 3,
        history: many(255, (index) => (index * 7) % 10),
      },
      { id: 'note', name: 'note', type: 'text', sample: prose(200), maxLength: 200, characters: 'a' },
    ],
    screens,
  } as Parameters<typeof createProject>[1]);
  const actions = screens.flatMap(({ id }, index): Action[] => [
    showing(project, id),
    'look',
    setting('value', index % 2 ? 8 : 1_888_888_888),
    'look',
  ]);
  return { project, actions };
}

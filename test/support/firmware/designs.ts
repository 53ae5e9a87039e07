import fc from 'fast-check';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { checkScreen, createElement } from '../with-module';
import { popupWays, randomBehaviour } from './random-rules';

const between = (min: number, max: number) => fc.integer({ min, max });
const oneOf = fc.constantFrom;
export const kind = (name: string, properties: object) =>
  fc.record({ kind: fc.constant(name), ...properties });
const font = oneOf('bundled:5x7', 'bundled:5x5', 'bundled:7x8', 'bundled:16', 'kerned');
const scale = {
  field: oneOf('count', 'count', 'reading', 'on', 'mode'),
  min: oneOf(0, -50, -(2 ** 31)),
  max: oneOf(100, 100, 0, 2 ** 31 - 1),
};
const gauge = { ...scale, direction: oneOf('right', 'left', 'up', 'down'), followField: fc.boolean() };
const translated = (source: string, text: string) => ({ de: [{ text, source }] });

const text = oneOf(
  { text: '{reading}°C' },
  {
    text: '{count} of {reading}\n{on}',
    translations: translated('{count} of {reading}\n{on}', '{on} für {count}'),
  },
  { text: 'Now {label} ok ' },
  { text: '{label}' },
  { text: 'AV {mode}' },
  { text: 'Fixed', translations: translated('Fixed', 'Fest') },
).chain((own) =>
  kind('text', {
    font,
    align: oneOf('left', 'center', 'right'),
    verticalAlign: oneOf('top', 'middle', 'bottom'),
    wrap: fc.boolean(),
    letterSpacing: between(-2, 2),
    lineSpacing: between(-1, 2),
    scale: oneOf(1, 1, 2),
  }).map((style) => ({ ...style, ...own })),
);

const ELEMENTS = [
  text,
  text,
  kind('progress', { ...gauge, border: fc.boolean() }),
  kind('meter', { ...gauge, segments: between(1, 14), gap: between(0, 2) }),
  kind('sevenSegment', {
    field: scale.field,
    digits: between(1, 5),
    decimals: between(0, 2),
    stroke: between(1, 3),
    leadingZeros: fc.boolean(),
  }),
  kind('menu', {
    field: oneOf('count', 'mode', undefined),
    followField: fc.boolean(),
    items: oneOf(['Run', 'Set', 'Off', 'Help'], ['T {reading}', '{mode}', 'Off']),
    font,
    highlight: oneOf('invert', 'pointer', 'outline'),
    layout: oneOf('column', 'row'),
  }),
  kind('trend', { ...scale, style: oneOf('line', 'bars'), step: between(1, 9) }),
  kind('icon', { icon: oneOf('play'), field: scale.field, icons: oneOf(['drop', null, 'warning']) }),
  kind('image', { picture: oneOf('spinner'), field: scale.field }),
  kind('ellipse', { fill: oneOf('none', 'pattern') }),
  kind('rectangle', { radius: between(0, 3) }),
  kind('instance', { component: oneOf('bar'), bindings: oneOf({}, { count: 'reading' }) }),
];

const CONDITIONS = [
  { field: 'on', is: true },
  { field: 'count', is: false },
  { field: 'label', is: true },
  { field: 'label', test: '!=', value: 'Café' },
  { field: 'mode', test: '=', value: 'grill' },
  { field: 'reading', test: '<', value: 300 },
  { field: 'count', test: '>=', value: 2 },
];

const glyph = (character: string, advance: number, ...rows: string[]) => ({
  code: character.codePointAt(0)!,
  left: 0,
  top: 1,
  advance,
  rows,
});

export function placings({ width, height }: { width: number; height: number }) {
  return fc.record({
    x: between(-6, width - 10),
    y: between(-4, height - 6),
    width: between(4, 80),
    height: between(4, Math.min(34, height + 2)),
    blend: oneOf('set', 'set', 'invert', 'invert', 'clear', 'opaque'),
    visibleWhen: oneOf(...CONDITIONS, ...CONDITIONS.map(() => undefined)),
  });
}

/** Screens on which every kind overlaps others, in every blend, partly off the glass; in two languages, with random rules. */
export function crowdedProject(module: string, seed: number, { behaves = true } = {}) {
  const placing = placings(getModule(module).profile);
  const screen = fc
    .shuffledSubarray(ELEMENTS, { minLength: 6 })
    .chain((kinds) => fc.tuple(...kinds.map((own) => fc.tuple(own, placing))));
  return createProject(module, {
    name: 'Panel',
    languages: [{ code: 'de', fonts: { 'bundled:5x5': 'bundled:7x8' } }],
    fallbackFonts: { kerned: 'bundled:5x7', 'bundled:5x7': 'bundled:16' },
    fonts: [
      {
        id: 'kerned',
        name: 'Kerned',
        width: 4,
        height: 6,
        baseline: 5,
        kerning: [
          [65, 86, -2],
          [49, 49, 1],
          [97, 98, -1],
        ],
        glyphs: [
          glyph('A', 5, '.##.', '#..#', '####'),
          glyph('V', 4, '#.#', '.#.'),
          glyph('1', 2, '#', '#', '#'),
          glyph('a', 4, '###'),
          glyph('b', 3, '#.', '##'),
        ],
      },
    ],
    pictures: [
      {
        id: 'spinner',
        name: 'Spinner',
        frames: [
          ['##..', '....'],
          ['.##.', '#..#'],
          ['...#', '####'],
        ].map((rows) => ({ rows })),
      },
    ],
    components: [
      {
        id: 'bar',
        name: 'Bar',
        width: 40,
        height: 9,
        elements: [
          { kind: 'text', id: 'n', x: 0, y: 0, width: 24, height: 7, text: '{count}', blend: 'opaque' },
          { kind: 'line', id: 'l', x: 0, y: 8, width: 40, height: 1 },
        ],
      },
    ],
    fields: [
      {
        id: 'reading',
        name: 'reading',
        type: 'number',
        sample: 215,
        decimals: seed % 3,
        width: (seed * 3) % 7,
        pad: seed % 2 ? 'zero' : 'space',
        plusSign: seed % 4 === 0,
        history: [5, 90, 40],
      },
      { id: 'count', name: 'count', type: 'number', sample: 2, ...(seed % 2 && { min: 0, max: 100 }) },
      { id: 'on', name: 'on', type: 'boolean', whenTrue: 'ON', whenFalse: '' },
      {
        id: 'label',
        name: 'label',
        type: 'text',
        sample: 'Café',
        maxLength: 14,
        characters: 'abcdefg WЖ券😀',
      },
      {
        id: 'mode',
        name: 'mode',
        type: 'choice',
        sample: 'bake',
        options: ['bake', 'grill', 'fan'].map((id) => ({
          id,
          name: id,
          label: id.toUpperCase(),
          translations: translated(id.toUpperCase(), `Ü${id}`),
        })),
      },
    ],
    screens: fc.sample(screen, { seed, numRuns: behaves ? 4 : 3, unbiased: true }).map((elements, at) => ({
      id: `s${at}`,
      name: `S${at}`,
      brightness: at === 1 ? 75 : 100,
      elements: elements
        .slice(0, at === 3 ? 2 : undefined)
        .map(([own, place], index) => ({ ...own, ...place, id: `e${index}` })),
      ...(at === 3 && {
        id: 'popup',
        popup: fc.sample(popupWays, { seed, numRuns: 1, unbiased: true })[0],
      }),
    })),
    ...(behaves && randomBehaviour(seed)),
  } as Parameters<typeof createProject>[1]);
}

/** A screen for each of the module's own effects, with fields in it and a drawn number beside it or under it. */
export function effectsProject(module: string, connection: { plain?: boolean } = {}): Project {
  const { effects, profile } = getModule(module);
  const base = createProject(module, {
    name: 'Panel',
    connection,
    pictures: [{ id: 'picture-1', name: 'Dots', frames: [{ rows: ['#.', '.#'] }] }],
    fields: crowdedProject(module, 0).fields.map((field) =>
      field.type === 'text' ? { ...field, sample: 'Cafe', characters: 'abcdefg W' } : field,
    ),
  });
  const number = {
    kind: 'text',
    id: 'n',
    x: 0,
    y: profile.height - 8,
    width: 24,
    height: 8,
    text: '{count}',
  };
  const screens = Object.entries(effects.kinds).flatMap(([name, effect]) =>
    [
      {},
      ...('reverse' in effect.defaults ? [{ reverse: true }] : []),
      ...(effect.choices && 'content' in effect.choices
        ? []
        : name === 'ticker'
          ? [{ content: 'moduleText' }]
          : []),
    ].map((more, turn) => {
      const element = {
        ...createElement(base, name as 'blink'),
        x: 0,
        y: name === 'blink' && !effect.wholeGlass ? profile.height - effect.defaults.height : 0,
        ...more,
      };
      // With plain drawing, a window's text does not run on.
      if (name === 'window' && connection.plain) Object.assign(element, { width: profile.width });
      const own =
        'text' in element
          ? {
              ...element,
              text:
                name === 'characterScreen'
                  ? '{label}\n{reading} {mode}'
                  : connection.plain && name === 'window'
                    ? '{label}'
                    : '{mode} {label}',
            }
          : element;
      return {
        id: `${name}${turn}`,
        name: `${name}${turn}`,
        elements: [number, { ...own, id: 'e', visibleWhen: { field: 'on', is: true } }],
      };
    }),
  );
  const project = createProject(module, {
    ...base,
    screens: [{ id: 'bare', name: 'bare', elements: [number] }, ...screens],
  } as Parameters<typeof createProject>[1]);
  return {
    ...project,
    screens: project.screens.filter((screen) =>
      checkScreen(project, screen).every(({ severity }) => severity !== 'error'),
    ),
  };
}

import fc from 'fast-check';
import { getModule } from '@shared/modules/registry';
import { DATE_STYLES } from '@shared/project/assets';
import { projectSchema } from '@shared/project/project';
import { on, rule, stepBy } from '../cases/parts';
import { crowdedProject, effectsProject, kind, placings } from './designs';

const between = (min: number, max: number) => fc.integer({ min, max });
const oneOf = fc.constantFrom;
const font = oneOf('bundled:5x7', 'bundled:8', 'kerned');
const ranged = {
  field: oneOf('count', 'reading', 'elapsed', undefined),
  minField: oneOf('count', undefined, undefined),
  maxField: oneOf('reading', 'tracks', undefined),
  value: between(0, 100),
};
const dial = { ...ranged, sweep: between(10, 360), rotation: between(-180, 180), rim: fc.boolean() };

const ELEMENTS = [
  kind('text', { font, text: oneOf('{now} {elapsed}', '{due}\n{elapsed}'), align: oneOf('left', 'right') }),
  kind('text', { font, text: oneOf('{today}', '{tracks} {now}'), wrap: fc.boolean() }),
  kind('menu', {
    ...{ font, field: oneOf('tracks'), padded: fc.boolean() },
    ...{
      highlight: oneOf('invert', 'pointer', 'outline'),
      overflow: oneOf('cut', 'scroll'),
      dotsPerSecond: oneOf(1),
    },
  }),
  kind('progress', { ...ranged, direction: oneOf('right', 'up') }),
  kind('meter', ranged),
  kind('needle', { ...dial, ticks: between(0, 9) }),
  kind('arc', { ...dial, stroke: between(1, 9) }),
  kind('spectrum', {
    ...{ field: oneOf('bands'), gap: between(0, 2), peaks: oneOf(true, true, false) },
    ...{ holdMs: oneOf(0, 700), fallSpeed: oneOf(1, 2) },
  }),
  kind('fieldPicture', { field: oneOf('cover'), scale: between(1, 3) }),
];

/** A crowded design with its rules, whose screens show times, lists, series, pictures and dials in three languages. */
export function valuesProject(module: string, seed: number) {
  const base = crowdedProject(module, seed);
  const placing = placings(getModule(module).profile);
  const screen = fc
    .shuffledSubarray(ELEMENTS, { minLength: 6 })
    .chain((kinds) => fc.tuple(...kinds.map((own) => fc.tuple(own, placing))));
  const screens = fc.sample(screen, { seed, numRuns: base.screens.length, unbiased: true });
  const dateStyle = (offset: number) => DATE_STYLES[(seed + offset) % DATE_STYLES.length];
  const fields = [
    {
      id: 'now',
      format: 'time',
      clock: true,
      seconds: seed % 3 === 0,
      hours: [12, 24][seed % 3],
      sample: 600,
    },
    { id: 'today', format: 'date', clock: true, dateStyle: dateStyle(0), sample: 20_000 },
    { id: 'due', format: 'date', dateStyle: dateStyle(3) },
    { id: 'elapsed', format: 'duration', width: seed % 8, pad: seed % 2 ? 'zero' : 'space' },
    { id: 'row' },
    {
      ...{
        id: 'tracks',
        type: 'list',
        sample: ['AVA', 'Café', 'b'],
        characters: 'abW Ж',
        maxItems: 7,
        maxLength: 9,
      },
      ...{ whenEmpty: 'No tracks', cursor: seed % 5 === 4 ? undefined : 'row' },
    },
    { id: 'bands', type: 'series', sample: [10, 90, 40, 0, 70].slice(seed % 3), min: -(seed % 2) * 50 },
    { id: 'cover', type: 'picture', width: 11 + (seed % 9), height: 13, sample: ['##.#', '.#'] },
  ];
  const language = ['ja', 'ar', 'ru', 'ko'][seed % 4];
  // Exported code warns that it cannot wrap right-to-left text with fields.
  const unwrapped = (own: object) => (language === 'ar' && 'wrap' in own ? { ...own, wrap: false } : own);
  const design = {
    ...base,
    languages: [...base.languages, { code: language }],
    fields: [...base.fields, ...fields.map((field) => ({ type: 'number', name: field.id, ...field }))],
    inputs: [...base.inputs, { id: 'scroll', name: 'scroll', kind: 'knob' }],
    rules: [...base.rules, { id: 'scroll', ...rule(on('scroll'), stepBy('row', 1, seed % 2 === 0)) }],
    screens: base.screens.map((each, at) => ({
      ...each,
      elements: screens[at]!.map(([own, place], index) => ({ ...unwrapped(own), ...place, id: `e${index}` })),
    })),
  };
  return projectSchema.parse(JSON.parse(JSON.stringify(design)));
}

/** The module's own effects, with a list's row, a running time and a duration in their texts. */
export function valueEffectsProject(module: string) {
  const base = effectsProject(module);
  const own: Record<string, object> = {
    label: { type: 'list', sample: ['Cafe', 'b'], characters: 'abcdefg W', maxLength: 8, cursor: 'count' },
    mode: { type: 'number', format: 'time', hours: 24, clock: true },
    reading: { type: 'number', format: 'duration', min: 0, max: 9999 },
  };
  const fields = base.fields.map((field) =>
    own[field.id] ? { id: field.id, name: field.name, ...own[field.id] } : field,
  );
  return projectSchema.parse({ ...base, fields });
}

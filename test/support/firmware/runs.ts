import fc from 'fast-check';
import type { Field } from '@shared/project/assets';
import { isEffect } from '@shared/project/elements';
import { rangeOf, type AnyValue } from '@shared/project/fields';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import {
  brightness,
  language,
  play,
  power,
  repaint,
  set,
  setItems,
  show,
  turn,
  type Action,
  type Call,
} from './calls';

export type { Action };

const between = (min: number, max: number) => fc.integer({ min, max });
const oneOf = fc.constantFrom;

function valuesOf(project: Project, field: Field): fc.Arbitrary<AnyValue> {
  switch (field.type) {
    case 'list':
      return fc.array(fc.string({ unit: oneOf(...field.characters), maxLength: 11 }), {
        maxLength: 9,
        size: 'max',
      });
    case 'series':
      return fc.array(between(-60, 120), { maxLength: field.sample.length + 1, size: 'max' });
    case 'picture': {
      const row = fc.string({ unit: oneOf('#', '.'), minLength: field.width - 2, maxLength: field.width });
      return fc.array(row, { minLength: field.height - 1, maxLength: field.height });
    }
    case 'number':
      if (field.format) {
        const { min, max } = rangeOf(field);
        return fc.oneof(between(min, max), between(Math.max(min, -4000), 4000), oneOf(min, max - 2));
      }
      return fc.oneof(
        between(-1, 5),
        between(0, 110),
        between(-120, 1200),
        oneOf(0, -(2 ** 31), 2 ** 31 - 1),
      );
    case 'boolean':
      return oneOf(true, true, false);
    case 'choice':
      return between(0, field.options.length - 1);
    case 'text': {
      const breaks = project.screens.some(({ elements }) => elements.some(isEffect)) ? '' : '\n';
      const unit = oneOf(...`${field.characters || 'Tea 4/$'}  ${breaks}`);
      return fc.oneof(fc.string({ unit, maxLength: 15, size: 'max' }), oneOf(field.sample));
    }
  }
}

export const showing = (project: Project, id: string): Action => show(id)(project);

/** Calls, inputs, waits and buffer sizes, with a look at the glass after some of them. */
export function randomActions(project: Project, seed: number, count: number): Action[] {
  const anyOf = (calls: Call[]) => (calls.length ? [oneOf(...calls.map((call) => call(project)))] : []);
  const inputs = project.inputs.flatMap(({ id, kind }) =>
    (kind === 'knob' ? [1, -1, 3, -2] : [undefined, undefined]).map((detents) => turn(id, detents)),
  );
  const controls = [
    ...project.sequences.map(({ id, plays }) => play(id, plays ? undefined : 2)),
    ...languageCodes(project).map(language),
    ...[30, 100, undefined].map(brightness),
    ...[false, true, true, true].map(power),
    repaint,
  ];
  const action = fc.oneof(
    ...project.fields.map((field) =>
      valuesOf(project, field).map((value) =>
        (typeof value === 'object' ? setItems(field.id, value) : set(field.id, value))(project),
      ),
    ),
    ...anyOf(project.screens.map(({ id }) => show(id))),
    ...[inputs, inputs, inputs, inputs, controls, controls].flatMap(anyOf),
    oneOf(1, 2, 7, 32, 200).map((room) => ({ room })),
    fc.oneof(between(1, 900), between(2000, 9000), between(9000, 45_000)).map((passMs) => ({ passMs })),
    between(2000, 6000).map((passMs) => ({ passMs })),
  );
  const then = oneOf<Action[][]>(['look'], ['look'], ['look'], [], [{ polls: 2 }], [{ polls: 30 }]);
  const random = fc.sample(fc.tuple(action, then), { seed, numRuns: count, unbiased: true });
  return [
    showing(project, project.screens[0]!.id),
    'look',
    ...random.flatMap(([first, rest]) => [first, ...rest]),
    'look',
  ];
}

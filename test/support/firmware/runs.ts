import fc from 'fast-check';
import type { Run } from '@shared/behaviour/run';
import { codeNamesOf } from '@shared/project/code-names';
import { isEffect } from '@shared/project/elements';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { shownNumber } from '@shared/project/shown-values';
import type { Order } from './rigs';

/** An order, and what it is to the editor's own run of the design. */
export type Action = Order extends infer Each
  ? Each extends { call: string }
    ? Each & { mirror(run: Run): void }
    : Each
  : never;

const between = (min: number, max: number) => fc.integer({ min, max });
const oneOf = fc.constantFrom;

function settings(project: Project): fc.Arbitrary<Action>[] {
  return project.fields.map((field) => {
    const call = `set_${codeNamesOf(project).of('field', field.id)}`;
    const values = {
      number: () =>
        fc.oneof(between(-1, 5), between(0, 110), between(-120, 1200), oneOf(0, -(2 ** 31), 2 ** 31 - 1)),
      boolean: () => oneOf(true, true, false),
      choice: () => between(0, 'options' in field ? field.options.length - 1 : 0),
      text: () => {
        const characters = ('characters' in field && field.characters) || 'Tea 4/$';
        const breaks = project.screens.some(({ elements }) => elements.some(isEffect)) ? '' : '\n';
        return fc.oneof(
          fc.string({ unit: oneOf(...`${characters}  ${breaks}`), maxLength: 15, size: 'max' }),
          oneOf(String(field.sample)),
        );
      },
    }[field.type]() as fc.Arbitrary<number | boolean | string>;
    return values.map((value) => ({
      call,
      value,
      python:
        field.type === 'number'
          ? shownNumber(Number(value), field)
          : field.type === 'choice'
            ? JSON.stringify(field.options[Number(value)]!.name)
            : undefined,
      mirror: (run: Run) => run.set(field.id, value),
    }));
  });
}

export function showing(project: Project, id: string): Action {
  return { call: `show_${codeNamesOf(project).of('screen', id)}`, mirror: (run) => run.show(id) };
}

/** Calls, inputs, waits and buffer sizes, with a look at the glass after some of them. */
export function randomActions(project: Project, seed: number, count: number): Action[] {
  const names = codeNamesOf(project);
  const languages = languageCodes(project);
  const anyOf = (actions: Action[]) => (actions.length ? [oneOf(...actions)] : []);
  const inputs = project.inputs.flatMap(({ id, kind }) =>
    (kind === 'knob' ? [1, -1, 3, -2] : [undefined, undefined]).map((value) => ({
      call: `input_${names.of('input', id)}`,
      value,
      mirror: (run: Run) => run.input(id, value),
    })),
  );
  const plays = project.sequences.map(({ id, plays: own }) => ({
    call: `play_${names.of('sequence', id)}`,
    value: own ? undefined : 2,
    mirror: (run: Run) => run.play(id, own || 2),
  }));
  const controls: Action[] = [
    ...languages.map((code, value) => ({
      call: 'language',
      value,
      python: `"${code}"`,
      mirror: (run: Run) => void (run.language = code),
    })),
    ...[30, 100, -1].map((value) => ({
      call: 'brightness',
      value,
      python: value < 0 ? 'None' : undefined,
      mirror: (run: Run) => void (run.brightness = value < 0 ? undefined : value),
    })),
    ...[false, true, true, true].map((value) => ({
      call: 'power',
      value,
      mirror: (run: Run) => void (run.power = value),
    })),
    { call: 'repaint', mirror: () => undefined },
  ];
  const action = fc.oneof(
    ...settings(project),
    ...anyOf(project.screens.map(({ id }) => showing(project, id))),
    ...anyOf(inputs),
    ...anyOf(inputs),
    ...anyOf([...plays, ...controls]),
    ...anyOf([...plays, ...controls]),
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

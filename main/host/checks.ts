import { UserError } from '@shared/base/errors';
import type { AnyValue } from '@shared/project/fields';
import { findLanguage } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { findNamed, parseValue } from '@shared/project/shown-values';
import type { Items, Value } from './api';

const MOST_STEPS = 1000;

function expect(holds: boolean, what: string, given: unknown, remedy: string): void {
  if (!holds) throw new UserError(`${what} cannot be ${JSON.stringify(given)}.`, remedy);
}

function named<Item extends { id: string; name: string }>(
  what: string,
  items: readonly Item[],
  name: string,
): Item {
  expect(typeof name === 'string', `The ${what}'s name`, name, 'Give it as a text.');
  return findNamed(what, items, name);
}

/** For each call of a display, what its arguments mean in the project. They change nothing, and throw if it is refused. */
export class Checks {
  constructor(private readonly project: Project) {}

  show(screen: string): string {
    return named('screen', this.project.screens, screen).id;
  }

  set(values: Readonly<Record<string, Value | Items | Date>>): [id: string, value: AnyValue][] {
    const isRecord = typeof values === 'object' && values !== null && !Array.isArray(values);
    expect(isRecord, 'What is set', values, 'Give fields and their values, as in {"temperature":21.5}.');
    return Object.entries(values).map(([name, given]) => {
      const field = named('field', this.project.fields, name);
      return [field.id, parseValue(field, given)];
    });
  }

  play(sequence: string): string {
    const { id, name, steps } = named('sequence', this.project.sequences, sequence);
    if (!steps.length)
      throw new UserError(`The sequence "${name}" has no steps.`, 'Add a screen or a frame to it.');
    return id;
  }

  input(name: string, steps = 1): string {
    const { id } = named('input', this.project.inputs, name);
    const remedy = `Give a whole number from -${MOST_STEPS} to ${MOST_STEPS}.`;
    expect(Number.isInteger(steps) && Math.abs(steps) <= MOST_STEPS, 'The number of steps', steps, remedy);
    return id;
  }

  hold(name: string, down: boolean): string {
    const { id, kind } = named('input', this.project.inputs, name);
    if (kind === 'knob')
      throw new UserError(`The knob "${name}" cannot be held.`, 'Give it as an input, with its steps.');
    expect(typeof down === 'boolean', 'Whether the button is down', down, 'Give true or false.');
    return id;
  }

  language(code: string): string {
    return findLanguage(this.project, String(code));
  }

  brightness(percent: number): number {
    const isPercent = typeof percent === 'number' && percent >= 0 && percent <= 100;
    expect(isPercent, 'The brightness', percent, 'Give a number from 0 to 100.');
    return percent;
  }

  power(on: boolean): boolean {
    expect(typeof on === 'boolean', 'The power', on, 'Give true or false.');
    return on;
  }
}

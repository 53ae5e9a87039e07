// The words that cases are written in: the calls of ../firmware/calls.ts, `wait`, and these checks.
import { expect } from 'vitest';
import { codeNamesOf } from '@shared/project/code-names';
import { fieldValue, type FieldValue } from '@shared/project/fields';
import type { Project } from '@shared/project/project';
import { spell, type Action } from '../firmware/calls';
import { readGlass } from '../glass-text';

export type Runtime = 'Run' | 'polled C' | 'blocking C' | 'Python';

/** What can be seen of a design from outside, at one look. */
export interface Sight {
  rows: readonly string[];
  /** In percent. */
  brightness: number;
  /** The ids of the events that no check has taken yet. */
  events: string[];
  /** To the last question. The C and `Run` answer in numbers, and the Python as its source would spell it. */
  answer?: string;
}

export interface Check {
  /** A question to ask first. */
  question?: Action;
  holds(sight: Sight, runtime: Runtime): void;
}

export type Step = (project: Project) => Action | Check;

export const wait =
  (passMs: number): Step =>
  () => ({ passMs });

const check =
  (holds: Check['holds']): Step =>
  () => ({ holds });

/** The glass has these lines of text, and no others. See `readGlass`. */
export const reads = (...lines: string[]) =>
  check(({ rows }) => expect(readGlass(rows).map(({ text }) => text)).toEqual(lines));

/** One of its lines is this, and starts at that dot. */
export const readsAt = (text: string, x: number, y: number) =>
  check(({ rows }) => expect(readGlass(rows)).toContainEqual({ text, x, y }));

/** The glass has these dots, from that corner. */
export const dotsAt = (x: number, y: number, ...dots: string[]) =>
  check(({ rows }) => expect(dots.map(({ length }, at) => rows[y + at]!.slice(x, x + length))).toEqual(dots));

/** The glass has these dots from its top left, and no others. */
export const dots = (...wanted: string[]) =>
  check(({ rows }) => {
    const trimmed = (all: readonly string[]) =>
      all
        .map((row) => row.replace(/\.+$/, ''))
        .join('\n')
        .trimEnd();
    expect(trimmed(rows)).toBe(trimmed(wanted));
  });

export const dark = check(({ rows }) => expect(rows.join('')).not.toContain('#'));

export const lit = (x: number, y: number) => check(({ rows }) => expect(rows[y]![x]).toBe('#'));

export const glows = (percent: number) => check(({ brightness }) => expect(brightness).toBe(percent));

/** Just these events have been raised since the last such check. */
export const raised = (...ids: string[]) => check(({ events }) => expect(events.splice(0)).toEqual(ids));

/** The field's getter gives this. */
export const holds =
  (id: string, given: FieldValue): Step =>
  (project) => {
    const { value, python } = spell(project, id, given);
    const field = project.fields.find((each) => each.id === id)!;
    return {
      question: {
        call: `get_${codeNamesOf(project).of('field', id)}`,
        asks: true,
        mirror: (run) => Number(fieldValue(field, run.values)),
      },
      holds: ({ answer }, runtime) => expect(answer).toBe(runtime === 'Python' ? python : `${Number(value)}`),
    };
  };

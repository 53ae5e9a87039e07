// The words that cases are written in: the calls of ../firmware/calls.ts, `wait`, and these checks.
import { expect } from 'vitest';
import { equalBytes } from '@shared/base/bytes';
import type { Report } from '@shared/behaviour/actions';
import { saveKept } from '@shared/behaviour/kept';
import type { Run } from '@shared/behaviour/run';
import type { Field } from '@shared/project/assets';
import { codeNamesOf } from '@shared/project/code-names';
import { fieldValue, type FieldValue } from '@shared/project/fields';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { restore, SAVED, spell, type Action, type MirroredCall } from '../firmware/calls';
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

/** The C answers the call with a number, and the Python as its source would spell it. */
const answers =
  (
    question: (project: Project) => MirroredCall,
    wanted: (project: Project) => [c: number | string, python: string],
  ): Step =>
  (project) => ({
    question: question(project),
    holds: ({ answer }, runtime) =>
      expect(answer).toBe(String(wanted(project)[Number(runtime === 'Python')])),
  });

const asking = (call: string, mirror: (run: Run) => number) => () => ({ call, asks: true, mirror });
const placeOf = (things: readonly { id: string }[], id: string | undefined) =>
  things.findIndex((each) => each.id === id);
const truth = (is: boolean) => (): [number, string] => [Number(is), is ? 'True' : 'False'];

export const isOn = (id: string) =>
  answers(
    asking('current_screen', (run) => placeOf(run.project.screens, run.screen)),
    ({ screens }) => [placeOf(screens, id), `"${id}"`],
  );

export const speaks = (code: string) =>
  answers(
    asking('current_language', (run) => languageCodes(run.project).indexOf(run.language)),
    (project) => [languageCodes(project).indexOf(code), `"${code}"`],
  );

export const isBright = (percent: number) =>
  answers(
    asking('current_brightness', (run) => run.appearance().brightness),
    () => [percent, String(percent)],
  );

export const holdsText = (id: string, text: string) =>
  answers(
    (project) => ({
      call: `get_${id}`,
      c: 'text, sizeof text',
      asks: true,
      answersText: true,
      mirror: (run) => fieldValue(project.fields[placeOf(project.fields, id)]!, run.values),
    }),
    () => [text, `"${text}"`],
  );

export const restores = (succeeds: boolean, length?: number) =>
  answers((project) => {
    const call = restore(length)(project);
    return { ...call, asks: true, mirror: (run) => Number(call.mirror(run)) };
  }, truth(succeeds));

export const isUnsaved = (is: boolean) =>
  answers(
    (project) => ({
      ...asking('unsaved', (run) => Number(!equalBytes(saveKept(project, run), SAVED.get(run)!)))(),
      c: 'saved, sizeof saved',
      python: 'saved',
    }),
    truth(is),
  );

const untaken = { changed: new WeakMap<Run, Field[]>(), confirmed: new WeakMap<Run, Field[]>() };

/** The next field that the firmware is told of; without one, there is none. */
const reported = (report: Report) => (id?: string) =>
  answers(
    asking(`${report}_field`, (run) => {
      const [next, ...rest] = [...(untaken[report].get(run) ?? []), ...run.takeReports(report)];
      untaken[report].set(run, rest);
      return placeOf(run.project.fields, next?.id) + 1;
    }),
    ({ fields }) => [placeOf(fields, id) + 1, id ? `"${id}"` : 'None'],
  );

export const [changed, confirmed] = [reported('changed'), reported('confirmed')];

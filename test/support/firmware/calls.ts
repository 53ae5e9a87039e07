// What firmware can ask of a design, each spelt once for the C, the Python and `Run`. Things go by their ids.
import type { Run } from '@shared/behaviour/run';
import { codeNamesOf, type NamedKind } from '@shared/project/code-names';
import type { FieldValue } from '@shared/project/fields';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { shownNumber } from '@shared/project/shown-values';
import type { CallOrder, Order } from './rigs';

/** A call, and what it is to the editor's own run of the design. That of a question gives the answer. */
export type MirroredCall = CallOrder & { mirror(run: Run): unknown };
export type Action = MirroredCall | Exclude<Order, CallOrder>;
export type Call = (project: Project) => MirroredCall;

const named = (project: Project, verb: string, kind: NamedKind, id: string) =>
  `${verb}_${codeNamesOf(project).of(kind, id)}`;

export const show =
  (id: string): Call =>
  (project) => ({ call: named(project, 'show', 'screen', id), mirror: (run) => run.show(id) });

/** Only an endless sequence takes `plays`. */
export const play =
  (id: string, plays?: number): Call =>
  (project) => ({
    call: named(project, 'play', 'sequence', id),
    value: plays,
    mirror: (run) => run.play(id, plays),
  });

/** A knob's detents are negative to the left. */
export const turn =
  (id: string, detents?: number): Call =>
  (project) => ({
    call: named(project, 'input', 'input', id),
    value: detents,
    mirror: (run) => run.input(id, detents),
  });

export const press = (id: string) => turn(id);

/** A value as the C and `Run` hold it, and as Python's source spells it. A choice may be given by its option's id. */
export function spell(project: Project, id: string, given: FieldValue) {
  const field = project.fields.find((each) => each.id === id)!;
  switch (field.type) {
    case 'number':
      return { value: given, python: shownNumber(Number(given), field) };
    case 'boolean':
      return { value: given, python: given ? 'True' : 'False' };
    case 'text':
      return { value: given, python: JSON.stringify(given) };
    case 'choice': {
      const value = typeof given === 'number' ? given : field.options.findIndex(({ id }) => id === given);
      return { value, python: JSON.stringify(field.options[value]!.name) };
    }
  }
}

export const set =
  (id: string, given: FieldValue): Call =>
  (project) => {
    const { value, python } = spell(project, id, given);
    return { call: named(project, 'set', 'field', id), value, python, mirror: (run) => run.set(id, value) };
  };

export const language =
  (code: string): Call =>
  (project) => ({
    call: 'language',
    value: languageCodes(project).indexOf(code),
    python: `"${code}"`,
    mirror: (run) => (run.language = code),
  });

/** Without a percentage, the screens have their own again. */
export const brightness =
  (percent?: number): Call =>
  () => ({
    call: 'brightness',
    value: percent ?? -1,
    python: String(percent ?? 'None'),
    mirror: (run) => (run.brightness = percent),
  });

export const power =
  (on: boolean): Call =>
  () => ({ call: 'power', value: on, mirror: (run) => (run.power = on) });

export const repaint: Call = () => ({ call: 'repaint', mirror: () => undefined });

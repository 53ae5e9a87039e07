// What firmware can ask of a design, each spelt once for the C, the Python and `Run`. Things go by their ids.
import { saveKept } from '@shared/behaviour/kept';
import type { Run } from '@shared/behaviour/run';
import { daysOf } from '@shared/project/calendar';
import { codeNamesOf, type NamedKind } from '@shared/project/code-names';
import type { FieldValue } from '@shared/project/fields';
import { pictureRows, type Items, type ItemsField } from '@shared/project/items';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { shownNumber, shownValue } from '@shared/project/shown-values';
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

/** A button that repeats goes down, or comes up. */
export const hold =
  (id: string, isDown: boolean): Call =>
  (project) => ({
    call: named(project, 'hold', 'input', id),
    value: isDown,
    mirror: (run) => run.hold(id, isDown),
  });

/** A value as the C and `Run` hold it, and as Python's source spells it. A choice may be given by its option's id. */
export function spell(project: Project, id: string, given: FieldValue) {
  const field = project.fields.find((each) => each.id === id)!;
  switch (field.type) {
    case 'number': {
      const shown = field.format ? JSON.stringify(shownValue(field, { [id]: given })) : undefined;
      return { value: given, python: shown ?? shownNumber(Number(given), field) };
    }
    case 'list':
    case 'series':
    case 'picture':
      throw new Error('It is set with setItems.');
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

function itemsInC(field: ItemsField, items: Items) {
  switch (field.type) {
    case 'list':
      return `${items.length}, (listed_rows = ${JSON.stringify(items.map((row) => `${row}|`).join(''))}, listed_row)`;
    case 'series':
      return `(const int16_t[]){${[...items, 0]}}, ${items.length}`;
    case 'picture': {
      const eights = pictureRows(field, { [field.id]: items }).flatMap((row) => row.match(/.{1,8}/g)!);
      const bytes = eights.map((dots) =>
        [...dots].reduce((sum, dot, at) => sum + (dot === '#' ? 0x80 >> at : 0), 0),
      );
      return `(const uint8_t[]){${bytes}}`;
    }
  }
}

/** Of a list, a series or a picture. */
export const setItems =
  (id: string, items: Items): Call =>
  (project) => ({
    call: named(project, 'set', 'field', id),
    c: itemsInC(project.fields.find((each) => each.id === id) as ItemsField, items),
    python: JSON.stringify(items),
    mirror: (run) => run.set(id, items),
  });

export const dateTime =
  (...when: [year: number, month: number, day: number, hour: number, minute: number, second: number]): Call =>
  () => {
    const [year, month, day, hour, minute, second] = when;
    const time = { days: daysOf(year, month, day), ms: ((hour * 60 + minute) * 60 + second) * 1000 };
    return { call: 'date_time', c: when.join(), python: when.join(), mirror: (run) => run.setClock(time) };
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

export const showNumber =
  (id: string): Call =>
  (project) => ({
    call: 'show',
    value: project.screens.findIndex((screen) => screen.id === id),
    mirror: (run) => run.show(id),
  });

/** Each rig has one place for saved bytes, as an EEPROM would be. */
export const SAVED = new WeakMap<Run, Uint8Array>();

export const save: Call = (project) => ({
  call: 'save',
  c: 'saved, sizeof saved',
  pythonName: 'saved',
  mirror: (run) => void SAVED.set(run, saveKept(project, run)),
});

/** With `length`, only so many of the saved bytes. */
export const restore =
  (length?: number): Call =>
  () => ({
    call: 'restore',
    c: `saved, ${length ?? 'sizeof saved'}`,
    python: `saved[:${length ?? ''}]`,
    mirror: (run) => run.restore((SAVED.get(run) ?? new Uint8Array()).subarray(0, length)),
  });

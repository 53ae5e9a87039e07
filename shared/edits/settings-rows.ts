// Changing the rows of a settings list, and giving a project the inputs that work it.
import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Field } from '../project/assets';
import type { Input } from '../project/behaviour';
import { hasItemValues } from '../project/items';
import type { Project } from '../project/project';
import type { Navigation, RowMeaning, SettingsList, SettingsRow } from '../project/settings-list';
import { ROW_TEXTS, rowTexts, rowTree, type RowText } from '../project/settings-rows';
import { translated } from '../project/texts';
import { freshId, freshName } from '../project/values';

export type NewRow = Omit<SettingsRow, 'id' | 'parent'>;
/** Beside a row, or at the end of a sub-list; with neither, at the end of the list's own rows. */
export type RowPlace = { before?: string; after?: string; into?: string };

export const canBeRow = ({ type }: Field): boolean => type !== 'series' && type !== 'picture';

/** `sleep_timer` reads "Sleep timer". A list field is only shown. */
export function rowFor(field: Field): NewRow {
  const words = field.name
    .replace(/[_-]+/g, ' ')
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`);
  const label = (words.charAt(0).toUpperCase() + words.slice(1)).slice(0, LIMITS.nameLength);
  if (hasItemValues(field))
    return { label, value: `{${field.name}}`.slice(0, LIMITS.nameLength), does: { kind: 'show' } };
  return { label, does: { kind: 'edit', field: field.id } };
}

/** Its sub-lists' rows too. */
function idsWithin({ entries }: SettingsList, id: string): Set<string> {
  return new Set([id, ...rowTree(entries, id).map(({ row }) => row.id)]);
}

function put(list: SettingsList, given: SettingsRow, { before, after, into }: RowPlace): SettingsList {
  const others = list.entries.filter(({ id }) => id !== given.id);
  const at = others.findIndex(({ id }) => id === (before ?? after));
  const row = { ...given, parent: others[at] ? others[at].parent : into };
  if (row.parent !== undefined && idsWithin(list, row.id).has(row.parent)) return list;
  if (row.parent === undefined) delete row.parent;
  others.splice(at < 0 ? others.length : at + Number(before === undefined), 0, row);
  return { ...list, entries: others };
}

export function withRowAdded(
  list: SettingsList,
  row: NewRow,
  place: RowPlace = {},
): { list: SettingsList; id: string } {
  if (list.entries.length >= LIMITS.settingsRows)
    throw new UserError(
      `A settings list holds at most ${LIMITS.settingsRows} rows.`,
      'Put a second list on another screen.',
    );
  const id = freshId('row', list.entries);
  return { list: put(list, { id, ...row }, place), id };
}

/** A row cannot go into its own sub-list. */
export function withRowMoved(list: SettingsList, id: string, place: RowPlace): SettingsList {
  const row = list.entries.find((each) => each.id === id);
  return row && id !== (place.before ?? place.after) ? put(list, row, place) : list;
}

export function withoutRow(list: SettingsList, id: string): SettingsList {
  const gone = idsWithin(list, id);
  return { ...list, entries: list.entries.filter((row) => !gone.has(row.id)) };
}

/** One that no longer opens a sub-list leaves those rows beside itself. */
export function withRow(list: SettingsList, changed: SettingsRow): SettingsList {
  const entries = list.entries.map((row) => {
    if (row.id === changed.id) return changed;
    return row.parent === changed.id && changed.does.kind !== 'list'
      ? { ...row, parent: changed.parent }
      : row;
  });
  return { ...list, entries };
}

/** In another language than the source, what is typed is the translation. A text without a source gets it for that too. */
export function withRowText(row: SettingsRow, key: RowText, text: string, language?: string): SettingsRow {
  const [sources, at] = [rowTexts(row), ROW_TEXTS.indexOf(key)];
  const source = sources[at];
  if (language === undefined || !source) return { ...row, [key]: text };
  const translations = translated(sources, row.translations, language, (old, index) =>
    index === at ? { source, text } : old,
  );
  return { ...row, translations };
}

/** A meaning with the likeliest subject; nothing if the project has none for it. */
export function newMeaning(
  { fields, screens, events }: Project,
  kind: RowMeaning['kind'],
  ownScreen: string,
): RowMeaning | undefined {
  switch (kind) {
    case 'edit': {
      const field = fields.find((each) => !hasItemValues(each));
      return field && { kind, field: field.id };
    }
    case 'screen': {
      const screen = screens.filter(({ id }) => id !== ownScreen).at(-1);
      return screen && { kind, screen: screen.id };
    }
    case 'event':
      return events[0] && { kind, event: events[0].id };
    case 'language':
    case 'list':
    case 'back':
    case 'show':
      return { kind };
  }
}

const USUAL_NAMES = {
  up: /^(up|\+|plus|prev(ious)?)$/i,
  down: /^(down|-|minus|next)$/i,
  confirm: /^(ok|enter|select|confirm|push|set)$/i,
  back: /^(back|cancel|esc(ape)?|exit|return)$/i,
};

/** A project's first list is worked by the inputs whose names say so. Those that are missing are added. */
export function withNavigation(project: Project): Project {
  if (project.navigation) return project;
  const inputs = [...project.inputs];
  const added = (name: string, kind: Input['kind']): string | undefined => {
    if (inputs.length >= LIMITS.options) return undefined;
    const input = { id: freshId('input', inputs), name: freshName(name, inputs), kind };
    inputs.push(input);
    return input.id;
  };
  const [up, down, confirm, back] = Object.values(USUAL_NAMES).map(
    (usual) => inputs.find(({ name, kind }) => kind !== 'knob' && usual.test(name.trim()))?.id,
  );
  const knob = inputs.find(({ kind }) => kind === 'knob')?.id;
  const navigation: Navigation = {
    ...((up ?? down) ? { knob, up, down } : { knob: knob ?? added('Knob', 'knob') }),
    confirm: confirm ?? added('OK', 'button'),
    back: back ?? added('Back', 'button'),
  };
  return { ...project, inputs, navigation };
}

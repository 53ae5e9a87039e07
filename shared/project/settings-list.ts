// A settings list as it is stored. `behaviour/settings/` lowers it to plain elements, hidden fields and rules.
import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { conditionSchema } from './conditions';
import { element, font } from './element-parts';
import { id, languageCode, name, translations, whole } from './values';

const editing = {
  /** The value applies as it turns, and Back restores it. Otherwise only confirming changes it. */
  live: z.boolean().optional(),
  /** Raised on confirming. */
  event: id.optional(),
};

const meaningSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('edit'),
    field: id,
    ...editing,
    /** Of a number, in units of its last digit; 1 unless given. */
    step: whole(1, LIMITS.rowStep).optional(),
    /** A number goes from one end of its range to the other. */
    wraps: z.boolean().optional(),
    /** A text shows as stars, and is entered afresh. */
    masked: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal('language'),
    ...editing,
    /** In place of a language's usual name for itself. */
    names: z.record(languageCode, name).optional(),
  }),
  /** Opens the rows whose `parent` it is. */
  z.strictObject({ kind: z.literal('list') }),
  z.strictObject({ kind: z.literal('screen'), screen: id }),
  /** With a `question` on its row, only after the answer yes. */
  z.strictObject({ kind: z.literal('event'), event: id }),
  z.strictObject({ kind: z.literal('back') }),
  z.strictObject({ kind: z.literal('show') }),
]);

export const rowSchema = z.strictObject({
  id,
  parent: id.optional(),
  label: name,
  /** The text on the right, with `{name}` places. Without one, a row that edits a field shows that field. */
  value: name.optional(),
  question: name.optional(),
  yes: name.optional(),
  no: name.optional(),
  /** Of the texts of `ROW_TEXTS`, in that order. */
  translations,
  does: meaningSchema,
  visibleWhen: conditionSchema.optional(),
  enabledWhen: conditionSchema.optional(),
});

export const settingsListSchema = element('settings', {
  entries: z.array(rowSchema).max(LIMITS.settingsRows).default([]),
  font,
  valueFont: id.optional(),
  /** With none or 0, the box is shared out among as many rows as the fonts allow. */
  rowHeight: whole(0, 128).optional(),
  highlight: z.enum(['invert', 'pointer', 'outline']).default('invert'),
  scrollMark: z.enum(['bar', 'arrows', 'none']).default('bar'),
  /** Beside a row that opens something, or goes back. */
  openMark: z.enum(['chevron', 'triangle', 'none']).default('chevron'),
  disabledMark: z.enum(['lock', 'dim', 'none']).default('lock'),
  /** Moving on from the last row leads to the first. */
  wraps: z.boolean().default(false),
  /** Otherwise it opens at its first row, except on the way back from a screen that one of its rows opened. */
  remembers: z.boolean().default(true),
});

/** The inputs that work every settings list. */
export const navigationSchema = z.strictObject({
  knob: id.optional(),
  up: id.optional(),
  down: id.optional(),
  confirm: id.optional(),
  back: id.optional(),
  /** A fast knob or a held button takes larger steps through a long range, unless this is false. */
  accelerates: z.boolean().optional(),
});

export type SettingsList = z.infer<typeof settingsListSchema>;
export type SettingsRow = z.infer<typeof rowSchema>;
export type RowMeaning = SettingsRow['does'];
export type Navigation = z.infer<typeof navigationSchema>;

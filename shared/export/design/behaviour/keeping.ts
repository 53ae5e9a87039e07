import { UserError } from '../../../base/errors';
import { coreOf } from '../../../behaviour/core';
import { designKey, fieldKey, KEPT, keyOf, languageKey } from '../../../behaviour/kept';
import { isKept } from '../../../project/alike-fields';
import type { Field } from '../../../project/assets';
import { languageCodes } from '../../../project/languages';
import type { Project } from '../../../project/project';
import { KEPT_FIELD } from '../../format/behaviour';
import { counted } from '../../format/notation';
import { long, type RomRecord } from '../../format/parts';
import type { Goals } from './rules';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

/** A character that the design lacks is saved as U+FFFD, which takes 3 bytes. */
function mostBytes({ alphabet }: Writer, field: Field): number {
  if (field.type !== 'text') return KEPT.long;
  return field.maxLength * (alphabet.characters.some(({ length }) => length > 1) ? 4 : 3) + 1;
}

/** What saving, restoring and reporting need. `design` is the project as it is stored. */
export function keepingSettings(w: Writer, goals: Goals, design: Project): Settings {
  const keyList = (hint: string, keys: readonly number[]): RomRecord =>
    w.rom.add(hint, counted(keys.map(long)));
  const kept = design.fields.filter(isKept);
  const entries = kept.map((field) =>
    KEPT_FIELD.pack({
      key: fieldKey(field),
      field: goals.field(field),
      options:
        field.type === 'choice'
          ? keyList(
              'option_keys',
              field.options.map(({ id }) => keyOf(id)),
            )
          : null,
    }),
  );
  const bytes = kept.reduce(
    (total, field) => total + KEPT.long + mostBytes(w, field),
    KEPT.entries + KEPT.long,
  );
  if (bytes > KEPT.mostBytes) {
    throw new UserError(
      `The kept fields can take more than ${KEPT.mostBytes} bytes, the limit for saving them.`,
      'Keep fewer or shorter text fields.',
    );
  }
  const { length: reported } = coreOf(design).reported;
  if (kept.length) w.uses('KEEPS');
  if (reported) w.uses('REPORTS', 'RULES');
  return {
    SUM_START: designKey(design),
    LANGUAGE_KEYS: keyList('language_keys', languageCodes(design).map(languageKey)),
    KEPT_FIELDS: kept.length && w.rom.add('kept_fields', counted(entries)),
    SAVE_BYTES: bytes,
    REPORTED_FIELDS: reported,
    REPORT_BYTES: Math.ceil(reported / 8),
  };
}

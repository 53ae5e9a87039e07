import { canCompare, moreDecimals } from '../../../project/alike-fields';
import type { Field } from '../../../project/assets';
import type { Comparison, Condition, SimpleCondition } from '../../../project/conditions';
import { asValue, type FieldValue } from '../../../project/fields';
import { languageCodes } from '../../../project/languages';
import type { Project } from '../../../project/project';
import { composeMarks } from '../../../base/marks';
import { OUTCOME, PAIR, TEST } from '../../format/behaviour';
import type { Part } from '../../format/parts';
import type { Feature } from '../features';

const { less, equal, greater } = OUTCOME;
const ACCEPTED: Readonly<Record<Comparison, number>> = {
  '<': less,
  '=': equal,
  '<=': less | equal,
  '>': greater,
  '!=': less | greater,
  '>=': equal | greater,
};
const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** What a test needs to know of where the values lie. */
interface Context {
  values: {
    field(id: string): Field | undefined;
    slot(field: Field): number;
    offset(field: Field): number;
    bytesOf(field: Field, value: FieldValue): number[];
    languageSlot(): number;
  };
  project: Project;
  heldBytes: number;
  uses(feature: Feature): void;
}

/** A test that always comes out one way. */
const settled = (holds: boolean): Part[] =>
  TEST.pack({ accepted: holds ? less | equal | greater : 0, slot: 1, other: 0 });

const isOrdered = (test: Comparison): boolean => test !== '=' && test !== '!=';

function valueTest({ values, heldBytes, uses }: Context, field: Field, condition: SimpleCondition): Part[] {
  const against = (test: Comparison, other: number): Part[] =>
    TEST.pack({ accepted: ACCEPTED[test], slot: values.slot(field), other });
  if ('is' in condition) return against(condition.is ? '!=' : '=', 0);
  const { test } = condition;
  const other = asValue(field, condition.value);
  const unreachable = field.type === 'text' && [...composeMarks(String(other))].length > field.maxLength;
  if (other === undefined || unreachable) return settled(test === '!=');
  if (field.type !== 'text') return against(test, Number(other));
  if (isOrdered(test)) return settled(false);
  const [length = 0, ...symbols] = values.bytesOf(field, other);
  const bytes = [length, ...symbols.slice(0, length * heldBytes)];
  uses('TEXT_TESTS');
  const accepted = OUTCOME.ofText | ACCEPTED[test];
  return [...TEST.pack({ accepted, slot: values.offset(field), other: bytes.length }), ...bytes];
}

function pairTest(context: Context, field: Field, test: Comparison, other: Field): Part[] {
  const { values, uses } = context;
  const isText = field.type === 'text';
  if (!canCompare(field, other)) return settled(test === '!=');
  if (isText && isOrdered(test)) return settled(false);
  const fewerDecimals = moreDecimals(other, field);
  if (fewerDecimals < 0) return pairTest(context, other, MIRRORED[test], field);
  const placeOf = (each: Field): number => (isText ? values.offset(each) : values.slot(each));
  uses('PAIR_TESTS');
  const accepted = OUTCOME.ofFields | (isText ? OUTCOME.ofText : 0) | ACCEPTED[test];
  return PAIR.pack({ accepted, slot: placeOf(field), other: placeOf(other), fewerDecimals });
}

/** None for a condition on a field that the design lacks, which holds. */
export function testParts(context: Context, condition: Condition): Part[] {
  const { values, project, uses } = context;
  if ('language' in condition) {
    uses('LANGUAGE_TESTS');
    const other = languageCodes(project).indexOf(condition.language);
    return TEST.pack({ accepted: ACCEPTED[condition.is ? '=' : '!='], slot: values.languageSlot(), other });
  }
  const field = values.field(condition.field);
  if (!field) return [];
  if (!('other' in condition)) return valueTest(context, field, condition);
  const other = values.field(condition.other);
  return other ? pairTest(context, field, condition.test, other) : [];
}

// A list's rows, numbered, and the hidden fields that say where the user is among them.
import { holds, negated, type Condition } from '../../project/conditions';
import type { FieldValues, NumberField } from '../../project/fields';
import type { SettingsList, SettingsRow } from '../../project/settings-list';
import { rowTree } from '../../project/settings-rows';
import { counter, upTo } from './terms';

export interface Row extends SettingsRow {
  number: number;
  /** How many rows above it on its page can be hidden. */
  afterHiding: number;
}

/** The list's own rows, or those of a sub-list. They are numbered from `first` to `last`, with a spare number either side. */
export interface Page {
  /** The id of the row that opens it. */
  parent?: string;
  depth: number;
  rows: Row[];
  first: number;
  last: number;
  /** Those that can be hidden, each with the condition under which it is. */
  hiding: { number: number; isHidden: Condition }[];
}

export interface Plan {
  /** Sets its hidden fields apart from other lists'. */
  key: string;
  pages: Page[];
  /** The number of the highlighted row; one less than its page's first if that has none to show. */
  row: NumberField;
  /** The line that it is on, from 0. */
  line: NumberField;
  /** The number of the row that is being edited or asks its question, or 0. */
  editing: NumberField;
  /** The part of a time or a date that is being edited, and the answer that is highlighted, with 1 for yes. */
  part: NumberField;
  answer: NumberField;
  /** A row is on the line `number - top`. Hidden rows move those below them up, so `afterHiding` picks its top. */
  tops: NumberField[];
}

const MOST = 255;

export function planOf({ entries }: SettingsList, key: string): Plan {
  const tree = rowTree(entries);
  const opened = tree.filter(({ row }) => row.does.kind === 'list');
  const heads = [{ depth: 0 }, ...opened.map(({ row, depth }) => ({ parent: row.id, depth: depth + 1 }))];
  let first = 1;
  const pages = heads.map((head: Pick<Page, 'parent' | 'depth'>): Page => {
    const page: Page = { ...head, rows: [], first, last: first - 1, hiding: [] };
    for (const row of entries.filter(({ parent }) => parent === head.parent)) {
      page.rows.push({ ...row, number: ++page.last, afterHiding: page.hiding.length });
      if (row.visibleWhen) page.hiding.push({ number: page.last, isHidden: negated(row.visibleWhen) });
    }
    first = page.last + 2;
    return page;
  });
  const own = (name: string): NumberField => counter(`${key} ${name}`, MOST);
  const tops = upTo(1 + Math.max(...pages.map(({ hiding }) => hiding.length))).map((at) => own(`top ${at}`));
  return {
    key,
    pages,
    row: own('row'),
    line: own('line'),
    editing: own('editing'),
    part: own('part'),
    answer: counter(`${key} answer`, 1),
    tops,
  };
}

export const fieldsOfPlan = ({ row, line, editing, part, answer, tops }: Plan): NumberField[] => [
  ...[row, line, editing, part, answer],
  ...tops,
];

/** The top of the rows that come after so many that can be hidden. */
export const topAfter = ({ tops, row }: Plan, hiding: number): NumberField => tops[hiding] ?? row;

/** The plan's fields with a row highlighted, or else the first that shows. */
export function placeAt(
  plan: Plan,
  lines: number,
  isTrue: (condition: Condition) => boolean,
  rowId?: string,
): FieldValues {
  const page = plan.pages.find(({ rows }) => rows.some(({ id }) => id === rowId)) ?? plan.pages[0];
  if (!page) return {};
  const shown = page.rows.filter(({ visibleWhen }) => !visibleWhen || isTrue(visibleWhen));
  const rank = Math.max(
    0,
    shown.findIndex(({ id }) => id === rowId),
  );
  const line = Math.min(rank, lines - 1);
  let top = page.first + rank - line;
  const tops = [top, ...page.hiding.map(({ isHidden }) => (top += Number(isTrue(isHidden))))];
  return {
    ...Object.fromEntries(plan.tops.map(({ id }, at) => [id, tops[at] ?? 0])),
    [plan.row.id]: shown[rank]?.number ?? page.first - 1,
    [plan.line.id]: line,
  };
}

/** Whether a condition on the plan's own fields holds; nothing for any other. */
export function holdsInPlan(plan: Plan, condition: Condition, place: FieldValues): boolean | undefined {
  const field = fieldsOfPlan(plan).find(({ id }) => id === condition.field);
  return field && holds(condition, [field], place);
}

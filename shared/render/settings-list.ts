// A settings list as a still picture: the same parts that a running one is lowered to.
import { partsWithin } from '../behaviour/settings';
import { Look, type Part } from '../behaviour/settings/look';
import { holdsInPlan, placeAt, planOf, topAfter, type Page, type Row } from '../behaviour/settings/plan';
import { browsingParts, isShortened, questionLayout } from '../behaviour/settings/row-parts';
import { editedSample } from '../behaviour/settings/value-editors';
import type { PlacedElement } from '../project/elements';
import type { FieldValues } from '../project/fields';
import type { SettingsList } from '../project/settings-list';
import { asksFirst, editedField, shownQuestionKey, shownRowKey } from '../project/settings-rows';
import type { ProjectAssets } from './assets';

const lookOf = (list: SettingsList, { locale, typeface }: ProjectAssets): Look =>
  new Look(list, { ...locale, typeface });

/** At its first row, unless the editor or the values name another. */
export function stillParts(list: SettingsList & { shownRow?: string }, assets: ProjectAssets): Part[] {
  const [plan, look] = [planOf(list, list.id), lookOf(list, assets)];
  const rowId = assets.values?.[shownRowKey(list)] ?? list.shownRow;
  const place = { ...placeAt(plan, look.lines, assets.holds, typeof rowId === 'string' ? rowId : undefined) };
  if (assets.values?.[shownQuestionKey(list)]) place[plan.editing.id] = place[plan.row.id] ?? 0;
  return partsWithin(look, browsingParts(plan, look)).filter(({ onlyWhen }) =>
    onlyWhen.every((condition) => holdsInPlan(plan, condition, place) ?? assets.holds(condition)),
  );
}

/** The rows of such a picture, each with how far down its middle is. */
export function rowsInView(
  list: SettingsList,
  assets: ProjectAssets,
  rowId?: string,
): { id: string; middle: number }[] {
  const [plan, { lines, pitch }] = [planOf(list, list.id), lookOf(list, assets)];
  const place = placeAt(plan, lines, assets.holds, rowId);
  const page = plan.pages.find(({ rows }) => rows.some(({ id }) => id === rowId)) ?? plan.pages[0];
  return (page?.rows ?? []).flatMap(({ id, number, afterHiding, visibleWhen }) => {
    const line = number - Number(place[topAfter(plan, afterHiding).id]);
    const shows = line >= 0 && line < lines && (!visibleWhen || assets.holds(visibleWhen));
    return shows ? { id, middle: (line + 0.5) * pitch } : [];
  });
}

/** Values for the pictures that show what the first does not: the later rows, the sub-lists and the questions. */
export function furtherViews(list: SettingsList, assets: ProjectAssets): FieldValues[] {
  const { lines } = lookOf(list, assets);
  return planOf(list, list.id).pages.flatMap((page, pageAt) => {
    const rows = page.rows.filter(({ visibleWhen }) => !visibleWhen || assets.holds(visibleWhen));
    // A view that is opened at a row has it on its last line.
    const lastInView = rows.filter(
      (_, at) => (pageAt || at >= lines) && ((at + 1) % lines === 0 || at === rows.length - 1),
    );
    return [
      ...lastInView.map(({ id }) => ({ [shownRowKey(list)]: id })),
      ...rows
        .filter(asksFirst)
        .map(({ id }) => ({ [shownRowKey(list)]: id, [shownQuestionKey(list)]: true })),
    ];
  });
}

/** Less than this shows too little of a text that is shortened. */
const LEAST_SHORTENED = 18;

/** Each text that a row can show, in the box that it has there, for checking as any other text is. */
export function rowTrials(list: SettingsList, assets: ProjectAssets, rowId?: string): PlacedElement[] {
  const [plan, look] = [planOf(list, list.id), lookOf(list, assets)];
  const ofRow = (page: Page, row: Row): Part<'text'>[] => {
    const { label, value } = look.row(page, row);
    const field = editedField(row, assets.fields);
    const shortened = { overflow: 'ellipsis' } as const;
    const isRoomy = isShortened(look, value) && value.width >= LEAST_SHORTENED;
    const isDated = field?.type === 'number' && (field.format === 'time' || field.format === 'date');
    return [
      label,
      isRoomy ? { ...value, ...shortened } : value,
      ...(asksFirst(row) ? questionLayout(look, row) : []),
      ...(field?.type === 'text' && !value.text.includes(`{${field.name}}`)
        ? [{ ...value, ...shortened, x: 0, width: list.width, text: `{${field.name}}` }]
        : []),
      ...(isDated ? [{ ...value, text: editedSample(field, look.setting.sourceLanguage) }] : []),
    ];
  };
  return plan.pages
    .flatMap((page) => page.rows.flatMap((row) => (row.id === (rowId ?? row.id) ? ofRow(page, row) : [])))
    .filter(({ text }) => text)
    .map((part) => ({
      ...part,
      // Whether the list is on the glass is its own problem, so each part stands at the origin.
      ...{ x: 0, y: 0, within: { instance: list.id, conditions: [] } },
    }));
}

/** The box that one of a row's texts has for itself, by its place in `ROW_TEXTS`. A label shares its row with the value. */
export function roomInRow(
  list: SettingsList,
  assets: ProjectAssets,
  { id, text }: { id: string; text: number },
): PlacedElement {
  const look = lookOf(list, assets);
  const page = planOf(list, list.id).pages.find(({ rows }) => rows.some((row) => row.id === id));
  const row = page?.rows.find((each) => each.id === id);
  if (!page || !row) return list;
  const { label, value } = look.row(page, row);
  const spare = isShortened(look, value) ? 0 : value.width - look.widthOf(value.text, value.font);
  const [question = label, answer = label] = questionLayout(look, row);
  return (
    [{ ...label, width: label.width + Math.max(0, spare) }, value, question][text] ?? {
      ...answer,
      width: list.width >> 1,
    }
  );
}

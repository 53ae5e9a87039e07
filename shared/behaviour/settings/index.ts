// Settings lists, lowered to plain elements, hidden fields and rules.
import { typefaceIn } from '../../fonts/project-typefaces';
import type { Field } from '../../project/assets';
import { blinksAround } from '../../project/components';
import { holds, type Condition } from '../../project/conditions';
import { elementName } from '../../project/element-names';
import type { LoweredList } from '../../project/elements';
import { elementInLanguage, inLanguage, languageCodes, startLanguageOf } from '../../project/languages';
import type { Project } from '../../project/project';
import type { SettingsList } from '../../project/settings-list';
import { asksFirst, editedField, isSettingsList } from '../../project/settings-rows';
import { contains } from '../../raster/rect';
import type { CoreRule } from '../core-rules';
import type { Editor, Subject } from './editor';
import { awayFlag, browsingRules, editingRules, watchingRules } from './list-rules';
import { cleared, Look, only, type Part } from './look';
import { Moves } from './moves';
import { navigationOf, Pace } from './pace';
import { fieldsOfPlan, placeAt, planOf, type Plan } from './plan';
import { browsingParts, guardOf } from './row-parts';
import { add, is, set, when } from './terms';
import { textEditor } from './text-editor';
import { calendarEditor, languageEditor, stepEditor } from './value-editors';

export interface LoweredLists {
  project: Project;
  /** Before all other rules; and before and after the designer's own for a list's screen. */
  rules: { first: CoreRule[]; editing: CoreRule[]; browsing: CoreRule[] };
  timerCount: number;
}

/** A question is edited as a choice of no and yes, which `browsingParts` draws. */
function questionEditor({ plan: { answer } }: Subject, event: string): Editor {
  return {
    fields: [],
    begin: [set(answer, 0)],
    turn: () => [add(answer, 1, true)],
    keep: when([is(answer, '=', 1)], { kind: 'event', event }),
    undo: [],
    parts: () => [],
  };
}

function editorOf(subject: Subject): Editor | undefined {
  const { row, project } = subject;
  if (row.does.kind === 'language') return languageEditor(subject);
  if (row.does.kind === 'event' && asksFirst(row)) return questionEditor(subject, row.does.event);
  const field = editedField(row, project.fields);
  switch (field?.type) {
    case 'text':
      return textEditor(subject, field);
    case 'number':
      return field.format === 'time' || field.format === 'date'
        ? calendarEditor(subject, field)
        : stepEditor(subject, field);
    case 'choice':
    case 'boolean':
      return stepEditor(subject, field);
    case 'list':
    case 'series':
    case 'picture':
    case undefined:
      return undefined;
  }
}

function looksOf(project: Project, list: SettingsList): Map<string, Look> {
  const typeface = (id: string) => typefaceIn(project, id);
  return new Map(
    languageCodes(project).map((code) => {
      const shown = elementInLanguage(project, list, code) as SettingsList;
      return [code, new Look(shown, { ...inLanguage(project, code), typeface })];
    }),
  );
}

/** Those that a box too small for them leaves room for. */
export const partsWithin = ({ box }: Look, parts: readonly Part[]): Part[] =>
  parts.filter((part) => contains(box, part));

function withParts(
  list: SettingsList,
  key: string,
  looks: ReadonlyMap<string, Look>,
  editors: ReadonlyMap<number, Editor>,
): LoweredList {
  const partsByLanguage = Array.from(looks, ([code, look]) => {
    const plan = planOf(look.list, key);
    const edited = plan.pages.flatMap((page) =>
      page.rows.flatMap((row) =>
        only(
          [is(plan.editing, '=', row.number)],
          ...(editors.get(row.number)?.parts({ look, looks, page, row }) ?? []),
        ),
      ),
    );
    const { x, y, id, visibleWhen } = look.list;
    const parts = partsWithin(look, [cleared(look.box), ...browsingParts(plan, look), ...edited]).map(
      ({ onlyWhen, ...part }, at) => ({
        ...part,
        guard: guardOf(onlyWhen),
        ...{
          id: `${id}/${at}`,
          name: part.name || (part.kind === 'text' && !part.text.includes('{') ? '' : elementName(list)),
          x: x + part.x,
          y: y + part.y,
        },
        within: {
          instance: id,
          conditions: [...onlyWhen, ...(visibleWhen ? [visibleWhen] : [])],
          ...blinksAround(look.list),
        },
      }),
    );
    return [code, parts] as const;
  });
  return { ...list, parts: partsByLanguage[0]?.[1], partsByLanguage: Object.fromEntries(partsByLanguage) };
}

function lowerList(project: Project, screen: string, list: SettingsList, pace: Pace) {
  const plan: Plan = planOf(list, `list ${screen} ${list.id}`);
  const editors = new Map(
    plan.pages
      .flatMap(({ rows }) => rows)
      .flatMap((row) => {
        const editor = editorOf({ project, plan, row, pace });
        return editor ? [[row.number, editor] as const] : [];
      }),
  );
  const drafts = [
    ...new Map(
      [...editors.values()].flatMap(({ fields }) => fields.map((field) => [field.id, field] as const)),
    ).values(),
  ];
  const looks = looksOf({ ...project, fields: [...project.fields, ...drafts] }, list);
  const { knob, up, down } = navigationOf(project);
  const goesOneWay = knob === undefined && (up === undefined || down === undefined);
  const moves = new Moves(
    plan,
    new Map(Array.from(looks, ([code, { lines }]) => [code, lines])),
    list.wraps || goesOneWay,
  );
  const language = startLanguageOf(project);
  const atStart = (condition: Condition): boolean => holds(condition, project.fields, {}, language);
  const place = placeAt(plan, 1, atStart);
  const working = { project, screen, list, plan, moves, pace, editors };
  const fields: Field[] = [
    ...fieldsOfPlan(plan).map((field) => ({ ...field, sample: Number(place[field.id] ?? 0) })),
    ...[...moves.parentLines, awayFlag(plan), ...drafts],
  ];
  return {
    list,
    lowered: withParts(list, plan.key, looks, editors),
    fields,
    first: watchingRules(working, atStart),
    editing: editingRules(working),
    browsing: browsingRules(working),
  };
}

export function withListsLowered(project: Project): LoweredLists {
  const pace = new Pace(project);
  const byScreen = project.screens.map(({ id, elements }) =>
    elements.flatMap((list) =>
      isSettingsList(list) && !list.hidden ? lowerList(project, id, list, pace) : [],
    ),
  );
  const [lists, paced] = [byScreen.flat(), pace.lowered()];
  const rules = {
    first: [...paced.rules, ...lists.flatMap(({ first }) => first)],
    editing: lists.flatMap(({ editing }) => editing),
    browsing: lists.flatMap(({ browsing }) => browsing),
  };
  const fields = [...paced.fields, ...lists.flatMap((list) => list.fields)];
  if (!fields.length) return { project, rules, timerCount: 0 };
  const screens = project.screens.map((screen, at) => {
    const own = byScreen[at] ?? [];
    const elements = screen.elements.map((each) => own.find(({ list }) => list === each)?.lowered ?? each);
    return own.length ? { ...screen, elements } : screen;
  });
  return {
    project: { ...project, screens, fields: [...project.fields, ...fields] },
    rules,
    timerCount: pace.timerCount,
  };
}

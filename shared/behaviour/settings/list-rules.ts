// What the project's inputs do in a settings list, as rules.
import { negated, type Condition } from '../../project/conditions';
import type { NumberField } from '../../project/fields';
import { homeOf, isPopup } from '../../project/popups';
import type { Project } from '../../project/project';
import type { SettingsList } from '../../project/settings-list';
import { rowConditions } from '../../project/settings-rows';
import type { CoreAction, CoreRule, CoreTrigger } from '../core-rules';
import { isUp } from '../popup-layers';
import type { Editor } from './editor';
import type { Moves } from './moves';
import { navigationOf, type Pace } from './pace';
import type { Page, Plan, Row } from './plan';
import { counter, is, set, when } from './terms';

export interface WorkingList {
  project: Project;
  screen: string;
  list: SettingsList;
  plan: Plan;
  moves: Moves;
  pace: Pace;
  /** By the number of their row. */
  editors: ReadonlyMap<number, Editor>;
}

/** One of its own rows has opened another screen. */
export const awayFlag = ({ key }: Plan): NumberField => counter(`${key} away`, 1);

function on(
  { screen, list }: WorkingList,
  input: string | undefined,
  conditions: Condition[],
  actions: CoreAction[],
  turn: 'left' | 'right' | 'either' = 'either',
): CoreRule[] {
  if (input === undefined) return [];
  const all = [...conditions, ...(list.visibleWhen ? [list.visibleWhen] : [])];
  return [{ id: list.id, screen, when: { kind: 'input', input, turn }, conditions: all, actions }];
}

/** Ends any editing, and puts back what it has changed. */
function cancelled({ plan, editors }: WorkingList): CoreAction[] {
  if (!editors.size) return [];
  const undone = [...editors].flatMap(([number, { undo }]) => when([is(plan.editing, '=', number)], undo));
  return [{ kind: 'if', conditions: [], actions: [...undone, set(plan.editing, 0)] }];
}

/** These come before the designer's own rules for the screen. */
export function editingRules(working: WorkingList): CoreRule[] {
  const { plan, editors } = working;
  const { knob, up, down, confirm, back } = navigationOf(working.project);
  const rules = plan.pages.flatMap(({ rows }) =>
    rows.flatMap(({ number, does }) => {
      const editor = editors.get(number);
      if (!editor) return [];
      const isEdited = [is(plan.editing, '=', number)];
      const raises = does.kind !== 'event' && 'event' in does && does.event;
      const kept: CoreAction[] = [
        ...editor.keep,
        ...(raises ? [{ kind: 'event' as const, event: raises }] : []),
      ];
      // A lone button must reach every value, so it counts upwards.
      const downwards = up === undefined ? 1 : -1;
      return [
        ...[knob, up].flatMap((input) => on(working, input, isEdited, editor.turn(1))),
        ...on(working, down, isEdited, editor.turn(downwards)),
        ...(editor.next
          ? on(working, confirm, [...isEdited, ...editor.next.conditions], editor.next.actions)
          : []),
        ...on(working, confirm, isEdited, [...kept, set(plan.editing, 0)]),
      ];
    }),
  );
  return editors.size
    ? [...rules, ...on(working, back, [is(plan.editing, '!=', 0)], cancelled(working))]
    : [];
}

function wayBack({ plan, moves }: WorkingList, { parent }: Page): CoreAction[] {
  for (const page of plan.pages) {
    const opener = page.rows.find(({ id }) => id === parent);
    if (opener) return moves.leave(page, opener);
  }
  return [{ kind: 'back' }];
}

function chosen(working: WorkingList, page: Page, { id, number, does }: Row): CoreAction[] {
  const { project, list, plan, moves, pace, editors } = working;
  const editor = editors.get(number);
  if (editor) return [...editor.begin, ...pace.restarted(), set(plan.editing, number)];
  switch (does.kind) {
    case 'list':
      return plan.pages.flatMap((inner) => (inner.parent === id ? moves.enter(inner) : []));
    case 'screen': {
      const leaves = !list.remembers && !isPopup(project, does.screen);
      return [...(leaves ? [set(awayFlag(plan), 1)] : []), { kind: 'goTo', screen: does.screen }];
    }
    case 'event':
      return [{ kind: 'event', event: does.event }];
    case 'back':
      return wayBack(working, page);
    case 'edit':
    case 'language':
    case 'show':
      return [];
  }
}

/** These come after the designer's own rules for the screen, and before those for any screen. */
export function browsingRules(working: WorkingList): CoreRule[] {
  const { plan, moves } = working;
  const { knob, up, down, confirm, back } = navigationOf(working.project);
  const rules = plan.pages.flatMap((page) => [
    ...on(working, knob, moves.isOn(page), moves.move(page, 1), 'right'),
    ...on(working, knob, moves.isOn(page), moves.move(page, -1), 'left'),
    ...on(working, down, moves.isOn(page), moves.move(page, 1)),
    ...on(working, up, moves.isOn(page), moves.move(page, -1)),
    ...on(working, back, moves.isOn(page), wayBack(working, page)),
    ...page.rows.flatMap((row) => {
      const actions = chosen(working, page, row);
      const conditions = [is(plan.row, '=', row.number), ...(row.enabledWhen ? [row.enabledWhen] : [])];
      return actions.length ? on(working, confirm, conditions, actions) : [];
    }),
  ]);
  return [...rules, ...on(working, confirm, [], [])];
}

/** What keeps the list right when rows come and go, or its screen does. These come before all other rules. */
export function watchingRules(working: WorkingList, holds: (condition: Condition) => boolean): CoreRule[] {
  const { project, screen, list, plan, moves, editors } = working;
  const rule = (
    trigger: CoreTrigger,
    conditions: Condition[],
    actions: CoreAction[],
    own?: string,
  ): CoreRule[] =>
    actions.length ? [{ id: list.id, screen: own, when: trigger, conditions, actions, passes: true }] : [];
  const becomes = (condition: Condition, conditions: Condition[], actions: CoreAction[]): CoreRule[] =>
    rule({ kind: 'becomes', watched: [condition], held: holds(condition) }, conditions, actions);
  const cancel = cancelled(working);
  const ofRows = plan.pages.flatMap((page) =>
    page.rows.flatMap((row) => [
      ...(editors.has(row.number) ? rowConditions(row) : []).flatMap((condition) =>
        becomes(negated(condition), [is(plan.editing, '=', row.number)], cancel),
      ),
      ...(row.visibleWhen ? [row.visibleWhen, negated(row.visibleWhen)] : []).flatMap((condition) =>
        becomes(condition, moves.isOn(page), moves.settled(page)),
      ),
    ]),
  );
  const rearranged = plan.pages.flatMap((page) => when(moves.isOn(page), moves.settled(page)));
  const ofLanguages = (
    moves.differsByLanguage ? [project.sourceLanguage, ...project.languages.map(({ code }) => code)] : []
  ).flatMap((language) => becomes({ language, is: true }, [], rearranged));
  const away = awayFlag(plan);
  const forgotten = list.remembers ? [] : plan.pages.slice(0, 1).flatMap((page) => moves.open(page));
  const leaving = isPopup(project, screen)
    ? rule(
        { kind: 'becomes', watched: [isUp({ id: screen }, false)], held: true },
        [],
        [...cancel, ...forgotten],
      )
    : [
        ...rule({ kind: 'enter' }, [], cancel),
        ...rule({ kind: 'enter' }, [is(away, '=', 0)], forgotten, screen),
        ...[screen, homeOf(project)?.id].flatMap((own) =>
          rule({ kind: 'enter' }, [], list.remembers ? [] : [set(away, 0)], own),
        ),
      ];
  return [
    ...ofRows,
    ...ofLanguages,
    ...leaving,
    ...(list.visibleWhen ? becomes(negated(list.visibleWhen), [], cancel) : []),
  ];
}

// What a screen's settings lists do, in a designer's terms: for the map of the flow, and in words.
import type { Rule, RuleAction } from '../../project/behaviour';
import type { Project } from '../../project/project';
import { withId } from '../../project/references';
import type { SettingsList, SettingsRow } from '../../project/settings-list';
import { asksFirst, isSettingsList, rowConditions, rowTree } from '../../project/settings-rows';
import { navigationOf } from './pace';

/** A way off a screen, as the rule that it amounts to. `label` is its row's. */
export type ListWay = Rule & { label?: string };

export function listsOn({ screens }: Project, screen: string | undefined): SettingsList[] {
  return (withId(screens, screen)?.elements ?? []).filter(isSettingsList).filter(({ hidden }) => !hidden);
}

function leadsTo({ does, parent }: SettingsRow): RuleAction | undefined {
  if (does.kind === 'screen') return { kind: 'goTo', screen: does.screen };
  return does.kind === 'back' && parent === undefined ? { kind: 'back' } : undefined;
}

export function listWays(project: Project, screen: string | undefined): ListWay[] {
  const { confirm, back } = navigationOf(project);
  const way = (id: string, input: string | undefined, action: RuleAction | undefined): ListWay[] =>
    input === undefined || !action
      ? []
      : [{ id, screen, when: { kind: 'input', input, turn: 'either' }, conditions: [], actions: [action] }];
  return listsOn(project, screen).flatMap((list) => [
    ...way(list.id, back, { kind: 'back' }),
    ...rowTree(list.entries).flatMap(({ row }) =>
      way(list.id, confirm, leadsTo(row)).map((rule) => ({
        ...rule,
        label: row.label,
        conditions: rowConditions(row),
      })),
    ),
  ]);
}

/** "edits bass as it turns" */
export function describeMeaning({ fields, screens, events }: Project, row: SettingsRow): string {
  const { does } = row;
  const named = (items: readonly { id: string; name: string }[], id: string): string =>
    withId(items, id)?.name ?? '?';
  switch (does.kind) {
    case 'edit':
    case 'language': {
      const subject = does.kind === 'edit' ? named(fields, does.field) : 'the language';
      return `edits ${subject}${does.live ? ' as it turns' : ''}${does.event ? `, then raises ${named(events, does.event)}` : ''}`;
    }
    case 'list':
      return 'opens a sub-list';
    case 'screen':
      return `opens ${named(screens, does.screen)}`;
    case 'event':
      return `${asksFirst(row) ? 'asks, then ' : ''}raises ${named(events, does.event)}`;
    case 'back':
      return 'goes back';
    case 'show':
      return 'only shows';
  }
}

/** Every row of a screen's lists, after the labels of the rows that lead to it: "Tone › Bass". */
export function describeRows(
  project: Project,
  screen: string | undefined,
): { list: string; id: string; words: string }[] {
  return listsOn(project, screen).flatMap((list) => {
    const path: string[] = [];
    return rowTree(list.entries).map(({ row, depth }) => {
      path.splice(depth, Infinity, row.label);
      return { list: list.id, id: row.id, words: `${path.join(' › ')}: ${describeMeaning(project, row)}` };
    });
  });
}

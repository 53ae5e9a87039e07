// What keeps a settings list from working. What its rows look like is checked with the other elements.
import { elementName } from '../../project/element-names';
import { hasItemValues } from '../../project/items';
import type { Problem } from '../../project/problem';
import type { Project } from '../../project/project';
import { withId } from '../../project/references';
import type { SettingsList, SettingsRow } from '../../project/settings-list';
import { editedField, isSettingsList, rowConditions, rowTree } from '../../project/settings-rows';
import { conditionFault } from '../rule-problems';
import { navigationOf } from './pace';
import { listsOn } from './ways';

type Fault = readonly [Problem['severity'], string];

function* rowFaults(project: Project, { entries }: SettingsList, row: SettingsRow): Generator<Fault> {
  const { does } = row;
  const lacks = (what: string): Fault => [
    'error',
    `uses ${what} that the project lacks. Choose another, or delete the row.`,
  ];
  const field = editedField(row, project.fields);
  if (does.kind === 'edit' && !field) yield lacks('a field');
  if (does.kind === 'screen' && !withId(project.screens, does.screen)) yield lacks('a screen');
  if ('event' in does && does.event !== undefined && !withId(project.events, does.event))
    yield lacks('an event');
  if (field && hasItemValues(field))
    yield [
      'error',
      `edits the ${field.type} field "${field.name}", which only firmware can change. Make the row only show it.`,
    ];
  if (field?.type === 'number' && !field.format && (field.min === undefined || field.max === undefined))
    yield ['warning', `can turn "${field.name}" to any number. Give the field a minimum and a maximum.`];
  if (does.kind === 'list' && !entries.some(({ parent }) => parent === row.id))
    yield ['warning', 'opens a sub-list without rows. Add some to it.'];
  for (const fault of rowConditions(row).map((condition) => conditionFault(project, condition)))
    if (fault) yield ['error', `uses ${fault}. Correct its condition.`];
}

function* listFaults(
  project: Project,
  list: SettingsList,
  before: readonly SettingsList[],
): Generator<Fault> {
  const { knob, up, down, confirm, back } = navigationOf(project);
  const { entries } = list;
  const missing = [(knob ?? up ?? down) === undefined && 'moves', confirm === undefined && 'confirms'].filter(
    Boolean,
  );
  if (missing.length)
    yield [
      'warning',
      `cannot be worked, since no input ${missing.join(' or ')}. Choose one in Flow, under Settings lists.`,
    ];
  else if (
    back === undefined &&
    project.screens.length > 1 &&
    !entries.some(({ does }) => does.kind === 'back')
  )
    yield ['warning', 'has no way back. Choose an input that goes back in Flow, or add a row that does.'];
  if (!entries.length) yield ['warning', 'has no rows. Drag a field onto it, or add a row in Properties.'];
  if (new Set(entries.map(({ id }) => id)).size < entries.length)
    yield ['error', 'has two rows with one id. Delete one of them and add it again.'];
  else if (rowTree(entries).length < entries.length)
    yield ['warning', 'has rows that no sub-list holds, which never show. Delete them.'];
  if (before.some(({ visibleWhen }) => !visibleWhen))
    yield [
      'warning',
      'never gets an input, since a list below it always does. Give each a screen, or a condition.',
    ];
}

export function settingsProblems(project: Project): Problem[] {
  const placed = project.screens.flatMap(({ id: screen }) =>
    listsOn(project, screen).flatMap((list, at, all) => {
      const about = (subject: string, faults: Iterable<Fault>): Problem[] =>
        Array.from(faults, ([severity, words]) => ({
          severity,
          message: `${subject} ${words}`,
          screen,
          element: list.id,
        }));
      return [
        ...about(`"${elementName(list)}"`, listFaults(project, list, all.slice(0, at))),
        ...list.entries.flatMap((row) => about(`The row "${row.label}"`, rowFaults(project, list, row))),
      ];
    }),
  );
  const held = project.components.filter(({ elements }) => elements.some(isSettingsList));
  return [
    ...placed,
    ...held.map(({ name }): Problem => ({
      severity: 'error',
      message: `The component "${name}" holds a settings list, which works only on a screen. Move it out.`,
    })),
  ];
}

import type { ReactNode } from 'react';
import { describeRows, listsOn } from '@shared/behaviour/settings/ways';
import type { Navigation } from '@shared/project/settings-list';
import { edit, useStudio } from '../state/store';
import { Checkbox, optionsOf, Select } from '../ui/inputs';
import { Property, Section } from '../ui/layout';
import { visit } from '../uses/visit';
import { useFlow } from './state';

const ROLES = { knob: 'Knob', up: 'Up', down: 'Down', confirm: 'Confirm', back: 'Back' };

function change(changes: Navigation): void {
  edit('Change list inputs', (draft) => void (draft.navigation = { ...draft.navigation, ...changes }));
}

/** Says once which inputs work every settings list. */
export function ListInputs(): ReactNode {
  const project = useStudio((state) => state.project);
  const { navigation = {}, inputs, screens } = project;
  if (!project.navigation && !screens.some(({ id }) => listsOn(project, id).length)) return undefined;
  const roles = Object.keys(ROLES) as (keyof typeof ROLES)[];
  return (
    <Section title="Settings lists">
      {roles.map((role) => {
        const fitting = inputs.filter(
          ({ id, kind }) =>
            (kind === 'knob') === (role === 'knob') &&
            !roles.some((other) => other !== role && navigation[other] === id),
        );
        return (
          <Property key={role} name={ROLES[role]}>
            <Select
              label={`${ROLES[role]} in lists`}
              value={navigation[role] ?? ''}
              options={[{ value: '', label: 'None' }, ...optionsOf(fitting)]}
              onChange={(id) => change({ [role]: id || undefined })}
            />
          </Property>
        );
      })}
      <Checkbox
        label="Larger steps when fast"
        value={navigation.accelerates !== false}
        onChange={(on) => change({ accelerates: on ? undefined : false })}
      />
    </Section>
  );
}

/** What the rows of the chosen screen's lists do, which needs no rules. */
export function ChosenRows(): ReactNode {
  const project = useStudio((state) => state.project);
  const screen = useFlow((state) => state.chosen);
  const rows = describeRows(project, screen);
  if (screen === undefined || !rows.length) return undefined;
  return (
    <div className="flow-rows" role="group" aria-label="Rows of the list">
      {rows.map(({ list, id, words }) => (
        <button
          key={`${list} ${id}`}
          type="button"
          className="badge"
          onClick={() => visit({ kind: 'screen', id: screen, element: list, row: id })}
        >
          {words}
        </button>
      ))}
    </div>
  );
}

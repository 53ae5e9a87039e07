import { ArrowDown, ArrowUp, IndentDecrease, IndentIncrease, Trash2, type LucideIcon } from 'lucide-react';
import { useState, type PointerEvent, type ReactElement } from 'react';
import { describeMeaning } from '@shared/behaviour/settings/ways';
import { withFieldAdded } from '@shared/edits/fields';
import { newSetting, type Setting } from '@shared/edits/new-settings';
import {
  canBeRow,
  newMeaning,
  rowFor,
  withoutRow,
  withRowMoved,
  type NewRow,
  type RowPlace,
} from '@shared/edits/settings-rows';
import type { Project } from '@shared/project/project';
import { withId } from '@shared/project/references';
import type { RowMeaning, SettingsList, SettingsRow } from '@shared/project/settings-list';
import { rowInLanguage, rowTree } from '@shared/project/settings-rows';
import { changeProject } from '../../state/screen-changes';
import { endGesture, studio, translatedInto } from '../../state/store';
import { IconButton } from '../../ui/buttons';
import { followDrag } from '../../ui/follow-drag';
import { Select } from '../../ui/inputs';
import { attempt } from '../../ui/toasts';
import { setEditor } from '../editor';
import { addRow, changeList, chooseRow, useChosenRow } from './changes';
import { ensureEvent, RowProperties } from './row-properties';
import './settings.css';

const ADDING = 'add row';
const INDENT_PIXELS = 14;

const OTHER_ROWS: readonly { kind: RowMeaning['kind']; offer: string; label: string }[] = [
  { kind: 'language', offer: 'The language', label: 'Language' },
  { kind: 'list', offer: 'A sub-list', label: 'More' },
  { kind: 'screen', offer: 'Open a screen', label: 'Screen' },
  { kind: 'event', offer: 'Raise an event', label: 'Reset' },
  { kind: 'back', offer: 'Go back', label: 'Back' },
  { kind: 'show', offer: 'Only show a text', label: 'Version' },
];
const NEW_FIELDS: Readonly<Record<Setting, string>> = {
  number: 'A new number',
  choice: 'A new choice',
  boolean: 'A new Boolean',
  text: 'A new text',
  time: 'A new time',
  date: 'A new date',
  pin: 'A new PIN',
};

const reveal = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest' });

function addSetting(setting: Setting): NewRow {
  const { project } = studio();
  const { field, row } = newSetting(project, setting);
  changeProject('Add row', withFieldAdded(project, field), ADDING);
  setEditor({ drawerTab: 'fields', drawerOpen: true });
  return row;
}

/** A new row follows the chosen one, or goes into its sub-list. */
function AddRow({
  list,
  chosen,
  project,
}: {
  list: SettingsList;
  chosen?: SettingsRow;
  project: Project;
}): ReactElement {
  const place: RowPlace = chosen?.does.kind === 'list' ? { into: chosen.id } : { after: chosen?.id };
  const offers = [
    ...project.fields
      .filter(canBeRow)
      .map((field) => ({ label: `Field ${field.name}`, make: () => rowFor(field) })),
    ...Object.entries(NEW_FIELDS).map(([setting, label]) => ({
      label,
      make: () => addSetting(setting as Setting),
    })),
    ...OTHER_ROWS.filter(({ kind }) => kind !== 'screen' || project.screens.length > 1).map(
      ({ kind, offer, label }) => ({
        label: offer,
        make() {
          if (kind === 'event') ensureEvent(ADDING);
          const does = newMeaning(studio().project, kind, studio().screenId) ?? { kind: 'show' as const };
          return {
            label: (does.kind === 'screen' && withId(project.screens, does.screen)?.name) || label,
            does,
          };
        },
      }),
    ),
  ];
  const add = (at: number): void => {
    const row = offers[at]?.make();
    if (row) addRow(list.id, row, place, ADDING);
    endGesture();
  };
  return (
    <Select
      label="Add a row"
      value={-1}
      options={[{ value: -1, label: 'Add a row…' }, ...offers.map(({ label }, value) => ({ value, label }))]}
      onChange={(at) => void attempt(() => add(at))}
    />
  );
}

function RowTools({ list, row }: { list: SettingsList; row: SettingsRow }): ReactElement {
  const beside = list.entries.filter(({ parent }) => parent === row.parent);
  const [above, below] = [-1, 1].map((by) => beside[beside.indexOf(row) + by]);
  const moves: [LucideIcon, string, RowPlace | undefined][] = [
    [ArrowUp, 'Move the row up', above && { before: above.id }],
    [ArrowDown, 'Move the row down', below && { after: below.id }],
    [IndentIncrease, 'Into the sub-list above', above?.does.kind === 'list' ? { into: above.id } : undefined],
    [IndentDecrease, 'Out of its sub-list', row.parent === undefined ? undefined : { after: row.parent }],
  ];
  return (
    <div className="row settings-tools">
      {moves.map(([icon, label, place]) => (
        <IconButton
          key={label}
          icon={icon}
          label={label}
          disabled={!place}
          onClick={() => place && changeList('Move row', list.id, (now) => withRowMoved(now, row.id, place))}
        />
      ))}
      <span className="spacer" />
      <IconButton
        icon={Trash2}
        label="Delete the row"
        onClick={() => changeList('Delete row', list.id, (now) => withoutRow(now, row.id))}
      />
    </div>
  );
}

/** A list's rows, and the properties of the chosen one. */
export function SettingsRows({ list, project }: { list: SettingsList; project: Project }): ReactElement {
  const chosenId = useChosenRow((state) => (state.list === list.id ? state.row : undefined));
  const [drop, setDrop] = useState<RowPlace>();
  const chosen = withId(list.entries, chosenId);
  const tree = rowTree(list.entries);
  const strays = list.entries.filter((each) => !tree.some(({ row }) => row === each));
  const startDrag = (press: PointerEvent, id: string): void => {
    let place: RowPlace | undefined;
    followDrag(press, {
      move({ clientX, clientY }) {
        const over = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-row]');
        const { top = 0, height = 0 } = over?.getBoundingClientRect() ?? {};
        place = over ? { [clientY < top + height / 2 ? 'before' : 'after']: over.dataset.row } : undefined;
        setDrop(place);
      },
      end(released) {
        const to = released && place;
        setDrop(undefined);
        if (to) changeList('Move row', list.id, (now) => withRowMoved(now, id, to));
      },
    });
  };
  return (
    <div className="stack settings-rows" role="group" aria-label="Rows">
      <div>
        {[...tree, ...strays.map((row) => ({ row, depth: 0 }))].map(({ row, depth }) => (
          <button
            key={row.id}
            type="button"
            className="list-item"
            style={{ paddingLeft: 8 + depth * INDENT_PIXELS }}
            ref={row === chosen ? reveal : undefined}
            data-row={row.id}
            data-drop={drop?.before === row.id ? 'before' : drop?.after === row.id ? 'after' : undefined}
            aria-current={row === chosen}
            onPointerDown={(event) => event.button === 0 && startDrag(event, row.id)}
            onClick={() => chooseRow(list.id, row === chosen ? undefined : row.id)}
          >
            <span className="ellipsis">{rowInLanguage(row, translatedInto()).label}</span>
            <span className="ellipsis muted spacer">{describeMeaning(project, row)}</span>
          </button>
        ))}
        {!list.entries.length && (
          <p className="muted">Drag a field from the Fields tab onto the list, or add a row here.</p>
        )}
      </div>
      <AddRow list={list} chosen={chosen} project={project} />
      {chosen && <RowTools list={list} row={chosen} />}
      {chosen && <RowProperties key={chosen.id} list={list} row={chosen} project={project} />}
    </div>
  );
}

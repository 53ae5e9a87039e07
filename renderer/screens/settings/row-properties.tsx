import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { addEvent, isSettable } from '@shared/edits/rules';
import { newMeaning, withRow, withRowText } from '@shared/edits/settings-rows';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import type { RowMeaning, SettingsList, SettingsRow } from '@shared/project/settings-list';
import {
  asksFirst,
  editedField,
  languageNameIn,
  rowInLanguage,
  valueText,
  type RowText,
} from '@shared/project/settings-rows';
import { edit, endGesture, studio, translatedInto } from '../../state/store';
import { Checkbox, Select, TextInput, type Option } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { WhenProperty } from '../properties/condition-properties';
import { changeList } from './changes';

const MEANINGS: Readonly<Record<RowMeaning['kind'], string>> = {
  edit: 'Edits a field',
  language: 'Edits the language',
  list: 'Opens a sub-list',
  screen: 'Opens a screen',
  event: 'Raises an event',
  back: 'Goes back',
  show: 'Only shows',
};
const [NONE, NEW_EVENT] = ['', '\nnew'];

const optionsOf = (items: readonly { id: string; name: string }[]): Option<string>[] =>
  items.map(({ id, name }) => ({ value: id, label: name }));

function createEvent(gesture: string): string {
  let id = '';
  edit('Add event', (draft) => void (id = addEvent(draft)), gesture);
  return id;
}

export function ensureEvent(gesture: string): void {
  if (!studio().project.events.length) createEvent(gesture);
}

interface Props {
  list: SettingsList;
  row: SettingsRow;
  project: Project;
}

/** What is typed into one control is one undo step. */
const gestureOf = ({ id }: SettingsRow, what: string): string => `row ${id} ${what}`;

function changeRow({ list, row }: Props, what: string, changed: SettingsRow): void {
  changeList(`Change ${what}`, list.id, (now) => withRow(now, changed), gestureOf(row, what));
}

function RowWords({ name, text, ...props }: Props & { name: string; text: RowText }): ReactElement {
  const { row, project } = props;
  return (
    <Property name={name}>
      <TextInput
        label={name}
        value={rowInLanguage(row, translatedInto())[text] ?? ''}
        placeholder={text === 'value' ? valueText(row, project.fields) : undefined}
        onChange={(typed) =>
          changeRow(props, name.toLowerCase(), withRowText(row, text, typed, translatedInto()))
        }
      />
    </Property>
  );
}

function MeaningProperties(props: Props): ReactElement {
  const { row, project } = props;
  const { does } = row;
  const field = editedField(row, project.fields);
  const change = (more: Partial<RowMeaning>): void =>
    changeRow(props, 'row', { ...row, does: { ...does, ...more } as RowMeaning });
  const tick = (label: string, key: 'live' | 'wraps' | 'masked'): ReactElement => (
    <Property name="">
      <Checkbox
        label={label}
        value={Reflect.get(does, key) === true}
        onChange={(on) => change({ [key]: on || undefined })}
      />
    </Property>
  );
  const choice = (
    name: string,
    value: string,
    options: Option<string>[],
    onChange: (id: string) => void,
  ): ReactElement => (
    <Property name={name}>
      <Select label={name} {...{ value, options, onChange }} />
    </Property>
  );
  const events = [...optionsOf(project.events), { value: NEW_EVENT, label: 'A new event' }];
  const setEvent = (id: string): void =>
    change({ event: id === NEW_EVENT ? createEvent(gestureOf(row, 'row')) : id || undefined });
  const isPlain = field?.type === 'number' && field.format !== 'time' && field.format !== 'date';
  const edits = does.kind === 'edit' || does.kind === 'language';
  return (
    <>
      {does.kind === 'edit' &&
        choice('Field', does.field, optionsOf(project.fields.filter(isSettable)), (id) =>
          change({ field: id }),
        )}
      {does.kind === 'screen' &&
        choice('Screen', does.screen, optionsOf(project.screens), (id) => change({ screen: id }))}
      {does.kind === 'event' && choice('Event', does.event, events, setEvent)}
      {does.kind === 'event' && <RowWords {...props} name="Question" text="question" />}
      {asksFirst(row) && <RowWords {...props} name="Yes" text="yes" />}
      {asksFirst(row) && <RowWords {...props} name="No" text="no" />}
      {does.kind === 'edit' && isPlain && (
        <Property name="Step">
          <NumberInput
            label="Step"
            value={does.step ?? 1}
            decimals={field.decimals}
            min={1}
            max={LIMITS.rowStep}
            onChange={(step) => change({ step })}
          />
        </Property>
      )}
      {isPlain && tick('From one end to the other', 'wraps')}
      {field?.type === 'text' && tick('Show as stars', 'masked')}
      {edits &&
        field?.type !== 'text' &&
        !(field?.type === 'number' && field.clock) &&
        tick('Apply as it turns', 'live')}
      {edits &&
        choice('Then raise', does.event ?? NONE, [{ value: NONE, label: 'No event' }, ...events], setEvent)}
      {does.kind === 'language' &&
        languageCodes(project).map((code) => (
          <Property key={code} name={`Name of ${code}`}>
            <TextInput
              label={`Name of ${code}`}
              value={does.names?.[code] ?? ''}
              placeholder={languageNameIn(row, code)}
              onChange={(name) => change({ names: { ...does.names, [code]: name } })}
            />
          </Property>
        ))}
    </>
  );
}

export function RowProperties(props: Props): ReactElement {
  const { row, project } = props;
  const meaningOf = (kind: RowMeaning['kind']): RowMeaning | undefined =>
    newMeaning(studio().project, kind, studio().screenId);
  const kinds = (Object.keys(MEANINGS) as RowMeaning['kind'][]).filter(
    (kind) => kind === 'event' || kind === row.does.kind || meaningOf(kind),
  );
  const setKind = (kind: RowMeaning['kind']): void => {
    if (kind === 'event') ensureEvent(gestureOf(row, 'row'));
    changeRow(props, 'row', { ...row, does: meaningOf(kind) ?? row.does });
    endGesture();
  };
  const isMasked =
    row.does.kind === 'edit' && row.does.masked && editedField(row, project.fields)?.type === 'text';
  return (
    <div className="stack" role="group" aria-label="Row">
      <RowWords {...props} name="Label" text="label" />
      {row.does.kind !== 'language' && !isMasked && <RowWords {...props} name="Value" text="value" />}
      <Property name="Does">
        <Select
          label="What the row does"
          value={row.does.kind}
          options={kinds.map((value) => ({ value, label: MEANINGS[value] }))}
          onChange={setKind}
        />
      </Property>
      <MeaningProperties {...props} />
      {(['visibleWhen', 'enabledWhen'] as const).map((key) => (
        <WhenProperty
          key={key}
          label={key === 'visibleWhen' ? 'Row shows' : 'Row works'}
          when={row[key]}
          onChange={(when) => changeRow(props, 'condition', { ...row, [key]: when })}
        />
      ))}
    </div>
  );
}

import type { ReactElement } from 'react';
import { addEvent, isSettable, isSteppable } from '@shared/edits/rules';
import { canCopy } from '@shared/project/alike-fields';
import type { Field } from '@shared/project/assets';
import type { RuleAction } from '@shared/project/behaviour';
import { languageCodes, languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { withId } from '@shared/project/references';
import { edit } from '../state/store';
import { FieldValueInput } from '../ui/field-value-input';
import { Checkbox, optionsOf, Select } from '../ui/inputs';
import { NumberInput } from '../ui/number-input';
import { screenOptions } from './options';

export const ACTION_NAMES: Readonly<Record<RuleAction['kind'], string>> = {
  goTo: 'Go to',
  back: 'Go back',
  home: 'Go home',
  set: 'Set',
  step: 'Step',
  copy: 'Copy',
  confirm: 'Confirm',
  play: 'Play',
  brightness: 'Brightness',
  language: 'Language',
  event: 'Raise',
};

const NEXT_LANGUAGE = '';
const NEW_EVENT = '';
const MOST_STEP = 2 ** 31 - 1;

interface Props<Action = RuleAction> {
  project: Project;
  action: Action;
  onChange(action: RuleAction): void;
}

function CopySubjects({
  project: { fields },
  action,
  onChange,
}: Props<Extract<RuleAction, { kind: 'copy' }>>): ReactElement {
  const targetsOf = (from: Field | undefined): Field[] =>
    fields.filter((to) => from && to !== from && canCopy(from, to));
  const chooseSource = (from: string): void => {
    const targets = targetsOf(withId(fields, from));
    onChange({ ...action, from, field: (withId(targets, action.field) ?? targets[0])?.id ?? action.field });
  };
  return (
    <>
      <Select
        label="Field to copy"
        value={action.from}
        options={optionsOf(fields.filter((from) => targetsOf(from).length))}
        onChange={chooseSource}
      />
      <span className="muted">to</span>
      <Select
        label="Field to copy to"
        value={action.field}
        options={optionsOf(targetsOf(withId(fields, action.from)))}
        onChange={(field) => onChange({ ...action, field })}
      />
    </>
  );
}

/** What an action is done to. */
export function ActionSubject({ project, action, onChange }: Props): ReactElement | null {
  const { fields, sequences, events } = project;
  const field = 'field' in action ? fields.find(({ id }) => id === action.field) : undefined;
  switch (action.kind) {
    case 'back':
    case 'home':
      return null;
    case 'copy':
      return <CopySubjects project={project} action={action} onChange={onChange} />;
    case 'confirm':
      return (
        <Select
          label="Field to confirm"
          value={action.field}
          options={optionsOf(fields.filter(isSettable))}
          onChange={(id) => onChange({ ...action, field: id })}
        />
      );
    case 'goTo':
      return (
        <Select
          label="Screen to go to"
          value={action.screen}
          options={screenOptions(project)}
          onChange={(screen) => onChange({ ...action, screen })}
        />
      );
    case 'set':
      return (
        <>
          <Select
            label="Field to set"
            value={action.field}
            options={optionsOf(fields.filter(isSettable))}
            onChange={(id) =>
              onChange({
                ...action,
                field: id,
                value: fields.filter(isSettable).find((each) => each.id === id)?.sample ?? 0,
              })
            }
          />
          <span className="muted">to</span>
          {field && (
            <FieldValueInput
              label="Value to set"
              field={field}
              value={action.value}
              onChange={(value) => onChange({ ...action, value })}
            />
          )}
        </>
      );
    case 'step':
      return (
        <>
          <Select
            label="Field to step"
            value={action.field}
            options={optionsOf(fields.filter(isSteppable))}
            onChange={(id) => onChange({ ...action, field: id })}
          />
          {field?.type !== 'boolean' && (
            <>
              <NumberInput
                label="Step by"
                prefix="by"
                value={action.by}
                decimals={field?.type === 'number' ? field.decimals : 0}
                min={-MOST_STEP}
                max={MOST_STEP}
                onChange={(by) => onChange({ ...action, by })}
              />
              <Checkbox label="Wrap" value={action.wrap} onChange={(wrap) => onChange({ ...action, wrap })} />
            </>
          )}
        </>
      );
    case 'play':
      return (
        <Select
          label="Sequence to play"
          value={action.sequence}
          options={optionsOf(sequences)}
          onChange={(sequence) => onChange({ ...action, sequence })}
        />
      );
    case 'brightness':
      return (
        <NumberInput
          label="Brightness"
          value={action.percent}
          min={0}
          max={100}
          unit="%"
          onChange={(percent) => onChange({ ...action, percent })}
        />
      );
    case 'language':
      return (
        <Select
          label="Language to change to"
          value={action.language ?? NEXT_LANGUAGE}
          options={[
            { value: NEXT_LANGUAGE, label: 'The next' },
            ...languageCodes(project).map((code) => ({ value: code, label: languageLabel(code) })),
          ]}
          onChange={(code) =>
            onChange({ kind: 'language', ...(code !== NEXT_LANGUAGE && { language: code }) })
          }
        />
      );
    case 'event': {
      const choose = (chosen: string): void => {
        let event = chosen;
        if (chosen === NEW_EVENT) edit('Add event', (draft) => (event = addEvent(draft)));
        onChange({ ...action, event });
      };
      return (
        <Select
          label="Event to raise"
          value={action.event}
          options={[...optionsOf(events), { value: NEW_EVENT, label: 'A new event' }]}
          onChange={choose}
        />
      );
    }
  }
}

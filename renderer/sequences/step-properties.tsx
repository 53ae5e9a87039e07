import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Field } from '@shared/project/assets';
import { conditionsOf, placedElements } from '@shared/project/components';
import { fieldsTested } from '@shared/project/conditions';
import { fieldValue, storedOf, type FieldValue } from '@shared/project/fields';
import type { Project, Screen, SequenceStep } from '@shared/project/project';
import { isSettable } from '@shared/edits/rules';
import { fieldsUsedBy } from '@shared/project/texts';
import { ActionButton } from '../state/action-controls';
import { currentModule, shownProject, useStudio } from '../state/store';
import { IconButton } from '../ui/buttons';
import { FieldValueInput } from '../ui/field-value-input';
import { Select } from '../ui/inputs';
import { Property, Section } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { changeStep, DURATION_MS, setDuration } from './commands';
import { TransitionProperties } from './transition-properties';

const UNSET = -1;

function Shows({ show }: Pick<SequenceStep, 'show'>): ReactElement {
  const { screens, pictures } = useStudio((state) => state.project);
  const choices = [
    ...screens.map(({ id, name }) => ({
      value: `screen ${id}`,
      label: name,
      show: { kind: 'screen', screen: id, values: {} } as const,
    })),
    ...pictures.map(({ id, name }) => ({
      value: `frame ${id}`,
      label: `${name} (picture)`,
      show: { kind: 'frame', picture: id, frame: 0 } as const,
    })),
  ];
  const choose = (key: string): void =>
    changeStep(
      'Change step',
      (step) => (step.show = choices.find(({ value }) => value === key)?.show ?? show),
    );
  const frames = pictures.find(({ id }) => show.kind === 'frame' && id === show.picture)?.frames.length ?? 0;
  return (
    <>
      <Property name="Shows">
        <Select
          label="Shows"
          value={`${show.kind} ${show.kind === 'screen' ? show.screen : show.picture}`}
          options={choices}
          onChange={choose}
        />
      </Property>
      {show.kind === 'frame' && frames > 0 && (
        <Property name="Frame">
          <NumberInput
            label="Frame"
            value={show.frame + 1}
            min={1}
            max={frames}
            unit={`of ${frames}`}
            onChange={(number) =>
              changeStep('Change frame', (step) => (step.show = { ...show, frame: number - 1 }), 'step-frame')
            }
          />
        </Property>
      )}
    </>
  );
}

function Level({
  step,
  property,
  label,
  unset,
}: {
  step: SequenceStep;
  property: 'brightness' | 'fadeTo';
  label: string;
  unset: string;
}): ReactElement {
  const { brightnessLevels } = useStudio(currentModule).profile;
  const levels = [...brightnessLevels].reverse().map(Math.round);
  return (
    <Property name={label}>
      <Select
        label={label}
        value={step[property] ?? UNSET}
        options={[{ value: UNSET, label: unset }, ...levels.map((value) => ({ value, label: `${value}%` }))]}
        onChange={(level) =>
          changeStep('Change brightness', (draft) => (draft[property] = level === UNSET ? undefined : level))
        }
      />
    </Property>
  );
}

function FieldProperty({
  field,
  values,
}: {
  field: Field;
  values: Record<string, FieldValue>;
}): ReactElement {
  const store = (changed: typeof values, gesture?: string): void =>
    changeStep(
      'Change field value',
      ({ show }) => show.kind === 'screen' && (show.values = changed),
      gesture,
    );
  return (
    <Property name={field.name}>
      <FieldValueInput
        label={`Value of ${field.name}`}
        field={field}
        value={storedOf(field, fieldValue(field, values))}
        onChange={(changed) => store({ ...values, [field.id]: changed }, `value ${field.id}`)}
      />
      <IconButton
        icon={RotateCcw}
        label={`Use the sample of ${field.name}`}
        disabled={!(field.id in values)}
        onClick={() => store(Object.fromEntries(Object.entries(values).filter(([id]) => id !== field.id)))}
      />
    </Property>
  );
}

/** The fields that decide what a screen shows, inside its components too. */
function fieldsOn(project: Project, screen: Screen): Field[] {
  const elements = placedElements(project, screen);
  const conditions = elements.flatMap(conditionsOf);
  return project.fields.filter(
    (field) =>
      conditions.some((condition) => fieldsTested(condition).includes(field.id)) ||
      (isSettable(field) && elements.some((element) => fieldsUsedBy(element, [field]).length)),
  );
}

export function StepProperties({ step, index }: { step: SequenceStep; index: number }): ReactElement {
  const project = useStudio(shownProject);
  const { show } = step;
  const screen = project.screens.find(({ id }) => show.kind === 'screen' && id === show.screen);
  const used = screen ? fieldsOn(project, screen) : [];
  return (
    <>
      <Section
        title={`Step ${index + 1}`}
        tools={
          <>
            <ActionButton id="step.duplicate" />
            <ActionButton id="step.delete" />
          </>
        }
      >
        <Shows show={show} />
        <Property name="Duration">
          <NumberInput
            label="Duration"
            value={step.durationMs}
            {...DURATION_MS}
            step={50}
            unit="ms"
            onChange={(ms) => setDuration(ms, 'step-duration')}
          />
        </Property>
        <TransitionProperties transition={step.transition} />
        <Level step={step} property="brightness" label="Brightness" unset="As designed" />
        <Level step={step} property="fadeTo" label="Fades to" unset="No fade" />
      </Section>
      {show.kind === 'screen' && used.length > 0 && (
        <Section title="Field values">
          {used.map((field) => (
            <FieldProperty key={field.id} field={field} values={show.values} />
          ))}
        </Section>
      )}
    </>
  );
}

import { useContext, type ReactElement } from 'react';
import { conditionOn, isTestable, languageCondition, sourcesFor } from '@shared/edits/rules';
import { holds, isSimple, type Condition } from '@shared/project/conditions';
import { BLINK_MS } from '@shared/project/element-parts';
import type { Element } from '@shared/project/elements';
import { useStudio } from '../../state/store';
import { ConditionEditor } from '../../ui/condition-editor';
import { Mixed, Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { changeSelected, setProperty } from './model';

const [ALWAYS, NEVER, COMPARED, LANGUAGE] = ['', 'never', 'compared', 'language'] as const;

/** Always, on a condition, or never. */
type When = Condition | undefined | typeof NEVER;

interface WhenProps {
  label: string;
  when: When;
  offersNever?: boolean;
  /** What having no condition is called. */
  unconditional?: string;
  onChange(when: When): void;
}

/** A flag's two conditions are one choice away, and any other field's comparison opens below. */
export function WhenProperty({
  label,
  when,
  offersNever,
  unconditional = 'Always',
  onChange,
}: WhenProps): ReactElement {
  const project = useStudio((state) => state.project);
  const { fields } = project;
  const mixed = useContext(Mixed);
  const offered = fields
    .filter(isTestable)
    .flatMap((field): { label: string; value: string; when: When }[] =>
      field.type === 'boolean'
        ? [
            ...[true, false].map((is) => ({
              label: `When ${field.name} is ${is}`,
              value: `${is} ${field.id}`,
              when: { field: field.id, is },
            })),
            ...sourcesFor(field, fields)
              .slice(0, 1)
              .map(({ id }) => ({
                label: `Comparing ${field.name} with another Boolean`,
                value: `${COMPARED} ${field.id}`,
                when: { field: field.id, test: '=' as const, other: id },
              })),
          ]
        : [
            {
              label: `Depending on ${field.name}`,
              value: `${COMPARED} ${field.id}`,
              when: conditionOn(field),
            },
          ],
    );
  if (project.languages.length)
    offered.push({ label: 'Depending on the language', value: LANGUAGE, when: languageCondition(project) });
  offered.unshift({ label: unconditional, value: ALWAYS, when: undefined });
  if (offersNever) offered.unshift({ label: 'Never', value: NEVER, when: NEVER });
  const condition = when === NEVER ? undefined : when;
  const tested = fields.find(({ id }) => id === condition?.field);
  const isFlag = tested?.type === 'boolean' && condition && isSimple(condition);
  const way = isFlag ? holds(condition, [tested], { [tested.id]: true }) : COMPARED;
  const chosen = condition?.field === undefined ? LANGUAGE : `${way} ${condition.field}`;
  return (
    <>
      <Property name={label}>
        <Select
          label={label}
          value={condition ? chosen : when ? NEVER : ALWAYS}
          options={offered}
          onChange={(picked) => onChange(offered.find(({ value }) => value === picked)?.when)}
        />
      </Property>
      {condition && way === COMPARED && !mixed && (
        <div className="row">
          <ConditionEditor project={project} condition={condition} onChange={onChange} />
        </div>
      )}
    </>
  );
}

interface Props {
  element: Element;
}

export function VisibilityProperty({ element }: Props): ReactElement {
  return (
    <WhenProperty
      label="Visible"
      when={element.visibleWhen}
      onChange={(when) => setProperty('Visibility', 'visibleWhen', when)}
    />
  );
}

const TIMES = [
  { key: 'onMs', label: 'Lit for' },
  { key: 'offMs', label: 'Dark for' },
] as const;

export function BlinkingProperties({ element: { blinking } }: Props): ReactElement {
  const { onMs, offMs } = blinking ?? {};
  const setWhen = (when: When): void =>
    setProperty('Blinking', 'blinking', when === NEVER ? undefined : { onMs, offMs, ...(when && { when }) });
  const setTime = (key: 'onMs' | 'offMs', ms: number): void =>
    changeSelected('Blinking', (each) =>
      each.blinking ? { ...each, blinking: { ...each.blinking, [key]: ms } } : each,
    );
  return (
    <>
      <WhenProperty label="Blinks" when={blinking ? blinking.when : NEVER} offersNever onChange={setWhen} />
      {blinking &&
        TIMES.map(({ key, label }) => (
          <Property key={key} name={label}>
            <NumberInput
              label={label}
              value={blinking[key]}
              {...BLINK_MS}
              unit="ms"
              onChange={(ms) => setTime(key, ms)}
            />
          </Property>
        ))}
    </>
  );
}

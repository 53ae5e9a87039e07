import { useContext, type ReactElement } from 'react';
import { conditionOn, isTestable } from '@shared/edits/rules';
import type { Field } from '@shared/project/assets';
import { holds, type Condition } from '@shared/project/conditions';
import { BLINK_MS } from '@shared/project/element-parts';
import type { Element } from '@shared/project/elements';
import { ConditionEditor } from '../../ui/condition-editor';
import { Mixed, Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { changeSelected, setProperty } from './model';

const [ALWAYS, NEVER, COMPARED] = ['', 'never', 'compared'] as const;

/** Always, on a condition, or never. */
type When = Condition | undefined | typeof NEVER;

interface WhenProps {
  label: string;
  when: When;
  fields: readonly Field[];
  offersNever?: boolean;
  onChange(when: When): void;
}

/** A flag's two conditions are one choice away, and any other field's comparison opens below. */
function WhenProperty({ label, when, fields, offersNever, onChange }: WhenProps): ReactElement {
  const mixed = useContext(Mixed);
  const offered = fields
    .filter(isTestable)
    .flatMap((field): { label: string; value: string; when: When }[] =>
      field.type === 'boolean'
        ? [true, false].map((is) => ({
            label: `When ${field.name} is ${is}`,
            value: `${is} ${field.id}`,
            when: { field: field.id, is },
          }))
        : [
            {
              label: `Depending on ${field.name}`,
              value: `${COMPARED} ${field.id}`,
              when: conditionOn(field),
            },
          ],
    );
  offered.unshift({ label: 'Always', value: ALWAYS, when: undefined });
  if (offersNever) offered.unshift({ label: 'Never', value: NEVER, when: NEVER });
  const condition = when === NEVER ? undefined : when;
  const tested = fields.find(({ id }) => id === condition?.field);
  const way =
    tested?.type === 'boolean' && condition ? holds(condition, [tested], { [tested.id]: true }) : COMPARED;
  return (
    <>
      <Property name={label}>
        <Select
          label={label}
          value={condition ? `${way} ${condition.field}` : when ? NEVER : ALWAYS}
          options={offered}
          onChange={(chosen) => onChange(offered.find(({ value }) => value === chosen)?.when)}
        />
      </Property>
      {condition && way === COMPARED && !mixed && (
        <div className="row">
          <ConditionEditor fields={fields} condition={condition} onChange={onChange} />
        </div>
      )}
    </>
  );
}

interface Props {
  element: Element;
  fields: readonly Field[];
}

export function VisibilityProperty({ element, fields }: Props): ReactElement {
  return (
    <WhenProperty
      label="Visible"
      when={element.visibleWhen}
      fields={fields}
      onChange={(when) => setProperty('Visibility', 'visibleWhen', when)}
    />
  );
}

const TIMES = [
  { key: 'onMs', label: 'Lit for' },
  { key: 'offMs', label: 'Dark for' },
] as const;

export function BlinkingProperties({ element: { blinking }, fields }: Props): ReactElement {
  const { onMs, offMs } = blinking ?? {};
  const setWhen = (when: When): void =>
    setProperty('Blinking', 'blinking', when === NEVER ? undefined : { onMs, offMs, ...(when && { when }) });
  const setTime = (key: 'onMs' | 'offMs', ms: number): void =>
    changeSelected('Blinking', (each) =>
      each.blinking ? { ...each, blinking: { ...each.blinking, [key]: ms } } : each,
    );
  return (
    <>
      <WhenProperty
        label="Blinks"
        when={blinking ? blinking.when : NEVER}
        fields={fields}
        offersNever
        onChange={setWhen}
      />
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

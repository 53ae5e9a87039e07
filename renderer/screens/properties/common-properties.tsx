import { useContext, type ReactElement, type ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { moved, stretched } from '@shared/edits/geometry';
import { conditionOn } from '@shared/edits/rules';
import type { Field } from '@shared/project/assets';
import { holds, type Condition } from '@shared/project/conditions';
import type { Element } from '@shared/project/elements';
import { boundsOf, type Rect } from '@shared/raster/rect';
import { gridOf, isMovable } from '../../placing/placement';
import { beforeGesture, changeElements, selectedElements } from '../../state/screen-changes';
import { ConditionEditor } from '../../ui/condition-editor';
import { Mixed, Select, type Option } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { SharedName } from './controls';
import { differ, setProperty } from './model';

const BOX_PARTS = [
  { key: 'x', label: 'X', step: 'width', min: -LIMITS.extent },
  { key: 'y', label: 'Y', step: 'height', min: -LIMITS.extent },
  { key: 'width', label: 'Width', step: 'width', min: 1 },
  { key: 'height', label: 'Height', step: 'height', min: 1 },
] as const;

const BLENDS: readonly Option<Element['blend']>[] = [
  { value: 'set', label: 'Set' },
  { value: 'clear', label: 'Clear' },
  { value: 'invert', label: 'Invert' },
  { value: 'opaque', label: 'Opaque' },
];

function setBox(key: keyof Rect, value: number): void {
  const gesture = `box ${key}`;
  const elements = selectedElements(beforeGesture(gesture));
  const from = boundsOf(elements);
  if (!from) return;
  if (key === 'width' || key === 'height')
    changeElements('Resize', stretched(elements, from, { ...from, [key]: value }), gesture);
  else
    changeElements(
      'Move',
      elements.map((element) => moved(element, { x: 0, y: 0, [key]: value - from[key] })),
      gesture,
    );
}

/** The box of one element, or the bounds of several. */
export function BoxProperties({ elements }: { elements: readonly Element[] }): ReactNode {
  const [box, grid] = [boundsOf(elements), gridOf(elements)];
  return (
    box && (
      <div className="box-properties">
        {BOX_PARTS.map(({ key, label, step, min }) => (
          <NumberInput
            key={key}
            label={label}
            prefix={label.charAt(0)}
            value={box[key]}
            min={min}
            max={LIMITS.extent}
            step={grid[step]}
            disabled={!elements.every(isMovable)}
            onChange={(value) => setBox(key, value)}
          />
        ))}
      </div>
    )
  );
}

export function BlendProperty({ holders, among }: { holders: Element[]; among: number }): ReactNode {
  const [first] = holders;
  return (
    first && (
      <Mixed value={differ(holders, ({ blend }) => blend)}>
        <Property name={<SharedName name="Blend" holders={holders} among={among} />}>
          <Select
            label="Blend"
            value={first.blend}
            options={BLENDS}
            onChange={(blend) => setProperty('Blend', 'blend', blend, holders)}
          />
        </Property>
      </Mixed>
    )
  );
}

const [ALWAYS, COMPARED] = ['', 'compared'];

/** A flag's two conditions are one choice away, and any other field's comparison opens below. */
export function VisibilityProperty({
  element: { visibleWhen },
  fields,
}: {
  element: Element;
  fields: readonly Field[];
}): ReactElement {
  const mixed = useContext(Mixed);
  const put = (condition: Condition | undefined): void => setProperty('Visibility', 'visibleWhen', condition);
  const offered = fields.flatMap((field): { label: string; value: string; condition: Condition }[] =>
    field.type === 'boolean'
      ? [true, false].map((is) => ({
          label: `When ${field.name} is ${is}`,
          value: `${is} ${field.id}`,
          condition: { field: field.id, is },
        }))
      : [
          {
            label: `Depending on ${field.name}`,
            value: `${COMPARED} ${field.id}`,
            condition: conditionOn(field),
          },
        ],
  );
  const tested = fields.find(({ id }) => id === visibleWhen?.field);
  const way =
    tested?.type === 'boolean' && visibleWhen
      ? holds(visibleWhen, [tested], { [tested.id]: true })
      : COMPARED;
  return (
    <>
      <Property name="Visible">
        <Select
          label="Visible"
          value={visibleWhen ? `${way} ${visibleWhen.field}` : ALWAYS}
          options={[{ value: ALWAYS, label: 'Always' }, ...offered]}
          onChange={(chosen) => put(offered.find(({ value }) => value === chosen)?.condition)}
        />
      </Property>
      {visibleWhen && way === COMPARED && !mixed && (
        <div className="row">
          <ConditionEditor fields={fields} condition={visibleWhen} onChange={put} />
        </div>
      )}
    </>
  );
}

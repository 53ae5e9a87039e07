import type { ReactElement, ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { moved, stretched } from '@shared/edits/geometry';
import type { Field } from '@shared/project/assets';
import type { Element } from '@shared/project/elements';
import { boundsOf, type Rect } from '@shared/raster/rect';
import { gridOf, isMovable } from '../../placing/placement';
import { beforeGesture, changeElements, selectedElements } from '../../state/screen-changes';
import { NumberInput, Select, type Option } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { setProperty } from './model';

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

export function BlendProperty({ element }: { element: Element }): ReactElement {
  return (
    <Property name="Blend">
      <Select
        label="Blend"
        value={element.blend}
        options={BLENDS}
        onChange={(blend) => setProperty('Blend', 'blend', blend)}
      />
    </Property>
  );
}

const CONDITION_WORDS: Readonly<Record<Field['type'], [whenTrue: string, whenFalse: string]>> = {
  boolean: ['is true', 'is false'],
  number: ['is not 0', 'is 0'],
  choice: ['is not its first option', 'is its first option'],
  text: ['has text', 'is empty'],
};

export function VisibilityProperty({
  element: { visibleWhen },
  fields,
}: {
  element: Element;
  fields: readonly Field[];
}): ReactElement {
  const keyOf = (condition: Element['visibleWhen']): string =>
    condition ? `${'is' in condition && condition.is} ${condition.field}` : '';
  const conditions = [
    { label: 'Always', condition: undefined },
    ...fields.flatMap(({ id, name, type }) =>
      CONDITION_WORDS[type].map((words, index) => ({
        label: `When ${name} ${words}`,
        condition: { field: id, is: index === 0 },
      })),
    ),
  ];
  const choose = (key: string): void =>
    setProperty(
      'Visibility',
      'visibleWhen',
      conditions.find(({ condition }) => keyOf(condition) === key)?.condition,
    );
  return (
    <Property name="Visible">
      <Select
        label="Visible"
        value={keyOf(visibleWhen)}
        options={conditions.map(({ label, condition }) => ({ label, value: keyOf(condition) }))}
        onChange={choose}
      />
    </Property>
  );
}

import type { ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { moved, stretched } from '@shared/edits/geometry';
import type { Element } from '@shared/project/elements';
import { boundsOf, type Rect } from '@shared/raster/rect';
import { gridOf, isMovable } from '../../placing/placement';
import { beforeGesture, changeElements, selectedElements } from '../../state/screen-changes';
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

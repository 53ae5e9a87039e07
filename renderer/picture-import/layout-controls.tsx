import type { ReactElement } from 'react';
import { ARRAY_ORDER_NAMES, ARRAY_VALUE_NAMES, type ArrayReading } from '@shared/pictures/arrays/options';
import { dotsInValue } from '@shared/pictures/arrays/packing';
import { arrayLayoutSchema, type ArrayLayout } from '@shared/project/assets';
import { Checkbox, Segmented, Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { SizeInputs } from './adjustment-controls';

const ORDERS = arrayLayoutSchema.shape.order.options.map((value) => ({
  value,
  label: ARRAY_ORDER_NAMES[value],
}));
const KINDS = arrayLayoutSchema.shape.holds
  .unwrap()
  .options.map((value) => ({ value, label: ARRAY_VALUE_NAMES[value] }));
const FIRST_BITS = [
  { value: 'high', label: 'MSB' },
  { value: 'low', label: 'LSB' },
] as const;

interface LayoutControlsProps {
  reading: ArrayReading;
  layout: ArrayLayout;
  onChange(layout: Partial<ArrayLayout>): void;
}

/** How the values of an array in source code are to be read. */
export function LayoutControls({
  reading: { names, series },
  layout,
  onChange,
}: LayoutControlsProps): ReactElement {
  return (
    <>
      <h3>Array</h3>
      {names.length > 1 && (
        <Property name="Array">
          <Select
            label="Array"
            value={layout.name}
            options={names.map((value) => ({ value, label: value }))}
            onChange={(name) => onChange({ name })}
          />
        </Property>
      )}
      {series.length > 1 && (
        <Checkbox
          label={`Take ${series.length} arrays as frames`}
          value={layout.frames !== undefined}
          onChange={(all) => onChange({ ...layout, frames: all ? series : undefined })}
        />
      )}
      <Property name="Pixels">
        <SizeInputs of="Array" size={layout} onChange={(size) => onChange({ ...layout, ...size })} />
      </Property>
      <Property name="A value is">
        <Select
          label="What a value holds"
          value={layout.holds ?? '8-dots'}
          options={KINDS}
          onChange={(holds) => onChange({ ...layout, holds })}
        />
        <NumberInput
          label="Leading values to skip"
          prefix="Skip"
          value={layout.skip ?? 0}
          min={0}
          max={65_535}
          onChange={(skip) => onChange({ ...layout, skip })}
        />
      </Property>
      <Property name="Bytes">
        <Select
          label="Byte order"
          value={layout.order}
          options={ORDERS.filter(
            ({ value }) => dotsInValue(layout) || ['rows', 'columns', layout.order].includes(value),
          )}
          onChange={(order) => onChange({ ...layout, order })}
        />
      </Property>
      {dotsInValue(layout) && (
        <Property name="First dot">
          <Segmented
            label="Bit of the first dot"
            value={layout.firstBit}
            options={FIRST_BITS}
            onChange={(firstBit) => onChange({ ...layout, firstBit })}
          />
        </Property>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { ARRAY_ORDER_NAMES, type ArrayOptions } from '@shared/pictures/array-options';
import { arrayLayoutSchema, type ArrayLayout } from '@shared/project/assets';
import { Segmented, Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { SizeInputs } from './adjustment-controls';

const ORDERS = arrayLayoutSchema.shape.order.options.map((value) => ({
  value,
  label: ARRAY_ORDER_NAMES[value],
}));
const FIRST_BITS = [
  { value: 'high', label: 'MSB' },
  { value: 'low', label: 'LSB' },
] as const;

interface LayoutControlsProps {
  names: readonly string[];
  layout: ArrayLayout;
  onChange(layout: ArrayOptions['layout']): void;
}

/** How the bytes of a C array are to be read. */
export function LayoutControls({ names, layout, onChange }: LayoutControlsProps): ReactElement {
  return (
    <>
      <h3>C array</h3>
      {names.length > 1 && (
        <Property name="Array">
          <Select
            label="Array"
            value={layout.name}
            options={[...new Set(names)].map((value) => ({ value, label: value }))}
            onChange={(name) => onChange({ name })}
          />
        </Property>
      )}
      <Property name="Pixels">
        <SizeInputs of="Array" size={layout} onChange={(size) => onChange({ ...layout, ...size })} />
      </Property>
      <Property name="Bytes">
        <Select
          label="Byte order"
          value={layout.order}
          options={ORDERS}
          onChange={(order) => onChange({ ...layout, order })}
        />
      </Property>
      <Property name="First dot">
        <Segmented
          label="Bit of the first dot"
          value={layout.firstBit}
          options={FIRST_BITS}
          onChange={(firstBit) => onChange({ ...layout, firstBit })}
        />
      </Property>
    </>
  );
}

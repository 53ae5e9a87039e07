import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import type { Size } from '@shared/raster/rect';
import { NumberInput } from '../ui/number-input';

export const SPACINGS = [
  { value: 'fixed', label: 'Fixed' },
  { value: 'proportional', label: 'Proportional' },
] as const;

export function CellInputs({
  cell: { width, height },
  onChange,
}: {
  cell: Size;
  onChange(cell: Size): void;
}): ReactElement {
  const limits = { min: 1, max: LIMITS.glyphSide };
  return (
    <>
      <NumberInput
        label="Cell width"
        prefix="W"
        {...limits}
        value={width}
        onChange={(value) => onChange({ width: value, height })}
      />
      <NumberInput
        label="Cell height"
        prefix="H"
        {...limits}
        value={height}
        onChange={(value) => onChange({ width, height: value })}
      />
    </>
  );
}

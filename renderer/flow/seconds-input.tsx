import type { ReactElement } from 'react';
import { NumberInput } from '../ui/number-input';

const TENTH_MS = 100;
const DAY_MS = 86_400_000;

/** A time without input, typed in seconds. */
export function SecondsInput({
  label,
  ms,
  onChange,
}: {
  label: string;
  ms: number;
  onChange(ms: number): void;
}): ReactElement {
  return (
    <NumberInput
      label={label}
      className="seconds"
      value={Math.round(ms / TENTH_MS)}
      decimals={1}
      step={10}
      min={1}
      max={DAY_MS / TENTH_MS}
      unit="s"
      onChange={(tenths) => onChange(tenths * TENTH_MS)}
    />
  );
}

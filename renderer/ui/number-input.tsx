import { useContext, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { sumOf } from '@shared/base/sums';
import { clamp } from '@shared/raster/rect';
import { leaveOnKeys, Mixed, MIXED, type Control } from './inputs';
import { changeFinished } from './signal';

interface NumberProps extends Omit<Control<number>, 'value'> {
  value: number | undefined;
  min: number;
  max: number;
  step?: number;
  /** Digits after the point. The value and its range are then in units of the last. */
  decimals?: number;
  /** Shown inside the box, before and after the number. */
  prefix?: string;
  unit?: string;
  placeholder?: string;
  /** The box may be left empty. */
  onClear?(): void;
}

const PLAIN_NUMBER = /^-?\d+([.,]\d+)?$/;
const LONGEST_SUM = 64;

/**
 * A number, or a sum. It reports valid numbers as they are typed. On leaving, it works a sum out and brings it into
 * range; what is no sum puts back the number from before.
 */
export function NumberInput(props: NumberProps): ReactElement {
  const {
    label,
    onChange,
    onClear,
    min,
    max,
    step = 1,
    decimals = 0,
    prefix,
    unit,
    disabled,
    className = '',
  } = props;
  const mixed = useContext(Mixed);
  const value = mixed ? undefined : props.value;
  const [typed, setTyped] = useState<string>();
  const before = useRef(value);
  const shown = (units: number): number => units / 10 ** decimals;
  // Through the decimal digits, since 1.005 * 100 is just under 100.5.
  const unitsIn = (text: string): number => Number((sumOf(text) * 10 ** decimals).toPrecision(14));
  const report = (wanted: number): void => {
    const allowed = clamp(Math.sign(wanted) * Math.round(Math.abs(wanted)), min, max) + 0;
    if (Number.isFinite(allowed) && allowed !== value) onChange(allowed);
  };
  const finish = (): void => {
    if (typed?.trim()) report(Number.isNaN(unitsIn(typed)) ? (before.current ?? NaN) : unitsIn(typed));
    else if (typed !== undefined) onClear?.();
    setTyped(undefined);
    changeFinished.raise();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') finish();
    if (!direction) return leaveOnKeys('Enter', 'Escape')(event);
    event.preventDefault();
    setTyped(undefined);
    if (!mixed) report((value ?? 0) + direction * step * (event.shiftKey ? 10 : 1));
  };
  return (
    <span className={`input number-input ${className}`} aria-disabled={disabled}>
      {prefix && <span aria-hidden>{prefix}</span>}
      <input
        role="spinbutton"
        inputMode="decimal"
        aria-label={label}
        aria-valuenow={value && shown(value)}
        aria-valuemin={shown(min)}
        aria-valuemax={shown(max)}
        value={typed ?? (value === undefined ? '' : shown(value).toFixed(decimals))}
        placeholder={mixed ? MIXED : props.placeholder}
        maxLength={LONGEST_SUM}
        disabled={disabled}
        onFocus={(event) => event.target.select()}
        onChange={({ target }) => {
          if (typed === undefined) before.current = value;
          setTyped(target.value);
          const units = unitsIn(target.value);
          if (PLAIN_NUMBER.test(target.value) && units >= min && units <= max) report(units);
        }}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
      {unit && <span aria-hidden>{unit}</span>}
    </span>
  );
}

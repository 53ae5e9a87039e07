import type { LucideIcon } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { clamp } from '@shared/raster/rect';
import { changeFinished } from './signal';

/**
 * `label` is the accessible name; wrap the control in a `Property` to show it too. A control that changes
 * continuously ends the undo gesture when the user is done with it.
 */
interface Control<Value> {
  label: string;
  value: Value;
  onChange(value: NoInfer<Value>): void;
  disabled?: boolean;
  className?: string;
}

export interface Option<Value> {
  value: Value;
  label: string;
  icon?: LucideIcon;
}

const NAME_LENGTH = 200;

function leaveOnKeys(...keys: string[]) {
  return (event: KeyboardEvent<HTMLElement>): void => {
    if (
      keys.includes(event.key) &&
      !event.nativeEvent.isComposing &&
      !event.currentTarget.closest('dialog, form')
    )
      event.currentTarget.blur();
  };
}

export function TextInput({
  label,
  value,
  onChange,
  className = '',
  maxLength = NAME_LENGTH,
  ...rest
}: Control<string> & { placeholder?: string; maxLength?: number; autoFocus?: boolean }): ReactElement {
  return (
    <input
      className={`input ${className}`}
      aria-label={label}
      value={value}
      maxLength={maxLength}
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      onBlur={changeFinished.raise}
      onKeyDown={leaveOnKeys('Enter', 'Escape')}
      {...rest}
    />
  );
}

export function TextArea({
  label,
  value,
  onChange,
  className = '',
  rows = 3,
  maxLength = LIMITS.textLength,
  ...rest
}: Control<string> & { placeholder?: string; rows?: number; maxLength?: number }): ReactElement {
  return (
    <textarea
      className={`input ${className}`}
      aria-label={label}
      value={value}
      rows={rows}
      maxLength={maxLength}
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      onBlur={changeFinished.raise}
      onKeyDown={leaveOnKeys('Escape')}
      {...rest}
    />
  );
}

interface NumberProps extends Control<number> {
  min: number;
  max: number;
  step?: number;
  /** Digits after the point. The value and its range are then in units of the last. */
  decimals?: number;
  /** Shown inside the box, before and after the number. */
  prefix?: string;
  unit?: string;
}

/** A number. It reports valid values as they are typed, and brings others into range on leaving. */
export function NumberInput({
  label,
  value,
  onChange,
  min,
  max,
  step = 1,
  decimals = 0,
  prefix,
  unit,
  disabled,
  className = '',
}: NumberProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const report = (wanted: number): void => {
    const allowed = clamp(Math.round(wanted), min, max);
    if (Number.isFinite(allowed) && allowed !== value) onChange(allowed);
  };
  const unitsIn = (text: string): number => Number(text.replace(',', '.')) * 10 ** decimals;
  const shown = (units: number): number => units / 10 ** decimals;
  const finish = (): void => {
    if (typed?.trim()) report(unitsIn(typed));
    setTyped(undefined);
    changeFinished.raise();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') finish();
    if (!direction) return leaveOnKeys('Enter', 'Escape')(event);
    event.preventDefault();
    setTyped(undefined);
    report(value + direction * step * (event.shiftKey ? 10 : 1));
  };
  return (
    <span className={`input number-input ${className}`} aria-disabled={disabled}>
      {prefix && <span aria-hidden>{prefix}</span>}
      <input
        role="spinbutton"
        inputMode="numeric"
        aria-label={label}
        aria-valuenow={shown(value)}
        aria-valuemin={shown(min)}
        aria-valuemax={shown(max)}
        value={typed ?? shown(value).toFixed(decimals)}
        disabled={disabled}
        onFocus={(event) => event.target.select()}
        onChange={({ target }) => {
          setTyped(target.value);
          const number = unitsIn(target.value);
          if (/^-?\d+([.,]\d+)?$/.test(target.value) && number >= min && number <= max) report(number);
        }}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
      {unit && <span aria-hidden>{unit}</span>}
    </span>
  );
}

export function Select<Value extends string | number>({
  label,
  value,
  onChange,
  options,
  disabled,
  className = '',
}: Control<Value> & { options: readonly Option<Value>[] }): ReactElement {
  const choose = (text: string): void => {
    const option = options.find((candidate) => String(candidate.value) === text);
    if (option) onChange(option.value);
    changeFinished.raise();
  };
  return (
    <select
      className={`input ${className}`}
      aria-label={label}
      value={value}
      disabled={disabled}
      onChange={(event) => choose(event.target.value)}
    >
      {!options.some((option) => option.value === value) && (
        <option value={value} disabled>
          {value}
        </option>
      )}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

/** It shows its own label. */
export function Checkbox({
  label,
  value,
  onChange,
  disabled,
  className = '',
}: Control<boolean>): ReactElement {
  return (
    <label className={`checkbox ${className}`}>
      <input
        type="checkbox"
        checked={value}
        disabled={disabled}
        onChange={({ target }) => {
          onChange(target.checked);
          changeFinished.raise();
        }}
      />
      {label}
    </label>
  );
}

export function Slider({
  label,
  value,
  onChange,
  min,
  max,
  step = 1,
  disabled,
  className = '',
}: Omit<NumberProps, 'prefix' | 'unit' | 'decimals'>): ReactElement {
  return (
    <input
      type="range"
      className={`slider ${className}`}
      aria-label={label}
      {...{ value, min, max, step, disabled }}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      onPointerUp={changeFinished.raise}
      onBlur={changeFinished.raise}
    />
  );
}

/** One of a few options, side by side. An option with an icon shows only that. */
export function Segmented<Value extends string>({
  label,
  value,
  onChange,
  options,
  disabled,
  className = '',
}: Control<Value> & { options: readonly Option<Value>[] }): ReactElement {
  const choose = (chosen: string): void => {
    if (chosen) onChange(chosen as Value);
    changeFinished.raise();
  };
  return (
    <ToggleGroup.Root
      type="single"
      className={`segmented ${className}`}
      aria-label={label}
      value={value}
      disabled={disabled}
      onValueChange={choose}
    >
      {options.map(({ value: own, label: name, icon: Icon }) => (
        <ToggleGroup.Item key={own} value={own} aria-label={name} title={Icon && name}>
          {Icon ? <Icon size={14} aria-hidden /> : name}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

import type { LucideIcon } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import { createContext, useContext, type KeyboardEvent, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { changeFinished } from './signal';

/**
 * `label` is the accessible name; wrap the control in a `Property` to show it too. A control that changes
 * continuously ends the undo gesture when the user is done with it.
 */
export interface Control<Value> {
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

/** True around controls whose subjects do not agree. They show "Mixed" instead of any one's value. */
export const Mixed = createContext(false);
export const MIXED = 'Mixed';

export function optionsOf(items: readonly { id: string; name: string }[]): Option<string>[] {
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

export function leaveOnKeys(...keys: string[]): (event: KeyboardEvent<HTMLElement>) => void {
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
  maxLength = LIMITS.nameLength,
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
      {...(useContext(Mixed) && { value: '', placeholder: MIXED })}
    />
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
  const mixed = useContext(Mixed);
  const choose = (text: string): void => {
    const option = options.find((candidate) => String(candidate.value) === text);
    if (option) onChange(option.value);
    changeFinished.raise();
  };
  return (
    <select
      className={`input ${className}`}
      aria-label={label}
      value={mixed ? MIXED : value}
      disabled={disabled}
      onChange={(event) => choose(event.target.value)}
    >
      {(mixed || !options.some((option) => option.value === value)) && (
        <option value={mixed ? MIXED : value} disabled>
          {mixed ? MIXED : value}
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
  const mixed = useContext(Mixed);
  return (
    <label className={`checkbox ${className}`}>
      <input
        type="checkbox"
        ref={(box) => void (box && (box.indeterminate = mixed))}
        checked={value && !mixed}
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
}: Control<number> & { min: number; max: number; step?: number }): ReactElement {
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
  if (useContext(Mixed)) return <Select {...{ label, value, onChange, options, disabled, className }} />;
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

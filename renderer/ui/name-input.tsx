import { useRef, type ReactElement } from 'react';
import { attempt } from './toasts';

interface NameInputProps {
  label: string;
  name: string;
  autoFocus?: boolean;
  /** May refuse the name with a `UserError`; the box then shows the old one again. */
  onRename(name: string): void;
  onLeave?(byKey: boolean): void;
}

const NAME_LENGTH = 200;

/** A name that changes once it is complete: on Enter or on leaving, and not on Escape. */
export function NameInput({ label, name, autoFocus, onRename, onLeave }: NameInputProps): ReactElement {
  const byKey = useRef(false);
  return (
    <input
      key={name}
      className="input"
      aria-label={label}
      defaultValue={name}
      maxLength={NAME_LENGTH}
      spellCheck={false}
      autoFocus={autoFocus}
      onFocus={({ target }) => {
        byKey.current = false;
        target.select();
      }}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        if (event.key === 'Escape') event.currentTarget.value = name;
        event.preventDefault();
        byKey.current = true;
        event.currentTarget.blur();
      }}
      onBlur={({ target }) => {
        const typed = target.value.trim();
        target.value = name;
        if (typed && typed !== name) void attempt(() => onRename(typed));
        onLeave?.(byKey.current);
      }}
    />
  );
}

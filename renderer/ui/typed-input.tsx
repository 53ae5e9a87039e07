import { useState, type ReactElement } from 'react';
import { messageOf } from '@shared/base/errors';
import { TextArea, TextInput } from './inputs';

interface Props {
  label: string;
  text: string;
  placeholder?: string;
  /** With this, it takes several lines. */
  rows?: number;
  /** May refuse the text with a `UserError`. */
  onChange(text: string): void;
}

const LONGEST = 8_000_000;

/** A value that is typed as a text. What cannot be read stays in the box, with the reason, until it is left. */
export function TypedInput({ text, rows, onChange, ...rest }: Props): ReactElement {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const change = (changed: string): void => {
    try {
      onChange(changed);
      setTyped({ text: changed });
    } catch (error) {
      setTyped({ text: changed, fault: messageOf(error) });
    }
  };
  const props = { ...rest, value: typed?.text ?? text, onChange: change };
  return (
    <div className="stack spacer typed-input" onBlur={() => setTyped(undefined)}>
      {rows ? <TextArea {...props} rows={rows} maxLength={LONGEST} /> : <TextInput {...props} />}
      {typed?.fault && <p role="alert">{typed.fault}</p>}
    </div>
  );
}

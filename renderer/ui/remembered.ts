import { create } from 'zustand';

const PREFIX = 'glowdot: ';
const useChanges = create<Record<string, unknown>>(() => ({}));

/** A preference of this user's window, such as a panel's width. Where storage is refused, it lasts until the window closes. */
export function recall<Value>(key: string): Value | undefined {
  if (key in useChanges.getState()) return useChanges.getState()[key] as Value | undefined;
  try {
    return (JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: number | boolean | undefined): void {
  useChanges.setState({ [key]: value });
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value ?? null));
  } catch {
    // It is kept above.
  }
}

export function useRemembered<Value extends number | boolean>(
  key: string,
): [Value | undefined, (value: Value | undefined) => void] {
  useChanges((changes) => changes[key]);
  return [recall<Value>(key), (value) => remember(key, value)];
}

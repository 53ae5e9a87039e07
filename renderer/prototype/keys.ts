import type { Input } from '@shared/project/behaviour';

const BUTTON_KEYS = ['Enter', 'Backspace', ...'123456789'];
const KNOB_KEYS: readonly (readonly [left: string, right: string])[] = [
  ['ArrowLeft', 'ArrowRight'],
  ['ArrowDown', 'ArrowUp'],
];
const KEY_SIGNS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ' ': 'Space',
};

export function spellKey(key: string): string {
  return KEY_SIGNS[key] ?? (key.length === 1 ? key.toUpperCase() : key);
}

/** The keys of each input, by its id: a button's own or else the next free one, and two arrows for a knob. */
export function keysOf(inputs: readonly Input[]): Map<string, readonly string[]> {
  const free = BUTTON_KEYS.filter((key) => !inputs.some((input) => input.key === key));
  const arrows = [...KNOB_KEYS];
  return new Map(
    inputs.map(({ id, kind, key, button }): [string, readonly string[]] => {
      if (kind === 'knob') return [id, arrows.shift() ?? []];
      // A long press is its button's key, held.
      const own = key ?? (button === undefined ? free.shift() : undefined);
      return [id, own === undefined ? [] : [own]];
    }),
  );
}

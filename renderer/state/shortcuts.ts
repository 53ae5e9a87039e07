import { isDialogOpen, isTyping } from '../ui/focus';
import { currentActions, isEnabled, runAction } from './actions';

const IS_MAC = navigator.userAgent.includes('Mac');
const MAC_SIGNS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };
/** Keys that a focused control uses itself. */
const CONTROL_KEYS = /^(Enter| |Tab|Home|End|Arrow.*)$/;
const KEYS_BY_CODE: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=',
};

/** A shortcut as this system writes it. */
export function spellShortcut(shortcut: string): string {
  const parts = shortcut.replace('Arrow', '').split('+');
  return IS_MAC
    ? parts.map((part) => MAC_SIGNS[part] ?? part).join('')
    : parts.join('+').replace('Mod', 'Ctrl');
}

export function matchesShortcut(shortcut: string, event: KeyboardEvent): boolean {
  const parts = shortcut.split('+');
  // Shift, Alt and other scripts change `key`, so the key's place counts unless it typed a Latin letter.
  const byPlace = /^[a-z]$/i.test(event.key)
    ? ''
    : (KEYS_BY_CODE[event.code] ?? event.code.replace(/^(Key|Digit)/, ''));
  return (
    [event.key, byPlace].some((key) => key.toLowerCase() === parts.at(-1)?.toLowerCase()) &&
    parts.includes('Mod') === (IS_MAC ? event.metaKey : event.ctrlKey) &&
    parts.includes('Shift') === event.shiftKey &&
    parts.includes('Alt') === event.altKey
  );
}

function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (isTyping(target) || target.matches('select')) return true;
  if (key.startsWith('Arrow')) return target.matches('input, [role=tab], [role=radio], [role=separator]');
  return CONTROL_KEYS.test(key) && target.matches('button, input, a, summary');
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isDialogOpen()) return;
  const commanded = event.ctrlKey || event.metaKey;
  if (!commanded && belongsToControl(event)) return;
  const action = currentActions().find(
    (candidate) =>
      candidate.shortcuts?.some((shortcut) => matchesShortcut(shortcut, event)) && isEnabled(candidate),
  );
  if (!action || action.browserKeys) return;
  if (isTyping(event.target)) {
    if (action.textEdit || CONTROL_KEYS.test(event.key.replace('Enter', ''))) return;
    // What was typed counts before the action runs, as when saving straight from a box.
    (event.target as HTMLElement).blur();
  }
  event.preventDefault();
  runAction(action.id);
}

export function installShortcuts(): void {
  window.addEventListener('keydown', onKeyDown);
}

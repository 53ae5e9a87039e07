// How a pop-up comes and goes, lowered to rules that set its flag and start its timers.
import type { Input } from '../project/behaviour';
import { negated } from '../project/conditions';
import type { PopupScreen } from '../project/popups';
import type { CoreAction, CoreRule } from './core-rules';
import { isUp, popupKey } from './popup-layers';

export interface PopupRules {
  /** What brings it up, or keeps it up for longer. */
  opening: CoreAction[];
  /** In the order in which they are tried. Where one goes to this or another pop-up is still to be lowered. */
  rules: CoreRule[];
  timerCount: number;
}

const raise = (popup: PopupScreen, value: boolean): CoreAction => ({
  kind: 'set',
  field: popupKey(popup),
  value,
});

/** A rule's first Back only closes the pop-up. Leaving for another screen closes it too. */
function withClosing(
  popup: PopupScreen,
  actions: readonly CoreAction[],
  isPopup: (id: string) => boolean,
): CoreAction[] {
  const first = actions.findIndex(
    (action) =>
      action.kind === 'back' || action.kind === 'home' || (action.kind === 'goTo' && !isPopup(action.screen)),
  );
  return actions.flatMap((action, at) =>
    at !== first ? action : action.kind === 'back' ? raise(popup, false) : [raise(popup, false), action],
  );
}

function ownWays(screen: PopupScreen, inputs: readonly Input[], lastTimer: number): CoreRule[] {
  const { id, popup } = screen;
  const closing = { id, conditions: [isUp(screen)], actions: [raise(screen, false)] };
  const rules = (popup.onInput === 'passes' ? [] : inputs).map(({ id: input }): CoreRule => ({
    ...closing,
    when: { kind: 'input', input, turn: 'either' },
    ...(popup.onInput === 'blocks' && { actions: [] }),
    passes: popup.onInput === 'closesAndPasses',
  }));
  if (popup.forMs) rules.push({ ...closing, when: { kind: 'timer', timer: lastTimer } });
  if (!popup.while) return rules;
  const becomes = { kind: 'becomes', held: false } as const;
  rules.push({ ...closing, when: { ...becomes, watched: [isUp(screen), negated(popup.while)] } });
  if (popup.byItself) {
    const actions: CoreAction[] = [{ kind: 'goTo', screen: id }];
    rules.push({ id, when: { ...becomes, watched: [popup.while] }, conditions: [], actions });
  }
  return rules;
}

/** `own` are the designer's rules on it. Its timers are numbered from `firstTimer`. */
export function popupRules(
  screen: PopupScreen,
  own: readonly CoreRule[],
  {
    inputs,
    firstTimer,
    isPopup,
  }: { inputs: readonly Input[]; firstTimer: number; isPopup(id: string): boolean },
): PopupRules {
  const timeouts = [...new Set(own.flatMap(({ when }) => (when.kind === 'timeout' ? when.afterMs : [])))];
  const starts = [...timeouts, ...(screen.popup.forMs ? [screen.popup.forMs] : [])].map(
    (afterMs, at): CoreAction => ({ kind: 'startTimer', timer: firstTimer + at, afterMs }),
  );
  const triggerOf = ({ when }: CoreRule): CoreRule['when'] => {
    if (when.kind === 'enter') return { kind: 'becomes', watched: [isUp(screen)], held: false };
    return when.kind === 'timeout'
      ? { kind: 'timer', timer: firstTimer + timeouts.indexOf(when.afterMs) }
      : when;
  };
  const rules = own.map((rule): CoreRule => ({
    ...rule,
    screen: undefined,
    when: triggerOf(rule),
    conditions: [isUp(screen), ...rule.conditions],
    actions: [...(rule.when.kind === 'input' ? starts : []), ...withClosing(screen, rule.actions, isPopup)],
  }));
  return {
    opening: [raise(screen, true), ...starts],
    rules: [...rules, ...ownWays(screen, inputs, firstTimer + timeouts.length)],
    timerCount: starts.length,
  };
}

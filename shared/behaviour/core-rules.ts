// Rules as the three runtimes know them. `core.ts` lowers the designer's to these.
import type { Rule, RuleAction } from '../project/behaviour';
import type { Condition } from '../project/conditions';

/** How many rules deep one call can set off others. What would come after that is dropped. */
export const CHAIN_DEPTH = 8;

export type CoreTrigger =
  | Exclude<Rule['when'], { kind: 'condition' }>
  /** All of `watched` have come to hold. With `held`, they count as having held before the start. */
  | { kind: 'becomes'; watched: Condition[]; held: boolean }
  | { kind: 'timer'; timer: number };

export type CoreAction =
  | Exclude<RuleAction, { kind: 'goTo' }>
  /** With `forgets`, Back will not return to the screen that it leaves. */
  | { kind: 'goTo'; screen: string; forgets?: boolean }
  | { kind: 'startTimer'; timer: number; afterMs: number }
  /** The idle rules start counting again. */
  | { kind: 'rouse' }
  /** Its actions never change the screen. */
  | { kind: 'if'; conditions: Condition[]; actions: CoreAction[] }
  /** As if the button were pressed again. */
  | { kind: 'press'; input: string }
  /** Steps one unit of a time or a date round, by 1 or -1. */
  | { kind: 'stepUnit'; field: string; unit: SteppedUnit; by: number; dropsSeconds: boolean }
  /** Adds the character that the number field `pick` picks, or else the first, if there is one and the text has room. */
  | { kind: 'type'; field: string; characters: string; pick?: string }
  /** Takes a text's last character away. */
  | { kind: 'erase'; field: string }
  /** Gives a number field the length of a text. */
  | { kind: 'count'; from: string; field: string };

export type SteppedUnit = 'hour' | 'minute' | 'second' | 'year' | 'month' | 'day';

export interface CoreRule {
  /** That of the designer's rule, or of the pop-up, that it comes from. */
  id: string;
  screen?: string;
  when: CoreTrigger;
  conditions: Condition[];
  actions: CoreAction[];
  /** Once it has fired, the rules after it still get their turn. Not for a timeout. */
  passes?: boolean;
}

/** A lowering may write rules that a project cannot store. */
export type LoweredRule = Rule & Pick<CoreRule, 'passes'>;

import { create } from 'zustand';
import type { Rule } from '@shared/project/behaviour';
import { edit, useStudio } from '../state/store';

/** The rules that hold on any screen stand together under this, as a screen's do under its id. */
export const ANY_SCREEN = '';

interface FlowState {
  tab: 'rules' | 'try' | 'wear';
  /** Whose rules are listed; all of them unless given. */
  chosen: string | undefined;
  /** The rule to bring into view. */
  ruleId: string | undefined;
  onModule: boolean;
  untouchedMinutes: number;
}

const START: FlowState = {
  tab: 'rules',
  chosen: undefined,
  ruleId: undefined,
  onModule: false,
  untouchedMinutes: 60,
};

export const useFlow = create<FlowState>(() => START);
export const setFlow: (changes: Partial<FlowState>) => void = useFlow.setState;

useStudio.subscribe((now, before) => {
  if (now.generation !== before.generation) setFlow(START);
  else if (now.revealed !== before.revealed && now.revealed?.rule !== undefined)
    setFlow({ tab: 'rules', chosen: undefined, ruleId: now.revealed.rule });
  else if (now.revealed !== before.revealed && now.revealed?.site?.kind === 'input')
    setFlow({ tab: 'rules' });
});

/** What is typed into one control is one undo step. */
export function changeRule(id: string, recipe: (draft: Rule) => void, gesture?: string): void {
  edit(
    'Change rule',
    ({ rules }) => rules.filter((rule) => rule.id === id).forEach(recipe),
    gesture && `${id} ${gesture}`,
  );
}

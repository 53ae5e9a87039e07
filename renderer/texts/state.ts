import { create } from 'zustand';
import { useStudio } from '../state/store';

interface TextsState {
  /** The key of the row whose glass is shown. */
  key: string | undefined;
  query: string;
  /** Only texts whose translation is missing, outdated or broken, or that have a problem. */
  onlyOpen: boolean;
  /** Only texts that have words, or a translation all the same. */
  onlyWords: boolean;
}

const START: TextsState = { key: undefined, query: '', onlyOpen: false, onlyWords: false };

export const useTexts = create<TextsState>(() => START);
export const setTexts: (changes: Partial<TextsState>) => void = useTexts.setState;

useStudio.subscribe((now, before) => {
  if (now.generation !== before.generation) setTexts(START);
  else if (now.revealed !== before.revealed && now.revealed?.textKey !== undefined)
    setTexts({ ...START, key: now.revealed.textKey });
});

import { useEffect } from 'react';
import { create } from 'zustand';
import type { Appearance } from '@shared/behaviour/appearance';

/** While a design is tried on the module, what it shows. The live mirror sends that instead of the current screen. */
export const useTrial = create<{ appearance?: Appearance }>(() => ({}));

export function mirrorAppearance(appearance: Appearance): void {
  useTrial.setState({ appearance });
}

/** Gives the module back once `on` is false or the component has gone. */
export function useMirroredRun(on: boolean): void {
  useEffect(() => (on ? () => useTrial.setState({ appearance: undefined }) : undefined), [on]);
}

import { create } from 'zustand';
import type { Pattern, Picture } from '@shared/project/assets';
import type { Project } from '@shared/project/project';
import { studio, useStudio } from './store';

interface Place {
  kind: 'picture' | 'pattern';
  id: string;
  frame: number;
  onionSkin: boolean;
}

const START: Place = { kind: 'picture', id: '', frame: 0, onionSkin: false };

/** What the workspace has open. It may name something that undo has since taken away. */
export const usePlace = create<Place>(() => START);

useStudio.subscribe((now, before) => now.generation !== before.generation && usePlace.setState(START));

export function showAsset(kind: Place['kind'], id: string): void {
  usePlace.setState({ kind, id, frame: 0 });
}

export function showFrame(frame: number): void {
  usePlace.setState({ frame });
}

export interface Shown {
  picture?: Picture;
  pattern?: Pattern;
}

export function shownAsset(
  { pictures, patterns }: Project = studio().project,
  { kind, id }: Pick<Place, 'kind' | 'id'> = usePlace.getState(),
): Shown {
  const picture = pictures.find((each) => each.id === id) ?? pictures[0];
  const pattern = patterns.find((each) => each.id === id) ?? patterns[0];
  return pattern && (kind === 'pattern' || !picture) ? { pattern } : { picture };
}

import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { WorkspaceId } from './store';

export interface Workspace {
  id: WorkspaceId;
  label: string;
  icon: LucideIcon;
  View: ComponentType;
}

/** In the top bar's order: Screens, Fonts, Images and patterns, Sequences, Device. */
export const WORKSPACES: readonly Workspace[] = [];

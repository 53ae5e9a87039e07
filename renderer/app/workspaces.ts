import { Cable, Images, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { DeviceWorkspace } from '../device/workspace';
import { PicturesWorkspace } from '../pictures/workspace';
import type { WorkspaceId } from './store';

export interface Workspace {
  id: WorkspaceId;
  label: string;
  icon: LucideIcon;
  View: ComponentType;
}

/** In the top bar's order: Screens, Fonts, Images and patterns, Sequences, Device. */
export const WORKSPACES: readonly Workspace[] = [
  { id: 'pictures', label: 'Images and patterns', icon: Images, View: PicturesWorkspace },
  { id: 'device', label: 'Device', icon: Cable, View: DeviceWorkspace },
];

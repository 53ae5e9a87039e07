import { Cable, Images, Monitor, Type, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { DeviceWorkspace } from '../device/workspace';
import { FontsWorkspace } from '../fonts/workspace';
import { PicturesWorkspace } from '../pictures/workspace';
import { ScreensWorkspace } from '../screens/workspace';
import type { WorkspaceId } from './store';

export interface Workspace {
  id: WorkspaceId;
  label: string;
  icon: LucideIcon;
  View: ComponentType;
}

/** In the top bar's order: Screens, Fonts, Images and patterns, Sequences, Device. */
export const WORKSPACES: readonly Workspace[] = [
  { id: 'screens', label: 'Screens', icon: Monitor, View: ScreensWorkspace },
  { id: 'fonts', label: 'Fonts', icon: Type, View: FontsWorkspace },
  { id: 'pictures', label: 'Images and patterns', icon: Images, View: PicturesWorkspace },
  { id: 'device', label: 'Device', icon: Cable, View: DeviceWorkspace },
];

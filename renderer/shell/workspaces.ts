import {
  Cable,
  Clapperboard,
  Images,
  Languages,
  Monitor,
  Type,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { DeviceWorkspace } from '../device/workspace';
import { FlowWorkspace } from '../flow/workspace';
import { FontsWorkspace } from '../fonts/workspace';
import { PicturesWorkspace } from '../pictures/workspace';
import { ScreensWorkspace } from '../screens/workspace';
import { SequencesWorkspace } from '../sequences/workspace';
import type { WorkspaceId } from '../state/store';
import { TextsWorkspace } from '../texts/workspace';

export interface Workspace {
  id: WorkspaceId;
  label: string;
  /** For the top bar, which is full. */
  short?: string;
  /** Its page of the manual. */
  topic: string;
  icon: LucideIcon;
  View: ComponentType;
}

export const WORKSPACES: readonly Workspace[] = [
  { id: 'screens', label: 'Screens', topic: 'editor', icon: Monitor, View: ScreensWorkspace },
  { id: 'fonts', label: 'Fonts', topic: 'fonts', icon: Type, View: FontsWorkspace },
  {
    id: 'pictures',
    label: 'Pictures and patterns',
    topic: 'pictures',
    short: 'Pictures',
    icon: Images,
    View: PicturesWorkspace,
  },
  { id: 'sequences', label: 'Sequences', topic: 'sequences', icon: Clapperboard, View: SequencesWorkspace },
  { id: 'texts', label: 'Texts', topic: 'languages', icon: Languages, View: TextsWorkspace },
  { id: 'flow', label: 'Flow', topic: 'behaviour', icon: Workflow, View: FlowWorkspace },
  { id: 'device', label: 'Device', topic: 'devices', icon: Cable, View: DeviceWorkspace },
];

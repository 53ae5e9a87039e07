import { useState, type ComponentType, type ReactElement } from 'react';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { currentModule, useStudio } from '../state/store';
import { Tabs } from '../ui/layout';
import { ConnectionTab } from './connection-tab';
import { FlashTab } from './flash/flash-tab';
import { HardwareCheckTab } from './hardware-check/hardware-check-tab';
import { InspectorTab } from './inspector/inspector-tab';
import { ProductionTab } from './production-tab';
import './device.css';

interface DeviceTab {
  id: string;
  label: string;
  View: ComponentType;
  /** For a tab that only some modules have. */
  suits?(module: DisplayModule): boolean;
}

const TABS: readonly DeviceTab[] = [
  { id: 'connection', label: 'Connection', View: ConnectionTab },
  { id: 'flash', label: 'Flash', View: FlashTab, suits: ({ flash }) => flash !== undefined },
  { id: 'inspector', label: 'Inspector', View: InspectorTab },
  { id: 'production', label: 'Production', View: ProductionTab },
  { id: 'check', label: 'Hardware check', View: HardwareCheckTab },
];

export function DeviceWorkspace(): ReactElement {
  const module = useStudio(currentModule);
  const [chosen, choose] = useState('connection');
  const tabs = TABS.filter(({ suits }) => suits?.(module) ?? true);
  return (
    <Tabs
      label="Device"
      tabs={tabs.map(({ id, label, View }) => ({ id, label, content: <View /> }))}
      value={tabs.some(({ id }) => id === chosen) ? chosen : 'connection'}
      onChange={choose}
    />
  );
}

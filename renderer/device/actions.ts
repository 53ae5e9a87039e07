import { Cable, HardDriveDownload, Radio, Square, Zap } from 'lucide-react';
import { registerActions, type Action } from '../state/actions';
import { useStudio } from '../state/store';
import { stopDeviceJob, isBusy, useDeviceJob } from './jobs';
import { setMirror, useMirror } from './mirror';
import { bootContent, program, store, testConnection } from './program';

const idle = (): boolean => !isBusy();

const ACTIONS: readonly Action[] = [
  {
    id: 'device.program',
    label: 'Program',
    icon: Zap,
    shortcuts: ['Mod+Enter'],
    enabled: idle,
    run: program,
  },
  {
    id: 'device.store',
    label: 'Store for power-up…',
    icon: HardDriveDownload,
    shortcuts: ['Mod+Shift+Enter'],
    enabled: () => idle() && bootContent() !== undefined,
    run: () => store(),
  },
  {
    id: 'device.stop',
    label: 'Stop sending',
    icon: Square,
    shortcuts: ['Mod+.'],
    enabled: () => useDeviceJob.getState().job?.progress !== undefined,
    run: stopDeviceJob,
  },
  {
    id: 'device.mirror',
    label: 'Live mirror',
    icon: Radio,
    checked: () => useMirror.getState().on,
    run: () => setMirror(!useMirror.getState().on),
  },
  { id: 'device.test', label: 'Test the connection', icon: Cable, enabled: idle, run: testConnection },
];

registerActions(ACTIONS.map((action) => ({ ...action, menu: 'Device', section: 'program' })));

// Menus follow the studio's state, so they are nudged when what these actions depend on changes.
const nudge = (): void => useStudio.setState({});
useMirror.subscribe((now, before) => now.on !== before.on && nudge());
useDeviceJob.subscribe((now, before) => now.job?.progress?.stage !== before.job?.progress?.stage && nudge());

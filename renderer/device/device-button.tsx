import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { portKind } from '@shared/devices/settings';
import { useSettings } from '../state/connection';
import { useDeviceList } from './device-list';
import { useFlashDoubt } from './flash-doubt';
import { FlashRepair } from './flash-repair';
import { useDeviceJob } from './jobs';
import { useMirror } from './mirror';
import { portName, PortPicker } from './port-picker';

type ConnectionState = readonly [tone: 'good' | 'idle' | 'bad', words: string];

/** A port is open only during a job, so this is the latest evidence and no more. */
function useConnectionState(port: string): ConnectionState {
  const job = useDeviceJob((state) => (state.job?.port === port ? state.job : undefined));
  const mirror = useMirror();
  const { devices, seen } = useDeviceList();
  const { doubt } = useFlashDoubt();
  const listed = devices.some((device) => device.port === port);
  if (job?.progress) return ['good', 'In use'];
  if (mirror.failure) return ['bad', 'Not mirroring'];
  if (doubt) return ['bad', 'Flash needs repair'];
  if (mirror.connected) return ['good', 'Mirroring'];
  if (portKind(port) === 'virtual') return ['good', 'Ready'];
  if (!listed && seen.includes(port)) return ['bad', 'Unplugged'];
  if (job?.failure && !job.stopping) return ['bad', 'Last job failed'];
  if (job?.outcome?.unanswered) return ['bad', 'No answer'];
  if (job?.outcome) return ['good', job.outcome.verdict === 'sent' ? 'Port works' : 'Module answered'];
  return ['idle', listed ? 'Plugged in' : 'Not tried yet'];
}

export function DeviceButton(): ReactElement {
  const { port } = useSettings();
  const [tone, words] = useConnectionState(port);
  const [open, setOpen] = useState(false);
  const name = portName(port);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger
        className="button quiet device-button"
        aria-label={`Device: ${name}, ${words}`}
        title={name}
      >
        <span className={`state-dot ${tone}`} />
        <span className="ellipsis">
          {name.replace(/^\/.*\//, '')} <small className="muted">{words}</small>
        </span>
        <ChevronDown size={13} aria-hidden />
      </Popover.Trigger>
      <Popover.Content
        className="popover device-popover"
        aria-label="Choose a device"
        align="end"
        sideOffset={8}
      >
        <div className="stack">
          <FlashRepair />
          <PortPicker onPicked={() => setOpen(false)} />
        </div>
      </Popover.Content>
    </Popover.Root>
  );
}

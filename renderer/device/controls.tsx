import { X, Zap } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { portKind } from '@shared/devices/settings';
import { ActionButton, shortcutOf } from '../state/action-controls';
import { getAction, runAction } from '../state/actions';
import { Button, Hint } from '../ui/buttons';
import { attempt } from '../ui/toasts';
import './actions';
import { DeviceButton } from './device-button';
import { followDevices } from './device-list';
import { JobStatus } from './job-status';
import { forgetDeviceJob, isBusy, isPlaying, showPanel, useDeviceJob, type DeviceJob } from './jobs';
import { setMirror } from './mirror';
import { portName } from './port-picker';
import { PowerCycleButton, VirtualGlass } from './virtual-glass';
import './device.css';

function JobPanel({ job }: { job: DeviceJob }): ReactElement {
  const virtual = portKind(job.port) === 'virtual';
  return (
    <div className="stack">
      <div className="row">
        <strong className="ellipsis">{job.title}</strong>
        <span className="muted ellipsis">to {virtual ? 'the virtual module' : portName(job.port)}</span>
        <span className="spacer" />
        <Popover.Close className="icon-button" aria-label="Close">
          <X size={14} aria-hidden />
        </Popover.Close>
      </div>
      {virtual && <VirtualGlass />}
      <div aria-live={job.progress ? 'off' : 'polite'}>
        <JobStatus job={job} />
      </div>
      {(virtual || job.progress) && (
        <div className="row">
          {virtual && <PowerCycleButton />}
          <span className="spacer" />
          {job.progress && (
            <Button disabled={job.stopping} onClick={() => runAction('device.stop')}>
              {isPlaying(job.progress) ? 'Stop' : 'Cancel'}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

/** While a job runs it shows how far that is, and brings its panel back. */
function ProgramButton(): ReactElement {
  const busy = useDeviceJob(isBusy);
  const percent = useDeviceJob(({ job }) => Math.round((job?.progress?.fraction ?? 0) * 100));
  return (
    <Hint text="Put the design on the module" shortcut={shortcutOf(getAction('device.program'))}>
      <Button
        tone="primary"
        icon={Zap}
        className="program-button"
        aria-label="Program"
        aria-busy={busy}
        style={busy ? { backgroundSize: `${percent}% 100%` } : undefined}
        onClick={() => (busy ? showPanel(true) : runAction('device.program'))}
      >
        {busy ? `${percent} %` : 'Program'}
      </Button>
    </Hint>
  );
}

/** The top bar's right end: device, live mirror and Program. */
export function DeviceControls(): ReactElement {
  const { job, panelOpen } = useDeviceJob();
  useEffect(followDevices, []);
  // Another project starts with no port in use.
  useEffect(() => () => void attempt(() => Promise.all([setMirror(false), forgetDeviceJob()])), []);
  return (
    <>
      <DeviceButton />
      <ActionButton id={isPlaying(job?.progress) ? 'device.stop' : 'device.mirror'} />
      <Popover.Root open={panelOpen} onOpenChange={showPanel}>
        <Popover.Anchor className="row">
          <ProgramButton />
        </Popover.Anchor>
        <Popover.Content
          className="popover job-panel"
          aria-label="Programming"
          align="end"
          sideOffset={14}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onFocusOutside={(event) => event.preventDefault()}
        >
          {job && <JobPanel job={job} />}
        </Popover.Content>
      </Popover.Root>
    </>
  );
}

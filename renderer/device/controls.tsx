import { X } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { portKind } from '@shared/devices/settings';
import { ActionButton } from '../state/action-controls';
import { runAction } from '../state/actions';
import { useSettings } from '../state/connection';
import { Button } from '../ui/buttons';
import { attempt } from '../ui/toasts';
import './actions';
import { DeviceButton } from './device-button';
import { followDevices } from './device-list';
import { ClockSetting } from './drawing-settings';
import { refreshFlashDoubt } from './flash-doubt';
import { FlashRepair } from './flash-repair';
import { JobStatus } from './job-status';
import { forgetDeviceJob, isPlaying, showPanel, useDeviceJob, type DeviceJob } from './jobs';
import { setMirror } from './mirror';
import { destinationOf, ProgramButton, StoreButton } from './program-buttons';
import { PowerCycleButton, VirtualGlass } from './virtual-glass';
import './device.css';

const SIDEBAR_GAP = 12;

function JobPanel({ job }: { job: DeviceJob }): ReactElement {
  const virtual = portKind(job.port) === 'virtual';
  return (
    <div className="stack">
      <div className="row">
        <strong className="ellipsis">{job.title}</strong>
        <span className="muted ellipsis">to {destinationOf(job.port)}</span>
        <span className="spacer" />
        <Popover.Close className="icon-button" aria-label="Close">
          <X size={14} aria-hidden />
        </Popover.Close>
      </div>
      {virtual && <VirtualGlass />}
      <div aria-live={job.progress ? 'off' : 'polite'}>
        <JobStatus job={job} />
      </div>
      <FlashRepair />
      {!job.progress && <ClockSetting />}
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

/**
 * Where the panel hangs: under the buttons, unless the workspace has its properties there. Then it stands beside
 * them at the foot of the window, clear of the glass too.
 */
function panelAnchor(buttons: HTMLElement | null): DOMRect {
  const { right = 0, bottom = 0 } = buttons?.getBoundingClientRect() ?? {};
  const sidebar = document.querySelector('main .sidebar.right')?.getBoundingClientRect();
  return sidebar?.width
    ? new DOMRect(sidebar.left - SIDEBAR_GAP, sidebar.bottom, 0, 0)
    : new DOMRect(right, bottom, 0, 0);
}

/** The top bar's right end: device, live mirror, Store and Program. */
export function DeviceControls(): ReactElement {
  const { job, panelOpen } = useDeviceJob();
  const { module, port } = useSettings();
  const buttons = useRef<HTMLDivElement>(null);
  const anchor = useMemo(
    () => ({ current: { getBoundingClientRect: () => panelAnchor(buttons.current) } }),
    [],
  );
  useEffect(followDevices, []);
  useEffect(() => void refreshFlashDoubt(), [module, port]);
  // Another project starts with no port in use.
  useEffect(() => () => void attempt(() => Promise.all([setMirror(false), forgetDeviceJob()])), []);
  return (
    <>
      <DeviceButton />
      <ActionButton id={isPlaying(job?.progress) ? 'device.stop' : 'device.mirror'} />
      <Popover.Root open={panelOpen} onOpenChange={showPanel}>
        <div className="row" ref={buttons}>
          <StoreButton />
          <ProgramButton />
        </div>
        <Popover.Anchor virtualRef={anchor} />
        <Popover.Content
          className="popover job-panel"
          aria-label="Programming"
          align="end"
          sideOffset={12}
          updatePositionStrategy="always"
          onOpenAutoFocus={(event) => event.preventDefault()}
          onPointerDownOutside={(event) => {
            // A second click on Program must leave the progress and its Cancel in view.
            if (event.target instanceof Node && buttons.current?.contains(event.target))
              event.preventDefault();
          }}
          onFocusOutside={(event) => event.preventDefault()}
        >
          {job && <JobPanel job={job} />}
        </Popover.Content>
      </Popover.Root>
    </>
  );
}

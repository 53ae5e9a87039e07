import { HardDriveDownload, Zap } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { findContent } from '@shared/compile/content';
import { portKind } from '@shared/devices/settings';
import { shortcutOf } from '../state/action-controls';
import { getAction, runAction } from '../state/actions';
import { useSettings } from '../state/connection';
import { currentContent, useStudio } from '../state/store';
import { Button, Hint } from '../ui/buttons';
import { isBusy, showPanel, useDeviceJob } from './jobs';
import { portName } from './port-picker';
import { bootContent, storedFor } from './program';

export function destinationOf(port: string): string {
  return portKind(port) === 'virtual' ? 'the virtual module' : portName(port);
}

/** While a job runs it shows how far that is, and brings its panel back. */
export function ProgramButton(): ReactElement {
  const busy = useDeviceJob(isBusy);
  const percent = useDeviceJob(({ job }) => Math.round((job?.progress?.fraction ?? 0) * 100));
  const name = useStudio((state) => findContent(state.project, currentContent(state)).name);
  const verb = useStudio((state) => (currentContent(state).kind === 'sequence' ? 'Play' : 'Show'));
  const purpose = `${verb} “${name}” on ${destinationOf(useSettings().port)} now. Nothing is stored.`;
  return (
    <Hint text={purpose} shortcut={shortcutOf(getAction('device.program'))}>
      <Button
        tone="primary"
        icon={Zap}
        className="program-button two-lines"
        aria-label="Program"
        aria-description={purpose}
        aria-busy={busy}
        style={busy ? { backgroundSize: `${percent}% 100%` } : undefined}
        onClick={() => (busy ? showPanel(true) : runAction('device.program'))}
      >
        <span className="ellipsis">
          {busy ? `${percent} %` : 'Program'}
          {!busy && <small>{`${verb} “${name}”`}</small>}
        </span>
      </Button>
    </Hint>
  );
}

/** Only where there is content for the macro. */
export function StoreButton(): ReactNode {
  const busy = useDeviceJob(isBusy);
  const name = useStudio((state) => {
    const content = bootContent(state);
    return content && findContent(state.project, content).name;
  });
  const { port } = useSettings();
  const occasion = useStudio(({ project }) => storedFor(project));
  if (name === undefined) return null;
  const purpose = `Store “${name}” in ${destinationOf(port)}, ${occasion}. The module then shows it by itself.`;
  return (
    <Hint text={purpose} shortcut={shortcutOf(getAction('device.store'))}>
      <Button
        icon={HardDriveDownload}
        className="store-button two-lines"
        aria-label={`Store ${occasion}`}
        aria-description={purpose}
        disabled={busy}
        onClick={() => runAction('device.store')}
      >
        <span className="ellipsis">
          Store…
          <small className="muted">“{name}”</small>
        </span>
      </Button>
    </Hint>
  );
}

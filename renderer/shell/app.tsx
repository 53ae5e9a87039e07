import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import { useStudio } from '../state/store';
import { DialogHost } from '../ui/dialog';
import { Toasts } from '../ui/toasts';
import { DiskChangeBanner } from './disk-change-banner';
import { FaultBoundary } from './fault-boundary';
import { TopBar } from './top-bar';
import { Welcome } from './welcome';
import { WORKSPACES } from './workspaces';
import './app.css';

function Studio(): ReactElement {
  const workspace = useStudio((state) => WORKSPACES.find(({ id }) => id === state.workspace));
  return (
    <div className="studio">
      <TopBar />
      <DiskChangeBanner />
      <main className="workspace" aria-label={workspace?.label}>
        <h1 className="visually-hidden">{workspace?.label}</h1>
        <FaultBoundary key={workspace?.id}>{workspace && <workspace.View />}</FaultBoundary>
      </main>
    </div>
  );
}

export function App(): ReactElement {
  const generation = useStudio((state) => (state.started ? state.generation : undefined));
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      {generation === undefined ? <Welcome /> : <Studio key={generation} />}
      <DialogHost />
      <Toasts />
    </Tooltip.Provider>
  );
}

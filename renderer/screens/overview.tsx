import { useState, type ReactElement } from 'react';
import { goTo, shownProject, useStudio } from '../state/store';
import { Dialog, openDialog } from '../ui/dialog';
import { TextInput } from '../ui/inputs';
import { VirtualList } from '../ui/virtual-list';
import { ScreenPicture } from './panels/screen-picture';

const COLUMNS = 3;
const ROW_HEIGHT = 112;

function Overview({ onClose }: { onClose(): void }): ReactElement {
  const project = useStudio(shownProject);
  const current = useStudio((state) => state.screenId);
  const [query, setQuery] = useState('');
  const screens = project.screens.filter(({ name }) =>
    name.toLowerCase().includes(query.trim().toLowerCase()),
  );
  const show = (screenId: string): void => {
    goTo({ workspace: 'screens', screenId });
    onClose();
  };
  return (
    <Dialog title="All screens" size="large" onClose={onClose}>
      <div className="stack overview">
        <TextInput label="Find a screen" placeholder="Find a screen" value={query} onChange={setQuery} />
        <VirtualList
          label="All screens"
          count={Math.ceil(screens.length / COLUMNS)}
          rowHeight={ROW_HEIGHT}
          reveal={Math.floor(screens.findIndex(({ id }) => id === current) / COLUMNS)}
        >
          {(row) => (
            <div className="overview-row">
              {screens.slice(row * COLUMNS, (row + 1) * COLUMNS).map((screen) => (
                <button
                  key={screen.id}
                  type="button"
                  className="screen-card"
                  aria-current={screen.id === current}
                  onClick={() => show(screen.id)}
                >
                  <ScreenPicture project={project} screen={screen} />
                  <span className="ellipsis">{screen.name || 'Unnamed screen'}</span>
                </button>
              ))}
            </div>
          )}
        </VirtualList>
      </div>
    </Dialog>
  );
}

export async function openOverview(): Promise<void> {
  await openDialog((close) => <Overview onClose={() => close()} />);
}

import { PictureInPicture2, Power } from 'lucide-react';
import { type ReactElement } from 'react';
import { isPopup } from '@shared/project/popups';
import type { Project, Screen } from '@shared/project/project';
import { ActionButton, ActionContextMenu } from '../../state/action-controls';
import { changeScreen } from '../../state/screen-changes';
import { currentScreen, goTo, shownProject, studio, useStudio } from '../../state/store';
import { Section } from '../../ui/layout';
import { VirtualList, type DropPlace } from '../../ui/virtual-list';
import { SCREEN_MENU } from '../actions';
import { moveScreen } from '../actions/screens';
import { setEditor } from '../editor';
import { useCalmStudio } from '../use-calm-studio';
import { Renamable } from './renamable';
import { ScreenPicture } from './screen-picture';

const ROW_HEIGHT = 72;

const stored = (screenId: string): Screen => currentScreen({ ...studio(), screenId });

interface ThumbnailProps {
  /** In the editor's language. */
  project: Project;
  screen: Screen;
  isCurrent: boolean;
}

function Thumbnail({ project, screen, isCurrent }: ThumbnailProps): ReactElement {
  const { id, name } = screen;
  const atBoot = project.boot?.kind === 'screen' && project.boot.id === id;
  const show = (): void => goTo({ screenId: id, selection: [] });
  return (
    <Renamable
      kind="screen"
      id={id}
      name={name}
      onRename={(renamed) => changeScreen('Rename screen', { ...stored(id), name: renamed })}
    >
      <button
        type="button"
        className="screen-card"
        data-grip
        aria-label={name || 'Unnamed screen'}
        aria-current={isCurrent}
        onClick={show}
        onContextMenu={show}
        onDoubleClick={() => setEditor({ renaming: { kind: 'screen', id } })}
      >
        <ScreenPicture project={project} screen={screen} />
        <span className="row">
          <span className="ellipsis">{name}</span>
          {isPopup(project, id) && <PictureInPicture2 size={11} role="img" aria-label="Pop-up" />}
          {atBoot && <Power size={11} role="img" aria-label="Shown at power-up" />}
        </span>
      </button>
    </Renamable>
  );
}

function ScreenList(): ReactElement {
  const project = shownProject(useCalmStudio());
  const screenId = useStudio((state) => state.screenId);
  const { screens } = project;
  const reorder = (from: number, { index, after }: DropPlace): void => {
    const [screen, gap] = [screens[from], index + (after ? 1 : 0)];
    if (screen) moveScreen(stored(screen.id), gap > from ? gap - 1 : gap);
  };
  return (
    <VirtualList
      label="Screens"
      count={screens.length}
      rowHeight={ROW_HEIGHT}
      reveal={screens.findIndex(({ id }) => id === screenId)}
      onReorder={reorder}
    >
      {(index) => {
        const screen = screens[index];
        return screen && <Thumbnail project={project} screen={screen} isCurrent={screen.id === screenId} />;
      }}
    </VirtualList>
  );
}

export function Thumbnails(): ReactElement {
  return (
    <Section
      title="Screens"
      grow
      tools={['screens.overview', 'screens.copyScreen', 'screens.deleteScreen', 'screens.add'].map((id) => (
        <ActionButton key={id} id={id} />
      ))}
    >
      <ActionContextMenu ids={SCREEN_MENU}>
        <div className="list-frame">
          <ScreenList />
        </div>
      </ActionContextMenu>
    </Section>
  );
}

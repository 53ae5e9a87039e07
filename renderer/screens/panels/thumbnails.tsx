import { Power } from 'lucide-react';
import { memo, useMemo, type ReactElement } from 'react';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { placedElements } from '@shared/project/components';
import type { Screen } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { assetsOf, type ProjectAssets } from '@shared/render/assets';
import { drawEffects, drawElements, isVisible } from '@shared/render/screen';
import { ActionButton, ActionContextMenu } from '../../state/action-controls';
import { changeScreen } from '../../state/screen-changes';
import { goTo, studio, useStudio } from '../../state/store';
import { GlassView } from '../../ui/glass-view';
import { Section } from '../../ui/layout';
import { VirtualList, type DropPlace } from '../../ui/virtual-list';
import { SCREEN_MENU } from '../actions';
import { moveScreen } from '../actions/screens';
import { setEditor, useEditor } from '../editor';
import { useCalmStudio } from '../use-calm-studio';
import { Renamable } from './renamable';

const ROW_HEIGHT = 72;

interface ThumbnailProps {
  screen: Screen;
  module: DisplayModule;
  assets: ProjectAssets;
  isCurrent: boolean;
  atBoot: boolean;
}

const Thumbnail = memo(function Thumbnail({ screen, module, assets, isCurrent, atBoot }: ThumbnailProps) {
  const { id, name } = screen;
  const dots = useMemo(() => {
    const elements = placedElements(studio().project, screen).filter((element) => isVisible(element, assets));
    const drawn = drawElements(new Bitmap(module.profile.width, module.profile.height), elements, assets);
    return drawEffects(drawn, elements, assets, module);
  }, [screen, module, assets]);
  const filter = useEditor((state) => state.filter);
  const show = (): void => goTo({ screenId: id, selection: [] });
  return (
    <Renamable
      kind="screen"
      id={id}
      name={name}
      onRename={(renamed) => changeScreen('Rename screen', { ...screen, name: renamed })}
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
        <GlassView profile={module.profile} dots={dots} filter={filter} />
        <span className="row">
          <span className="ellipsis">{name}</span>
          {atBoot && <Power size={11} role="img" aria-label="Shown at power-up" />}
        </span>
      </button>
    </Renamable>
  );
});

function ScreenList(): ReactElement {
  const { project } = useCalmStudio();
  const screenId = useStudio((state) => state.screenId);
  const { screens, module, boot } = project;
  const reorder = (from: number, { index, after }: DropPlace): void => {
    const [screen, gap] = [screens[from], index + (after ? 1 : 0)];
    if (screen) moveScreen(screen, gap > from ? gap - 1 : gap);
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
        return (
          screen && (
            <Thumbnail
              screen={screen}
              module={getModule(module)}
              assets={assetsOf(project)}
              isCurrent={screen.id === screenId}
              atBoot={boot?.kind === 'screen' && boot.id === screen.id}
            />
          )
        );
      }}
    </VirtualList>
  );
}

export function Thumbnails(): ReactElement {
  return (
    <Section
      title="Screens"
      grow
      tools={['screens.copyScreen', 'screens.deleteScreen', 'screens.add'].map((id) => (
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

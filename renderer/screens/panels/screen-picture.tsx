import { memo, useMemo, type ReactElement } from 'react';
import { moduleOf } from '@shared/modules/registry';
import { amongAll } from '@shared/project/nesting';
import type { Project, Screen } from '@shared/project/project';
import { renderScreen } from '@shared/render/screen';
import { GlassView } from '../../ui/glass-view';
import { useEditor } from '../editor';

interface Props {
  project: Project;
  screen: Screen;
}

/** A screen on a small glass. It is drawn again only when something that it shows may have changed. */
export const ScreenPicture = memo(
  function ScreenPicture({ project, screen }: Props): ReactElement {
    const filter = useEditor((state) => state.filter);
    const module = moduleOf(project);
    const dots = useMemo(
      () => renderScreen(project, module, amongAll(project, screen)),
      [project, module, screen],
    );
    return <GlassView profile={module.profile} dots={dots} filter={filter} />;
  },
  ({ project: old, screen: before }, { project, screen }) =>
    screen === before &&
    project.module === old.module &&
    project.components === old.components &&
    (
      ['fields', 'fonts', 'patterns', 'pictures', 'fallbackFonts', 'sourceDecimal', 'sourceLanguage'] as const
    ).every((key) => project[key] === old[key]),
);

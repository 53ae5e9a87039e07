import { replaceElements } from '@shared/edits/geometry';
import { withItemsFollowed, withTypedLines } from '@shared/edits/items';
import { replaceScreen } from '@shared/edits/screens';
import type { Project } from '@shared/project/project';

/** Types over the items of a screen's menu, as the window does. */
export function typeItems(project: Project, screenId: string, lines: string[], language?: string) {
  const screen = project.screens.find(({ id }) => id === screenId)!;
  const before = screen.elements.find(({ kind }) => kind === 'menu')!;
  const after = withTypedLines(before, language, lines);
  const changed = replaceScreen(project, replaceElements(screen, [after]));
  return withItemsFollowed(changed, { holder: { screen: screenId }, before, after });
}

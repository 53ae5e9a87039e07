import { withEarlierNames } from './code-names';
import { splitPlaces } from './fields';
import type { Project, Screen } from './project';

function withLiteralMenus(screen: Screen, { fields }: Project): Screen {
  const namesField = (item: string): boolean =>
    splitPlaces(item, fields).some((part) => typeof part !== 'string');
  return {
    ...screen,
    elements: screen.elements.map((element) =>
      element.kind === 'menu' && element.items.some(namesField)
        ? { ...element, literalItems: true }
        : element,
    ),
  };
}

/** Version 2 only added keys, so its schema reads a version 1 file. This keeps what that file meant. */
export function fromVersion1(project: Project): Project {
  return withEarlierNames({
    ...project,
    screens: project.screens.map((screen) => withLiteralMenus(screen, project)),
  });
}

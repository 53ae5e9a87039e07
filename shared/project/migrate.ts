import { withEarlierNames } from './code-names';
import { splitPlaces } from './fields';
import { FORMAT_VERSION, type Project, type Screen } from './project';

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

function fromVersion1(project: Project): Project {
  return withEarlierNames({
    ...project,
    firmware: { ...project.firmware, blocking: 'redraw' },
    screens: project.screens.map((screen) => withLiteralMenus(screen, project)),
  });
}

/** Each version only added keys, so today's schema reads every earlier file. This keeps what such a file meant. */
export function migrated(project: Project, version: unknown): Project {
  return version === 1 ? fromVersion1(project) : project;
}

/** A project of version 2, or some keys of one, needs only the new number. */
export function renumbered<Parts extends { version?: unknown }>(parts: Parts): Parts {
  return parts.version === 2 ? { ...parts, version: FORMAT_VERSION } : parts;
}

import type { Field } from './assets';
import { keepingLiterals } from './character-list';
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

/** The fields may be unchecked, as a program sent them. */
function withLiteralCharacters<Parts extends { fields?: Field[] }>(parts: Parts): Parts {
  if (!Array.isArray(parts.fields)) return parts;
  const fields = parts.fields.map((field) =>
    field?.type === 'text' && typeof field.characters === 'string'
      ? { ...field, characters: keepingLiterals(field.characters) }
      : field,
  );
  return { ...parts, fields };
}

/** Each version only added keys, so today's schema reads every earlier file. This keeps what such a file meant. */
export function migrated(project: Project, version: unknown): Project {
  if (version === FORMAT_VERSION) return project;
  return withLiteralCharacters(version === 1 ? fromVersion1(project) : project);
}

/** A project of version 2, or some keys of one, as one of today's. */
export function renumbered<Parts extends { version?: unknown; fields?: Field[] }>(parts: Parts): Parts {
  return parts.version === 2 ? { ...withLiteralCharacters(parts), version: FORMAT_VERSION } : parts;
}

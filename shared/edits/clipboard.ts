import type { Element } from '../project/elements';
import { screenSchema, type Project, type Screen } from '../project/project';
import { freshIds } from '../project/values';
import type { Point } from '../raster/rect';
import { everyElement } from './everywhere';
import { brought, excerptOf } from './excerpts';
import { moved } from './geometry';
import { inGroup, underParent, wholeGroups } from './groups';

/** Copied elements, with the project that they came from, whose assets they may need. */
export interface Clip {
  elements: readonly Element[];
  groups: Screen['groups'];
  source: Project;
}

/** A group comes along only if all its members do. */
export function copyElements(source: Project, screen: Screen, ids: ReadonlySet<string>): Clip {
  const whole = wholeGroups(screen, ids);
  const kept = (group: string | undefined): string | undefined =>
    whole.has(group ?? '') ? group : undefined;
  return {
    elements: screen.elements
      .filter(({ id }) => ids.has(id))
      .map((element) => inGroup(element, kept(element.group))),
    groups: screen.groups
      .filter(({ id }) => whole.has(id))
      .map((group) => underParent(group, kept(group.parent))),
    source,
  };
}

/** Gives out element ids that no screen or component of the project uses. */
export function elementIds(project: Project): (kind: string) => string {
  return freshIds(everyElement(project));
}

/** The screen with copies of the clip's elements on top. */
export function pasteElements(
  project: Project,
  screen: Screen,
  clip: Clip,
  offset: Point,
  nextId = elementIds(project),
): Screen {
  const groupId = freshIds(screen.groups);
  const groupIds = new Map<string | undefined, string>(clip.groups.map(({ id }) => [id, groupId('group')]));
  const groups = clip.groups.map(({ id, name, parent }) =>
    underParent({ id: groupIds.get(id) ?? id, name }, groupIds.get(parent)),
  );
  const copies = clip.elements.map((element) =>
    inGroup({ ...moved(element, offset), id: nextId(element.kind) }, groupIds.get(element.group)),
  );
  return { ...screen, groups: [...screen.groups, ...groups], elements: [...screen.elements, ...copies] };
}

/** The project with what the clip needs and it lacks, and the clip in its ids. `isOwn` says that it was copied from this project. */
export function suppliedFor(project: Project, clip: Clip, isOwn: boolean): { project: Project; clip: Clip } {
  const sheet = { ...screenSchema.parse({ id: 'clip', name: '' }), elements: [...clip.elements] };
  const { project: supplied, screen } = brought(project, excerptOf(clip.source, sheet), { isOwn });
  return { project: supplied, clip: { ...clip, elements: screen?.elements ?? [] } };
}

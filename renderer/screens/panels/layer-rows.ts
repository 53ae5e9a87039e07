import { layerRuns, type LayerPlace } from '@shared/edits/layers';
import { elementName } from '@shared/project/element-names';
import type { Element } from '@shared/project/elements';
import type { Screen } from '@shared/project/project';

export interface LayerRow {
  kind: 'group' | 'element';
  id: string;
  name: string;
  /** The row's element, or a group's members from the top. */
  elements: [Element, ...Element[]];
  collapsed?: boolean;
}

/** The layers from the top, each group's members under its own row. */
export function layerRows(screen: Screen, collapsedGroups: ReadonlySet<string>): LayerRow[] {
  return layerRuns(screen.elements)
    .reverse()
    .flatMap((run) => {
      const [top, ...rest] = run.reverse();
      const members = run.map((element): LayerRow => ({
        kind: 'element',
        id: element.id,
        name: elementName(element),
        elements: [element],
      }));
      const group = screen.groups.find(({ id }) => id === top?.group);
      if (!group || !top) return members;
      const collapsed = collapsedGroups.has(group.id);
      return [
        { kind: 'group', ...group, elements: [top, ...rest], collapsed },
        ...(collapsed ? [] : members),
      ];
    });
}

/** Where the stack takes something that is dropped before or after a row. */
export function placeBeside({ kind, elements, collapsed }: LayerRow, after: boolean): LayerPlace {
  const [top] = elements;
  if (kind === 'element') return { beside: top.id, side: after ? 'below' : 'above', group: top.group };
  if (after && collapsed) return { beside: (elements.at(-1) ?? top).id, side: 'below' };
  return { beside: top.id, side: 'above', group: after ? top.group : undefined };
}

import { groupPath, layerRuns } from '@shared/edits/groups';
import type { LayerPlace } from '@shared/edits/layers';
import { elementName } from '@shared/project/element-names';
import type { Element } from '@shared/project/elements';
import type { Screen } from '@shared/project/project';

export interface LayerRow {
  kind: 'group' | 'element';
  id: string;
  name: string;
  /** The row's element, or a group's members from the top. */
  elements: [Element, ...Element[]];
  /** The groups that it lies in, the outermost first. */
  path: readonly string[];
  collapsed?: boolean;
}

/** The layers from the top, each group's members under its own row. */
export function layerRows({ groups, elements }: Screen, collapsedGroups: ReadonlySet<string>): LayerRow[] {
  const rowsOf = (members: readonly Element[], path: readonly string[]): LayerRow[] =>
    layerRuns(members, groups, path.length)
      .reverse()
      .flatMap((run): LayerRow[] => {
        const [top, ...rest] = [...run].reverse();
        if (!top) return [];
        const id = groupPath(groups, top.group)[path.length];
        if (id === undefined)
          return [{ kind: 'element', id: top.id, name: elementName(top), elements: [top], path }];
        const name = groups.find((group) => group.id === id)?.name ?? '';
        const collapsed = collapsedGroups.has(id);
        return [
          { kind: 'group', id, name, elements: [top, ...rest], path, collapsed },
          ...(collapsed ? [] : rowsOf(run, [...path, id])),
        ];
      });
  return rowsOf(elements, []);
}

/** Where the stack takes something that is dropped before or after a row. */
export function placeBeside({ kind, id, elements, path, collapsed }: LayerRow, after: boolean): LayerPlace {
  const [top] = elements;
  if (kind === 'group' && after && !collapsed) return { beside: top.id, side: 'above', group: id };
  return {
    beside: ((after && elements.at(-1)) || top).id,
    side: after ? 'below' : 'above',
    group: path.at(-1),
  };
}

import { Graph, layout } from '@dagrejs/dagre';
import { goalsOf, originOf } from '@shared/behaviour/flow';
import { listWays, type ListWay } from '@shared/behaviour/settings/ways';
import { describeConditions, describeTrigger } from '@shared/behaviour/wording';
import { popupsOf } from '@shared/project/popups';
import type { Project } from '@shared/project/project';
import type { Point, Rect, Size } from '@shared/raster/rect';
import { ANY_SCREEN } from './state';

export interface Arrow {
  from: string;
  to: string;
  label: string;
}

export interface MapLayout extends Size {
  boxes: Map<string, Rect>;
  arrows: (Arrow & { points: Point[]; labelAt: Point })[];
}

const LABEL_CHARACTERS = 22;
const CHARACTER_PIXELS = 6;
const MARGIN = 20;
const GAP = 18;
const LOOSE_IN_A_ROW = 5;

/** One for each pair of screens. A rule for any screen has one arrow, from a box of its own. */
export function arrowsOf(project: Project): Arrow[] {
  const ids = new Set([ANY_SCREEN, ...project.screens.map(({ id }) => id)]);
  const pairs = new Map<string, { from: string; to: string; triggers: Set<string> }>();
  const link = (from: string, to: string, trigger: string): void => {
    if (to === from || !ids.has(from) || !ids.has(to)) return;
    const key = JSON.stringify([from, to]);
    pairs.set(key, { from, to, triggers: new Set(pairs.get(key)?.triggers).add(trigger) });
  };
  const ways: ListWay[] = [...project.rules, ...project.screens.flatMap(({ id }) => listWays(project, id))];
  for (const rule of ways) {
    const isGuarded = rule.conditions.length > 0 && rule.when.kind !== 'condition';
    const trigger =
      (rule.label ? `Row ${rule.label}` : describeTrigger(project, rule)) + (isGuarded ? ', if…' : '');
    for (const to of goalsOf(project, rule)) link(originOf(project, rule) ?? ANY_SCREEN, to, trigger);
  }
  for (const { id, popup } of popupsOf(project))
    if (popup.while && popup.byItself)
      link(ANY_SCREEN, id, `while ${describeConditions(project, [popup.while])}`);
  return [...pairs.values()].map(({ from, to, triggers }) => {
    const words = [...[...triggers].join(' / ')];
    return {
      from,
      to,
      label:
        words.length > LABEL_CHARACTERS
          ? `${words.slice(0, LABEL_CHARACTERS - 1).join('')}…`
          : words.join(''),
    };
  });
}

/** Linked screens from left to right, and the others in rows below them. */
export function layOutMap(ids: readonly string[], arrows: readonly Arrow[], box: Size): MapLayout {
  const linked = new Set(arrows.flatMap(({ from, to }) => [from, to]));
  // The graph library keeps nodes in a plain object, so they go by number.
  const nodeOf = (id: string): string => `n${ids.indexOf(id)}`;
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: GAP, edgesep: 8, ranksep: 36, marginx: MARGIN, marginy: MARGIN });
  for (const id of ids) if (linked.has(id)) graph.setNode(nodeOf(id), { ...box });
  for (const { from, to, label } of arrows)
    graph.setEdge(nodeOf(from), nodeOf(to), {
      width: label.length * CHARACTER_PIXELS,
      height: 14,
      labelpos: 'c',
    });
  if (linked.size) layout(graph);
  const { width = 0, height = MARGIN } = graph.graph() as Partial<Size>;
  const loose = ids.filter((id) => !linked.has(id));
  const inRow = Math.max(LOOSE_IN_A_ROW, Math.floor(width / (box.width + GAP)));
  const boxes = new Map<string, Rect>();
  for (const id of ids) {
    const at = loose.indexOf(id);
    const centre = at < 0 ? (graph.node(nodeOf(id)) as Point) : undefined;
    const x = centre ? centre.x - box.width / 2 : MARGIN + (at % inRow) * (box.width + GAP);
    const y = centre ? centre.y - box.height / 2 : height + Math.floor(at / inRow) * (box.height + GAP);
    boxes.set(id, { x, y, ...box });
  }
  const all = [...boxes.values()];
  return {
    width: Math.max(width, ...all.map(({ x }) => x + box.width + MARGIN)),
    height: Math.max(height, ...all.map(({ y }) => y + box.height + MARGIN)),
    boxes,
    arrows: arrows.map((arrow) => {
      const { points, x, y } = graph.edge(nodeOf(arrow.from), nodeOf(arrow.to)) as Point & {
        points: Point[];
      };
      return { ...arrow, points, labelAt: { x, y } };
    }),
  };
}

/** An SVG path that runs smoothly from the first point to the last, drawn towards those between. */
export function curveThrough([first, ...rest]: readonly Point[]): string {
  const bends = rest.map((point, at) => {
    const next = rest[at + 1];
    return next
      ? `Q${point.x},${point.y} ${(point.x + next.x) / 2},${(point.y + next.y) / 2}`
      : `L${point.x},${point.y}`;
  });
  return `M${first?.x},${first?.y} ${bends.join(' ')}`;
}

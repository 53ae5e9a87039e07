import type { Rule, RuleAction } from '../project/behaviour';
import { homeOf, isPopup, popupsOf } from '../project/popups';
import type { Project } from '../project/project';
import { listWays } from './settings/ways';
import { canHold, shadowedAmong } from './shadows';

/** A way from one screen to another. */
export interface FlowLink {
  from: string;
  to: string;
  rule: Rule;
}

export interface Flow {
  links: FlowLink[];
  /** By screen id, in how few steps the rules reach it from the first screen. */
  depths: Map<string, number>;
  /** Ids of screens that no rule leads to from the first or plays in a sequence, which only the firmware can show. */
  unreachable: string[];
  /** Ids of screens that no rule leads away from. */
  deadEnds: string[];
}

/** The screen that a rule fires on; none for any. The design starts on its first screen, whatever a start rule names. */
export function originOf(project: Project, { screen, when }: Rule): string | undefined {
  return when.kind === 'start' ? homeOf(project)?.id : screen;
}

/** The rules that can fire on a screen, in the order in which they are tried. A pop-up has only its own. */
export function rulesOn(project: Project, screen: string): Rule[] {
  const from = (origin: string | undefined): Rule[] =>
    project.rules.filter((rule) => originOf(project, rule) === origin);
  const all = [...from(screen), ...(isPopup(project, screen) ? [] : from(undefined))];
  const shadowed = shadowedAmong(project, all);
  return all.filter((rule) => !shadowed.has(rule) && canHold(project, rule));
}

type Move = Extract<RuleAction, { kind: 'goTo' | 'back' }>;

const wentTo = (project: Project, action: RuleAction): string | undefined =>
  action.kind === 'home' ? homeOf(project)?.id : action.kind === 'goTo' ? action.screen : undefined;

/** Where a rule ends up. A pop-up that it brings up is no move. */
export function moveOf(project: Project, { actions }: Rule): Move | undefined {
  const moves = actions.flatMap((action): Move | [] => {
    const screen = wentTo(project, action);
    if (action.kind === 'back') return action;
    return screen === undefined || isPopup(project, screen) ? [] : { kind: 'goTo', screen };
  });
  return moves.at(-1);
}

/** The screen that a rule goes to, and the pop-ups that it brings up. */
export function goalsOf(project: Project, rule: Rule): string[] {
  const move = moveOf(project, rule);
  const popups = rule.actions
    .flatMap((action) => wentTo(project, action) ?? [])
    .filter((id) => isPopup(project, id));
  return [...new Set([...(move?.kind === 'goTo' ? [move.screen] : []), ...popups])];
}

/** The screens that the steps of some sequences show. */
export function screensIn({ sequences }: Project, played: readonly string[]): string[] {
  return sequences
    .filter(({ id }) => played.includes(id))
    .flatMap(({ steps }) => steps.flatMap(({ show }) => (show.kind === 'screen' ? show.screen : [])));
}

export const playedBy = ({ actions }: Rule): string[] =>
  actions.flatMap((action) => (action.kind === 'play' ? action.sequence : []));

export function flowOf(project: Project): Flow {
  const ids = project.screens.map(({ id }) => id);
  const leaving = new Map<string, FlowLink[]>();
  const goesBack = new Set<string>();
  for (const from of ids) {
    const links = [...rulesOn(project, from), ...listWays(project, from)].flatMap((rule) => {
      if (moveOf(project, rule)?.kind === 'back') goesBack.add(from);
      return goalsOf(project, rule).flatMap((to) =>
        to !== from && ids.includes(to) ? { from, to, rule } : [],
      );
    });
    leaving.set(from, links);
  }
  const popups = popupsOf(project);
  const depths = new Map([[homeOf(project)?.id ?? '', 0]]);
  for (const { id, popup } of popups) if (popup.while && popup.byItself) depths.set(id, 1);
  for (const [id, depth] of depths)
    for (const { to } of leaving.get(id) ?? []) if (!depths.has(to)) depths.set(to, depth + 1);
  // A sequence only shows a screen: that screen's rules do not apply meanwhile, and the sequence leaves it by itself.
  const boot = project.boot ?? project.macro;
  const played = [...depths.keys()].flatMap((id) => rulesOn(project, id).flatMap(playedBy));
  const passing = new Set(screensIn(project, boot?.kind === 'sequence' ? [...played, boot.id] : played));
  const staying = ids.filter((id) => depths.has(id) || !passing.has(id));
  const isLeft = (id: string): boolean =>
    goesBack.has(id) ||
    isPopup(project, id) ||
    (leaving.get(id) ?? []).some(({ to }) => !isPopup(project, to));
  return {
    links: [...leaving.values()].flat(),
    depths,
    unreachable: staying.filter((id) => !depths.has(id)),
    deadEnds: ids.length - popups.length > 1 ? staying.filter((id) => !isLeft(id)) : [],
  };
}

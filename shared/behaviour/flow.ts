import type { Rule, RuleAction } from '../project/behaviour';
import type { Condition } from '../project/conditions';
import { asValue } from '../project/fields';
import { languageCodes } from '../project/languages';
import type { Problem } from '../project/problem';
import { hasItemValues } from '../project/items';
import type { Project } from '../project/project';
import { canHold, isShadowed, shadowedAmong } from './shadows';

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

/** The rules that can fire on a screen, in the order in which they are tried. */
export function rulesOn(project: Project, screen: string): Rule[] {
  const { rules } = project;
  const all = [
    ...rules.filter((rule) => rule.screen === screen),
    ...rules.filter((rule) => rule.screen === undefined),
  ];
  const shadowed = shadowedAmong(project, all);
  return all.filter((rule) => !shadowed.has(rule) && canHold(project, rule));
}

/** The action that decides where a rule ends up. */
export function moveOf({ actions }: Rule): Extract<RuleAction, { kind: 'goTo' | 'back' }> | undefined {
  return actions.filter((action) => action.kind === 'goTo' || action.kind === 'back').at(-1);
}

/** The screens that the steps of some sequences show. */
function screensIn({ sequences }: Project, played: readonly string[]): string[] {
  return sequences
    .filter(({ id }) => played.includes(id))
    .flatMap(({ steps }) => steps.flatMap(({ show }) => (show.kind === 'screen' ? show.screen : [])));
}

const playedBy = ({ actions }: Rule): string[] =>
  actions.flatMap((action) => (action.kind === 'play' ? action.sequence : []));

export function flowOf(project: Project): Flow {
  const ids = project.screens.map(({ id }) => id);
  const leaving = new Map<string, FlowLink[]>();
  const goesBack = new Set<string>();
  for (const from of ids) {
    const links = rulesOn(project, from).flatMap((rule) => {
      const move = moveOf(rule);
      if (move?.kind === 'back') goesBack.add(from);
      return move?.kind === 'goTo' && move.screen !== from && ids.includes(move.screen)
        ? { from, to: move.screen, rule }
        : [];
    });
    leaving.set(from, links);
  }
  const depths = new Map(ids.slice(0, 1).map((id) => [id, 0]));
  for (const [id, depth] of depths)
    for (const { to } of leaving.get(id) ?? []) if (!depths.has(to)) depths.set(to, depth + 1);
  // A sequence only shows a screen: that screen's rules do not apply meanwhile, and the sequence leaves it by itself.
  const boot = project.boot ?? project.macro;
  const played = [...depths.keys()].flatMap((id) => rulesOn(project, id).flatMap(playedBy));
  const passing = new Set(screensIn(project, boot?.kind === 'sequence' ? [...played, boot.id] : played));
  const staying = ids.filter((id) => depths.has(id) || !passing.has(id));
  return {
    links: [...leaving.values()].flat(),
    depths,
    unreachable: staying.filter((id) => !depths.has(id)),
    deadEnds: ids.length > 1 ? staying.filter((id) => !leaving.get(id)?.length && !goesBack.has(id)) : [],
  };
}

function valueFault(
  { fields }: Project,
  { field: id, ...rest }: Condition | Extract<RuleAction, { field: string }>,
): string | undefined {
  const field = fields.find((candidate) => candidate.id === id);
  if (!field) return 'a field that the project lacks';
  if ('kind' in rest && hasItemValues(field))
    return `the ${field.type} field "${field.name}", which only firmware can change`;
  if ('by' in rest && field.type === 'text') return `the text field "${field.name}", which cannot be stepped`;
  return 'value' in rest && asValue(field, rest.value) === undefined
    ? `a value that "${field.name}" cannot have`
    : undefined;
}

/** What a rule names that is not there. */
export function ruleFault(project: Project, { screen, when, conditions, actions }: Rule): string | undefined {
  const lacks = (
    what: string,
    items: readonly { id: string }[],
    id: string | undefined,
  ): string | undefined =>
    id === undefined || items.some((item) => item.id === id) ? undefined : `${what} that the project lacks`;
  const actionFault = (action: RuleAction): string | undefined => {
    switch (action.kind) {
      case 'goTo':
        return lacks('a screen', project.screens, action.screen);
      case 'play':
        return lacks('a sequence', project.sequences, action.sequence);
      case 'event':
        return lacks('an event', project.events, action.event);
      case 'language':
        return lacks(
          'a language',
          languageCodes(project).map((id) => ({ id })),
          action.language,
        );
      case 'set':
      case 'step':
        return valueFault(project, action);
      case 'back':
      case 'brightness':
        return undefined;
    }
  };
  return [
    lacks('a screen', project.screens, screen),
    when.kind === 'input' ? lacks('an input', project.inputs, when.input) : undefined,
    ...conditions.map((condition) => valueFault(project, condition)),
    ...actions.map(actionFault),
  ].find(Boolean);
}

/** Why a rule never fires, and what to do about it. */
export function ruleDoubt(project: Project, rule: Rule): string | undefined {
  if (!canHold(project, rule))
    return 'never fires, since its conditions can never all hold. Correct them, or delete the rule.';
  return isShadowed(project, rule)
    ? 'never fires, since an earlier rule always takes its place. Move it up, or give the earlier one a condition.'
    : undefined;
}

/** Unreachable screens and dead ends are not among them, since firmware may show any screen. */
export function ruleProblems(project: Project): Problem[] {
  return project.rules.flatMap((rule, at): Problem | [] => {
    const fault = ruleFault(project, rule);
    const place = { rule: rule.id, ...(rule.screen !== undefined && { screen: rule.screen }) };
    if (fault)
      return {
        severity: 'error',
        message: `Rule ${at + 1} uses ${fault}. Correct or delete the rule.`,
        ...place,
      };
    const doubt = ruleDoubt(project, rule);
    return doubt ? { severity: 'warning', message: `Rule ${at + 1} ${doubt}`, ...place } : [];
  });
}

// Rules that set each other off without end are found by running them, so none is named that would come to rest.
import { valuesMeeting } from '../project/conditions';
import type { FieldValues } from '../project/fields';
import { languageCodes } from '../project/languages';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { withId } from '../project/references';
import { coreOf } from './core';
import { CHAIN_DEPTH, type CoreRule } from './core-rules';
import { Run } from './run';

/** Far enough to go round any likely loop twice. */
const FOLLOWED_DEPTH = 8 * CHAIN_DEPTH;
const MOST_TRIED = 200;

const conditionsOf = ({ when, conditions }: CoreRule): CoreRule['conditions'] => [
  ...(when.kind === 'becomes' ? when.watched : []),
  ...conditions,
];

class Probe extends Run {
  protected override mostDepth = FOLLOWED_DEPTH;
  /** None while values are put in place, which fires nothing. */
  private fired: { id: string; depth: number }[] | undefined;

  /** The ids of the rules that fire once `rule` has, if they go on past the depth. */
  provoke(rule: CoreRule, values: FieldValues): string[] {
    const { project } = this.core;
    this.fired = undefined;
    this.settling(() => {
      this.values = values;
      this.screen = rule.screen ?? this.screen;
      const fitting = languageCodes(project).find((code) => {
        this.spoken = code;
        return this.applies({ ...rule, conditions: conditionsOf(rule) });
      });
      this.spoken = fitting ?? project.sourceLanguage;
    });
    if (!this.applies({ ...rule, conditions: conditionsOf(rule) })) return [];
    const fired = (this.fired = [{ id: rule.id, depth: 0 }]);
    this.settling(() => super.fire(rule));
    return fired.some(({ depth }) => depth >= CHAIN_DEPTH) ? fired.map(({ id }) => id) : [];
  }

  protected override fire(rule: CoreRule): void {
    this.fired?.push({ id: rule.id, depth: this.depth });
    if (this.fired) super.fire(rule);
  }
}

function problemOf(project: Project, ids: readonly string[], isLoop: boolean): Problem {
  const rules = project.rules.flatMap(({ id }, at) =>
    ids.includes(id) ? { id, words: `rule ${at + 1}` } : [],
  );
  const popups = ids
    .flatMap((id) => withId(project.screens, id) ?? [])
    .map(({ name }) => `the pop-up "${name}"`);
  const named = new Intl.ListFormat('en-GB').format([...rules.map(({ words }) => words), ...popups]);
  const fault = isLoop ? 'set each other off in a loop' : 'set each other off in a chain that is too long';
  return {
    severity: 'warning',
    message: `${named.charAt(0).toUpperCase()}${named.slice(1)} ${fault}, which is cut off after ${CHAIN_DEPTH} steps. Give one of them a condition that ends it.`,
    ...(rules[0] && { rule: rules[0].id }),
  };
}

export function loopProblems(project: Project): Problem[] {
  const { rules, project: lowered } = coreOf(project);
  const chained = rules.filter(({ when }) => when.kind === 'enter' || when.kind === 'becomes');
  if (!chained.length) return [];
  const probe = new Probe(project);
  const meeting = (some: readonly CoreRule[]): FieldValues =>
    valuesMeeting(some.flatMap(conditionsOf), lowered.fields);
  const entering = chained.filter(({ when }) => when.kind === 'enter');
  // Each rule is tried among the samples, and among values that suit as many of the others as can be.
  const suiting = [chained, [...chained].reverse(), entering].map((some): FieldValues =>
    Object.assign({}, ...some.slice(0, MOST_TRIED).map((rule) => meeting([rule]))),
  );
  const named = new Set<string>();
  return chained.slice(0, MOST_TRIED).flatMap((rule) => {
    const own = meeting([rule]);
    const fired = [{}, ...suiting]
      .map((values) => probe.provoke(rule, { ...values, ...own }))
      .find(({ length }) => length);
    if (!fired) return [];
    const repeated = fired.filter((id, at) => fired.indexOf(id) < at);
    const ids = [...new Set(repeated.length ? repeated : fired)];
    if (ids.every((id) => named.has(id))) return [];
    for (const id of ids) named.add(id);
    return problemOf(project, ids, repeated.length > 0);
  });
}

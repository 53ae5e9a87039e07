import { canCompare, canCopy } from '../project/alike-fields';
import type { Rule, RuleAction } from '../project/behaviour';
import { placedElements } from '../project/components';
import type { Condition } from '../project/conditions';
import { elementName } from '../project/element-names';
import { isEffect } from '../project/elements';
import { asValue } from '../project/fields';
import { hasItemValues } from '../project/items';
import { languageCodes } from '../project/languages';
import { popupsOf, type PopupScreen } from '../project/popups';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { withId } from '../project/references';
import { moveOf, rulesOn } from './flow';
import { loopProblems } from './loops';
import { listWays } from './settings/ways';
import { canHold, isShadowed } from './shadows';

const NO_FIELD = 'a field that the project lacks';

const lacks = (what: string, items: readonly { id: string }[], id: string | undefined): string | undefined =>
  id === undefined || withId(items, id) ? undefined : `${what} that the project lacks`;

const languageFault = (project: Project, code: string | undefined): string | undefined =>
  code === undefined || languageCodes(project).includes(code)
    ? undefined
    : 'a language that the project lacks';

function pairFault({ fields }: Project, ids: [string, string], fit: typeof canCopy): string | undefined {
  const [one, other] = ids.map((id) => withId(fields, id));
  if (!one || !other) return NO_FIELD;
  const unlike =
    one.type === 'choice' && other.type === 'choice'
      ? 'have other options, or in another order'
      : 'hold different kinds of value';
  return fit(one, other) ? undefined : `"${one.name}" and "${other.name}" together, which ${unlike}`;
}

function valueFault(
  { fields }: Project,
  user: Extract<Condition | RuleAction, { field: string }>,
): string | undefined {
  const field = withId(fields, user.field);
  if (!field) return NO_FIELD;
  if ('kind' in user && hasItemValues(field))
    return `the ${field.type} field "${field.name}", which only firmware can change`;
  if ('by' in user && field.type === 'text') return `the text field "${field.name}", which cannot be stepped`;
  return 'value' in user && asValue(field, user.value) === undefined
    ? `a value that "${field.name}" cannot have`
    : undefined;
}

/** What a condition names that is not there, or cannot be compared. */
export function conditionFault(project: Project, condition: Condition): string | undefined {
  if ('language' in condition) return languageFault(project, condition.language);
  return 'other' in condition
    ? pairFault(project, [condition.field, condition.other], canCompare)
    : valueFault(project, condition);
}

function actionFault(project: Project, action: RuleAction): string | undefined {
  switch (action.kind) {
    case 'goTo':
      return lacks('a screen', project.screens, action.screen);
    case 'play':
      return lacks('a sequence', project.sequences, action.sequence);
    case 'event':
      return lacks('an event', project.events, action.event);
    case 'language':
      return languageFault(project, action.language);
    case 'copy':
      return pairFault(project, [action.from, action.field], canCopy);
    case 'confirm':
      return lacks('a field', project.fields, action.field);
    case 'set':
    case 'step':
      return valueFault(project, action);
    case 'back':
    case 'home':
    case 'brightness':
      return undefined;
  }
}

/** What a rule names that is not there. */
export function ruleFault(project: Project, { screen, when, conditions, actions }: Rule): string | undefined {
  return [
    lacks('a screen', project.screens, screen),
    when.kind === 'input' ? lacks('an input', project.inputs, when.input) : undefined,
    ...conditions.map((condition) => conditionFault(project, condition)),
    ...actions.map((action) => actionFault(project, action)),
  ].find(Boolean);
}

/** Why a rule never fires, and what to do about it. */
export function ruleDoubt(project: Project, rule: Rule): string | undefined {
  if (rule.when.kind === 'condition' && !rule.conditions.length)
    return 'never fires, since it has no condition to become true. Give it one.';
  if (!canHold(project, rule))
    return 'never fires, since its conditions can never all hold. Correct them, or delete the rule.';
  return isShadowed(project, rule)
    ? 'never fires, since an earlier rule always takes its place. Move it up, or give the earlier one a condition.'
    : undefined;
}

function popupProblems(project: Project, screen: PopupScreen): Problem[] {
  const { id, name, popup } = screen;
  const fault = popup.while && conditionFault(project, popup.while);
  const closes = popup.onInput === 'closes' || popup.onInput === 'closesAndPasses';
  const goes =
    (popup.forMs ?? popup.while) !== undefined ||
    (closes && project.inputs.length > 0) ||
    [...rulesOn(project, id), ...listWays(project, id)].some((rule) => moveOf(project, rule));
  const effects = placedElements(project, screen).filter((element) => isEffect(element) && !element.hidden);
  const warnings = [
    ...(goes ? [] : ['never goes once it is up. Give it a time, a condition, or an input that closes it.']),
    ...effects.map(
      (effect) =>
        `cannot run the module's effect "${elementName(effect)}", which is left out. Use a drawn element.`,
    ),
  ];
  const problem = (severity: Problem['severity'], words: string): Problem => ({
    severity,
    message: `The pop-up "${name}" ${words}`,
    screen: id,
  });
  return [
    ...(fault ? [problem('error', `uses ${fault}. Correct its condition.`)] : []),
    ...warnings.map((words) => problem('warning', words)),
  ];
}

/** Unreachable screens and dead ends are not among them, since firmware may show any screen. */
export function ruleProblems(project: Project): Problem[] {
  const own = project.rules.flatMap((rule, at): Problem | [] => {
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
  return [
    ...own,
    ...popupsOf(project).flatMap((popup) => popupProblems(project, popup)),
    ...loopProblems(project),
  ];
}

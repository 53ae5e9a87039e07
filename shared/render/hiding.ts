// What a module's effects keep from being seen: the dots under them, and what rules show while they hold the module.
import { stepped } from '../behaviour/field-store';
import { goalsOf, moveOf, playedBy, rulesOn, screensIn } from '../behaviour/flow';
import { describeDuration } from '../behaviour/wording';
import type { DisplayModule } from '../module-contract/display-module';
import type { Rule, RuleAction } from '../project/behaviour';
import { conditionsOf, ownerOf, placedElements } from '../project/components';
import { elementName } from '../project/element-names';
import { isEffect, type PlacedElement } from '../project/elements';
import type { FieldValues } from '../project/fields';
import { inLanguage, languageCodes } from '../project/languages';
import { placesTooMany } from '../project/nesting';
import { isPopup, popupsOf } from '../project/popups';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { withId } from '../project/references';
import { waitOf } from '../protocol/program';
import { Bitmap } from '../raster/bitmap';
import { intersect } from '../raster/rect';
import { assetsOf } from './assets';
import { checkElements } from './problems';
import { drawEffects, drawElements, visibleElements } from './screen';
import { trialValues, typefaceShowing } from './widest';

const blankGlass = ({ profile }: DisplayModule): Bitmap => new Bitmap(profile.width, profile.height);

/** Each effect with the topmost of `suspects` whose dots it replaces, as it does whatever its place among the layers. */
function coveredBy(
  project: Project,
  module: DisplayModule,
  shown: readonly PlacedElement[],
  suspects: readonly PlacedElement[],
  values?: FieldValues,
): { effect: PlacedElement; hidden: PlacedElement }[] {
  const effects = shown.filter(isEffect);
  if (!effects.length || !suspects.length) return [];
  const assets = assetsOf(project, values);
  const drawn = drawElements(blankGlass(module), shown, assets);
  return effects.flatMap((effect) => {
    const lost = drawn.clone().blit(drawEffects(drawn.clone(), [effect], assets, module), 0, 0, 'clear');
    const area = lost.inkBounds();
    if (!area) return [];
    const isHidden = (element: PlacedElement): boolean =>
      drawElements(blankGlass(module), [{ ...element, blend: 'set' }], assets, area).dots.some(
        (lit, at) => lit && lost.dots[at],
      );
    const hidden = suspects
      .filter((element) => intersect(element, area))
      .reverse()
      .find(isHidden);
    return hidden ? { effect, hidden } : [];
  });
}

export function coverProblems(
  project: Project,
  module: DisplayModule,
  shown: readonly PlacedElement[],
): Problem[] {
  return coveredBy(project, module, shown, shown).map(({ effect, hidden }) => ({
    severity: 'warning',
    message: `"${elementName(effect)}" hides dots of "${elementName(hidden)}", since the module draws it over everything. Move one of them.`,
    element: ownerOf(effect),
  }));
}

interface Hold {
  ms: number;
  effect: PlacedElement;
  screen: Screen;
}

/** The longest that a screen's effects keep the module from taking commands, in any language and with any values. */
function holdOf(project: Project, module: DisplayModule, screen: Screen): Hold | undefined {
  const holds = languageCodes(project).flatMap((code) => {
    const shown = inLanguage(project, code);
    const effects = placedElements(shown, withId(shown.screens, screen.id) ?? screen)
      .filter(isEffect)
      .filter(
        (effect) =>
          !effect.hidden &&
          !checkElements(shown, module, [effect]).some(({ severity }) => severity === 'error'),
      );
    const each = effects.map((effect) => {
      const trials = [
        undefined,
        ...trialValues(effect, shown, typefaceShowing(effect, assetsOf(shown))).slice(0, 1),
      ];
      const times = trials.map((values) =>
        waitOf(module.effects.compile([effect], blankGlass(module), assetsOf(shown, values)).start),
      );
      return { effect, ms: Math.max(...times) };
    });
    const [longest] = each.sort((a, b) => b.ms - a.ms);
    return longest ? { ...longest, screen, ms: each.reduce((sum, { ms }) => sum + ms, 0) } : [];
  });
  return holds.sort((a, b) => b.ms - a.ms)[0];
}

const moves = ({ kind }: RuleAction): boolean => kind === 'goTo' || kind === 'back' || kind === 'home';

/** Whether a later action takes away what an earlier one put on the glass. */
function undoes(later: RuleAction, earlier: RuleAction): boolean {
  if (moves(earlier)) return moves(later);
  if ('field' in earlier)
    return 'field' in later && later.kind !== 'confirm' && later.field === earlier.field;
  return later.kind === earlier.kind && (later.kind === 'brightness' || later.kind === 'language');
}

/** The screens that a rule can leave showing, when it fires on `from`. */
function endsOf(project: Project, rule: Rule, from: string): string[] {
  const move = moveOf(project, rule);
  if (move?.kind !== 'back') return [move?.screen ?? from];
  const leadsHere = (each: Rule): boolean =>
    each.actions.some((action) => action.kind === 'goTo' && action.screen === from);
  return project.rules.filter(leadsHere).flatMap(({ screen }) => screen ?? []);
}

/** How soon after the screen appears a timeout can take away again what the rule shows. */
function undoneAfter(project: Project, rule: Rule, from: string): number {
  const firesMs = rule.when.kind === 'timeout' ? rule.when.afterMs : 0;
  const stays = endsOf(project, rule, from).includes(from);
  const popups = popupsOf(project).filter(({ id }) => stays && goalsOf(project, rule).includes(id));
  const times = endsOf(project, rule, from).flatMap((end) =>
    rulesOn(project, end).flatMap(({ when, actions }) => {
      if (when.kind !== 'timeout') return [];
      // Timeouts start again at an input or on another screen, and otherwise run on.
      const dueMs = end === from ? when.afterMs : firesMs + when.afterMs;
      const shows = rule.actions.filter((action) => end !== from || !moves(action));
      return dueMs > firesMs && actions.some((later) => shows.some((earlier) => undoes(later, earlier)))
        ? dueMs
        : [];
    }),
  );
  return Math.min(...times, ...popups.map(({ popup }) => firesMs + (popup.forMs ?? Infinity)));
}

/** The values that a rule gives, starting from the samples. */
function valuesAfter({ fields }: Project, { actions }: Rule): FieldValues {
  return actions.reduce<FieldValues>((values, action) => {
    const field = 'field' in action && withId(fields, action.field);
    if (field && action.kind === 'set') return { ...values, [field.id]: action.value };
    return field && action.kind === 'step'
      ? { ...values, [field.id]: stepped(field, values, action.by, action.wrap) }
      : values;
  }, {});
}

/** Why an effect keeps from sight an element that the rule makes visible. */
function coverFault(project: Project, module: DisplayModule, rule: Rule, screen: Screen): string | undefined {
  const values = valuesAfter(project, rule);
  if (!Object.keys(values).length) return undefined;
  const [before, shown] = [visibleElements(project, screen), visibleElements(project, screen, values)];
  const appearing = shown.filter((element) => conditionsOf(element).length && !withId(before, element.id));
  const [covered] = coveredBy(project, module, shown, appearing, values);
  return (
    covered &&
    `shows "${elementName(covered.hidden)}" under "${elementName(covered.effect)}", which the module draws over everything. Move one of them.`
  );
}

/** The screens that sequences show while `screen` is the current one, whose rules and timeouts still apply. */
function playedOver(project: Project, screen: Screen): string[] {
  const players = project.rules.filter(
    (rule) => playedBy(rule).length && endsOf(project, rule, rule.screen ?? screen.id).includes(screen.id),
  );
  return screensIn(project, players.flatMap(playedBy));
}

function describeHold({ effect, screen, ms }: Hold): string {
  return `"${elementName(effect)}" on "${screen.name}" holds the module for up to ${describeDuration(Math.round(ms / 100) * 100)}`;
}

/** Pop-ups that a condition brings up, with no rule to blame, and whose time runs out during the hold. */
function hiddenPopupProblems(project: Project, hold: Hold): Problem[] {
  return popupsOf(project).flatMap(({ id, name, popup: { byItself, forMs = Infinity } }): Problem | [] => {
    if (!byItself || forMs > hold.ms) return [];
    const message = `The pop-up "${name}" may never be seen: ${describeHold(hold)}, and it goes after ${describeDuration(forMs)}. Lengthen that time, or shorten or remove the effect.`;
    return { severity: 'warning', message, screen: id };
  });
}

/** Rules and pop-ups that an effect can keep off the glass. */
export function hiddenRuleProblems(project: Project, module: DisplayModule): Problem[] {
  if (placesTooMany(project) || !(project.rules.length || popupsOf(project).length)) return [];
  const screens = project.screens.filter(
    (screen) => !isPopup(project, screen.id) && placedElements(project, screen).some(isEffect),
  );
  const holds = (module.plain ? [] : screens)
    .flatMap((screen) => holdOf(project, module, screen) ?? [])
    .filter(({ ms }) => ms > 0)
    .sort((a, b) => b.ms - a.ms);
  const faults = (holds.length ? project.screens : []).flatMap((screen) => {
    const shown = isPopup(project, screen.id) ? [] : [screen.id, ...playedOver(project, screen)];
    const hold = holds.find((each) => shown.includes(each.screen.id));
    if (!hold) return [];
    return rulesOn(project, screen.id).flatMap((rule) => {
      const undoneMs = undoneAfter(project, rule, screen.id);
      if (undoneMs > hold.ms) return [];
      const fault = `may never be seen: ${describeHold(hold)}, and a timeout takes away what the rule shows after ${describeDuration(undoneMs)}. Lengthen that timeout, or shorten or remove the effect.`;
      return { rule, screen: hold.screen, fault };
    });
  });
  const covers = project.rules.flatMap((rule) =>
    screens.flatMap((screen) => {
      const endsHere = endsOf(project, rule, rule.screen ?? screen.id).includes(screen.id);
      const fault = endsHere && coverFault(project, module, rule, screen);
      return fault ? { rule, screen, fault } : [];
    }),
  );
  const ofRules = [...faults, ...covers].map(({ rule, screen, fault }): Problem => ({
    severity: 'warning',
    message: `Rule ${project.rules.indexOf(rule) + 1} ${fault}`,
    rule: rule.id,
    screen: screen.id,
  }));
  const distinct = new Map(ofRules.map((problem) => [problem.message, problem]));
  return [...distinct.values(), ...(holds[0] ? hiddenPopupProblems(project, holds[0]) : [])];
}

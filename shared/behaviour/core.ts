// What the designer uses, lowered once to the small core that `Run`, the C and the Python all know.
import { isKept } from '../project/alike-fields';
import type { Field } from '../project/assets';
import { holds } from '../project/conditions';
import { startLanguageOf } from '../project/languages';
import { popupsOf } from '../project/popups';
import type { Project } from '../project/project';
import { isSettingsList } from '../project/settings-rows';
import type { CoreAction, CoreRule, LoweredRule } from './core-rules';
import { withPopupLayers } from './popup-layers';
import { popupRules } from './popup-rules';
import { withListsLowered } from './settings';

export interface Core {
  /** For drawing. It has the design's screens and fields in their order, and hidden fields after those. */
  project: Project;
  /** In the order in which they are tried. */
  rules: CoreRule[];
  /** By a pop-up's id, what brings it up. */
  openings: ReadonlyMap<string, CoreAction[]>;
  timerCount: number;
  /** The fields of which firmware learns that a rule has changed or confirmed them: all of the design's own, or none. */
  reported: readonly Field[];
}

/** A condition rule watches its conditions. What holds for the samples has not become true. */
function withWatching(project: Project, { when, ...rule }: LoweredRule): CoreRule {
  if (when.kind === 'start') return { ...rule, when, screen: undefined };
  if (when.kind !== 'condition') return { ...rule, when };
  const held = rule.conditions.every((each) => holds(each, project.fields, {}, startLanguageOf(project)));
  return { ...rule, when: { kind: 'becomes', watched: rule.conditions, held }, conditions: [] };
}

/** A logo is a screen that a start rule goes to and that has a timeout. Back returns neither to it nor to before it. */
function withLogosForgotten(rules: readonly CoreRule[]): CoreRule[] {
  const first = rules
    .flatMap(({ when, actions }) => (when.kind === 'start' ? actions : []))
    .flatMap((action) => (action.kind === 'goTo' ? action.screen : []));
  const logos = first.filter((id) =>
    rules.some(({ screen, when }) => screen === id && when.kind === 'timeout'),
  );
  return rules.map((rule) => {
    if (rule.when.kind !== 'start' && !logos.some((id) => id === rule.screen)) return rule;
    const actions = rule.actions.map((action) =>
      action.kind === 'goTo' ? { ...action, forgets: true } : action,
    );
    return { ...rule, actions };
  });
}

/** What a condition brings up is to be seen, even on a glass that idling has dimmed or blanked. */
function withRousing({ idle }: Project, rule: CoreRule): CoreRule {
  const shows = rule.actions.some(({ kind }) => kind === 'goTo' || kind === 'play');
  const rouses = shows && rule.when.kind === 'becomes' && (idle.dim ?? idle.blank);
  return rouses ? { ...rule, actions: [{ kind: 'rouse' }, ...rule.actions] } : rule;
}

/** Whether firmware is told of changed fields, whatever `firmware.reportsChanges` says. */
export function mustReport({ fields, rules, screens }: Project): boolean {
  const rows = screens
    .flatMap(({ elements }) => elements.filter(isSettingsList))
    .flatMap(({ entries }) => entries);
  return (
    fields.some(isKept) ||
    rows.some(({ does }) => does.kind === 'edit') ||
    rules.some(({ actions }) => actions.some(({ kind }) => kind === 'confirm'))
  );
}

function lower(design: Project): Core {
  const lists = withListsLowered(design);
  const project = withPopupLayers(lists.project);
  const popups = popupsOf(project);
  const isPopup = (id: string | undefined): boolean => popups.some((popup) => popup.id === id);
  const own = withLogosForgotten(project.rules.map((rule) => withWatching(project, rule)));
  const all = [...lists.rules.editing, ...own, ...lists.rules.browsing];
  const openings = new Map<string, CoreAction[]>();
  const ordered = [
    ...all.filter(({ screen }) => screen !== undefined && !isPopup(screen)),
    ...all.filter(({ screen }) => screen === undefined),
  ];
  let { timerCount } = lists;
  for (const popup of popups) {
    const onIt = all.filter(({ screen }) => screen === popup.id);
    const lowered = popupRules(popup, onIt, { inputs: project.inputs, firstTimer: timerCount, isPopup });
    openings.set(popup.id, lowered.opening);
    ordered.unshift(...lowered.rules);
    timerCount += lowered.timerCount;
  }
  const opened = (action: CoreAction): CoreAction[] =>
    (action.kind === 'goTo' ? openings.get(action.screen) : undefined) ?? [action];
  const rules = [...lists.rules.first, ...ordered]
    .map((rule) => withRousing(project, rule))
    .map((rule) => ({ ...rule, actions: rule.actions.flatMap(opened) }));
  return {
    project,
    rules,
    openings,
    timerCount,
    reported: project.firmware.reportsChanges || mustReport(project) ? design.fields : [],
  };
}

const known = new WeakMap<Project, Core>();

export function coreOf(design: Project): Core {
  const core = known.get(design) ?? lower(design);
  known.set(design, core);
  return core;
}

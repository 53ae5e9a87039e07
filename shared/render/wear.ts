import { idlingAfter } from '../behaviour/idle';
import type { DisplayModule } from '../module-contract/display-module';
import type { IdleRules } from '../project/behaviour';
import { isPopup } from '../project/popups';
import type { Project, Screen } from '../project/project';
import type { Point, Size } from '../raster/rect';
import { drawAppearance } from './appearance';
import { visibleElements } from './screen';

const HOUR_MS = 3_600_000;
/** What a screen is taken to get unless the designer says, and all such screens together at most. */
const PASSING_HOURS = 0.1;
const ALL_PASSING_HOURS = 4;

/** One object, so that renderings stay cached. */
const NO_VALUES = {};

/** How long each dot is lit in a day, row by row, in hours at full brightness. */
export interface Wear extends Size {
  hours: Float32Array;
  most: number;
}

/** The screen that the panel rests on: the first that shows something, and that no timeout is sure to leave. */
function restingScreen(project: Project): Screen | undefined {
  const isLeft = ({ id }: Screen): boolean =>
    project.rules.some(
      ({ screen, when, conditions, actions }) =>
        screen === id &&
        when.kind === 'timeout' &&
        when.afterMs < PASSING_HOURS * HOUR_MS &&
        !conditions.length &&
        actions.some(
          (action) =>
            action.kind === 'back' ||
            action.kind === 'home' ||
            (action.kind === 'goTo' && action.screen !== id && !isPopup(project, action.screen)),
        ),
    );
  const showing = project.screens.filter(
    (screen) => !isPopup(project, screen.id) && visibleElements(project, screen).length,
  );
  return showing.find((screen) => !isLeft(screen)) ?? showing[0];
}

/** Each screen's hours a day, in the project's order. Unless told, the one it rests on gets what the others leave. */
export function hoursShown(project: Project): number[] {
  const { screens } = project;
  const resting = restingScreen(project);
  const passing = Math.min(PASSING_HOURS, ALL_PASSING_HOURS / screens.length);
  const left = screens.reduce(
    (hours, screen) => hours - (screen === resting ? 0 : (screen.hoursPerDay ?? passing)),
    24,
  );
  return screens.map((screen) => screen.hoursPerDay ?? (screen === resting ? Math.max(0, left) : passing));
}

interface Spell {
  brightness: number;
  shift: Point;
  /** Its part of the whole time. */
  share: number;
}

/** What idle rules make of a stretch without input, less the time that the glass is blank. */
function spellsOf(idle: IdleRules, stretchMs: number): Spell[] {
  const spells = new Map<string, Spell>();
  for (let atMs = 0; atMs < stretchMs;) {
    const { brightness, shift, blank, lastsMs } = idlingAfter(idle, atMs);
    if (blank) break;
    const key = `${brightness} ${shift.x} ${shift.y}`;
    const share = (spells.get(key)?.share ?? 0) + Math.min(lastsMs, stretchMs - atMs) / stretchMs;
    spells.set(key, { brightness, shift, share });
    atMs += lastsMs;
  }
  return [...spells.values()];
}

/** With the fields' samples, in one language. `untouchedMs` is how long the panel is left alone at a time. */
export function wearOf(project: Project, module: DisplayModule, untouchedMs: number, language: string): Wear {
  const { width, height } = module.profile;
  const hours = new Float32Array(width * height);
  const byStretch = new Map<number, Spell[]>();
  const add = (screen: Screen, shownHours: number, { brightness: most, shift, share }: Spell): void => {
    const show = { kind: 'screen', screen: screen.id, values: NO_VALUES } as const;
    const wanted = Math.min(screen.brightness, most);
    const { view, brightness } = drawAppearance(project, module, {
      show,
      language,
      brightness: wanted,
      shift,
    });
    const worn = (shownHours * share * brightness) / 100;
    const { dots } = view.shown;
    for (let at = 0; at < dots.length; at++) if (dots[at]) hours[at] = (hours[at] ?? 0) + worn;
  };
  hoursShown(project).forEach((shownHours, at) => {
    const stretchMs = Math.min(untouchedMs, shownHours * HOUR_MS);
    const spells = byStretch.get(stretchMs) ?? spellsOf(project.idle, stretchMs);
    byStretch.set(stretchMs, spells);
    const screen = project.screens[at];
    if (screen) for (const spell of spells) add(screen, shownHours, spell);
  });
  return { width, height, hours, most: hours.reduce((most, each) => Math.max(most, each), 0) };
}

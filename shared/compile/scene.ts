import { equalBytes } from '../base/bytes';
import { UserError } from '../base/errors';
import { planKeptCharacters, planUserCharacters } from '../fonts/user-characters';
import type { UserCharacter } from '../module-contract/controls';
import type { DisplayModule } from '../module-contract/display-module';
import type { CompiledEffects } from '../module-contract/effects';
import { ownerOf } from '../project/components';
import { isEffect, type PlacedElement } from '../project/elements';
import type { Problem } from '../project/problem';
import { switchesPower, type Project } from '../project/project';
import { wireBytes } from '../protocol/link';
import type { Checkpoint, Program, Step } from '../protocol/program';
import { intersect, toBands, type Rect } from '../raster/rect';
import { assetsOf } from '../render/assets';
import { checkScreen } from '../render/problems';
import { effectOf, visibleElements } from '../render/screen';
import type { View } from '../render/timeline';
import { withoutClockSetting } from './clock';
import { Cells, pictureOf } from './search/cells';
import { plainWrites } from './search/paint';
import { pricesFor } from './search/prices';
import type { Target } from './target';

/** A view that has passed its checks, with its effects compiled or, in plain drawing, made part of `drawn`. */
export interface Scene extends View {
  /** The visible drawn elements. */
  elements: readonly PlacedElement[];
  effects?: CompiledEffects;
  /** Where the effects are. */
  effectAreas: readonly Rect[];
  /** Starts again the effects that other commands disturb. */
  restart: readonly Step[];
  warnings: Problem[];
}

function refuse({ message }: Problem, where: string): never {
  const remedyAt = message.lastIndexOf('. ');
  const [reason, remedy] =
    remedyAt < 0
      ? [message, 'Correct that first.']
      : [message.slice(0, remedyAt + 1), message.slice(remedyAt + 2)];
  throw new UserError(`Screen "${where}": ${reason}`, remedy);
}

export function sceneOf(project: Project, module: DisplayModule, view: View): Scene {
  const { screen, values } = view;
  if (!screen) return { ...view, elements: [], effectAreas: [], restart: [], warnings: [] };
  const warnings = checkScreen(project, module, screen, values);
  const error = warnings.find(({ severity }) => severity === 'error');
  if (error) refuse(error, screen.name);
  const visible = visibleElements(project, screen, values);
  if (module.plain)
    return { ...view, drawn: view.shown, elements: visible, effectAreas: [], restart: [], warnings };
  const effects = visible.filter(isEffect);
  const compiled = effects.length
    ? module.effects.compile(
        effects,
        view.drawn,
        assetsOf(project, values),
        projectCharacters(project, module),
      )
    : undefined;
  const restarting = effects.filter((element) => effectOf(module, element)?.restarts);
  return {
    ...view,
    elements: visible.filter((element) => !isEffect(element)),
    effects: compiled,
    effectAreas: effects
      .filter((element) => !restarting.includes(element))
      .map((element) => (effectOf(module, element)?.wholeGlass ? view.drawn.bounds : toBands(element))),
    restart:
      compiled?.start.filter(({ sources }) => restarting.some(({ id }) => sources?.includes(id))) ?? [],
    warnings,
  };
}

/** `steps`, which are sent while a scene's effects run, and what those then need. */
export function besideEffects({ restart }: Scene, steps: readonly Step[]): Step[] {
  return steps.length ? [...steps, ...restart] : [];
}

/** Steps from one scene to another with the same effects that leave those running; `undefined` if none can. */
export function redrawBeside({ module, link }: Target, from: Scene, to: Scene): Step[] | undefined {
  if (!from.effects || !to.effects) return undefined;
  const { start, moving } = to.effects;
  const bytesOf = (steps: Program): Uint8Array => wireBytes(link, withoutClockSetting(steps));
  if (!equalBytes(bytesOf(from.effects.start), bytesOf(start))) return undefined;
  const steps = plainWrites(pricesFor(module, link), Cells.of(from.drawn), pictureOf(to.drawn));
  const taken = [...from.effectAreas, ...to.effectAreas, ...moving];
  return steps.some(({ area }) => area && taken.some((other) => intersect(area, other))) ? undefined : steps;
}

export function checkpointOf({ shown, effects }: Scene, brightness: number): Checkpoint {
  return { dots: shown, moving: effects?.moving ?? [], brightness };
}

/** Names, in each step that draws, the elements whose boxes it touches. */
export function attribute(steps: Program, { elements }: Scene): Step[] {
  return steps.map((step) => {
    const { area } = step;
    if (!area || step.sources) return step;
    return { ...step, sources: elements.filter((element) => intersect(element, area)).map(ownerOf) };
  });
}

/** The user characters of the project's downloaded fonts. Plain drawing has none. */
export function projectCharacters(project: Project, { profile, plain }: DisplayModule): UserCharacter[] {
  return plain ? [] : planUserCharacters(project, profile).characters;
}

/** What a job defines. One that starts from a picture counts on an earlier stream, except for what module text may print. */
export function charactersFor(
  project: Project,
  module: DisplayModule,
  scenes: readonly Scene[],
  isUpdate: boolean,
): UserCharacter[] {
  if (!isUpdate) return projectCharacters(project, module);
  return scenes.some(({ effects }) => effects)
    ? planKeptCharacters(project.fonts, module.profile).characters
    : [];
}

export function defineCharacters({ controls }: DisplayModule, characters: readonly UserCharacter[]): Step[] {
  return characters.length ? (controls.defineCharacters?.(characters, false) ?? []) : [];
}

/** The design as it runs on this module, whose tube may go off with the power whatever the project says. */
export function withPowerRule(project: Project, { controls }: DisplayModule): Project {
  return controls.power?.always ? { ...project, powerOff: true } : project;
}

/** What opening leaves undone, if the design may have left the tube switched off. */
export function powerOnSteps(project: Project, { controls }: DisplayModule): Step[] {
  return (switchesPower(project) && controls.power?.afterOpening) || [];
}

/** Opens the module, whose tube the design may have left switched off. */
export function openingSteps(project: Project, { module, link }: Pick<Target, 'module' | 'link'>): Step[] {
  return [...module.controls.open(link), ...powerOnSteps(project, module)];
}

/** The steps that take the glass from one level to another. */
export function changeBrightness({ controls }: DisplayModule, from: number | undefined, to: number): Step[] {
  return from === to ? [] : controls.brightness(to);
}

/** The level that `Controls.open` leaves. */
export const FULL_BRIGHTNESS = 100;

/** Firmware that prints a downloaded font would find it missing. */
export function undownloadedFontWarnings(project: Project, { profile, plain }: DisplayModule): Problem[] {
  if (!plain || !planUserCharacters(project, profile).characters.length) return [];
  const message =
    "Plain drawing downloads no fonts. Screens are still exact, but firmware cannot print the project's user characters.";
  return [{ severity: 'warning', message }];
}

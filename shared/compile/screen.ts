import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { Project, Screen } from '../project/project';
import { checked } from '../protocol/program';
import { Bitmap, type Rows } from '../raster/bitmap';
import { movingElements } from '../render/motion';
import { nearestLevel, screenView } from '../render/timeline';
import type { Compiled } from './job';
import {
  attribute,
  changeBrightness,
  charactersFor,
  checkpointOf,
  defineCharacters,
  FULL_BRIGHTNESS,
  openingSteps,
  sceneOf,
} from './scene';
import { blankGlass, type Target } from './target';
import { compileBatch } from './batch';

/** The picture that a job starts from. */
export function startingPicture({ profile }: DisplayModule, rows: Rows): Bitmap {
  const picture = Bitmap.fromRows(rows);
  if (picture.width === profile.width && picture.height === profile.height) return picture;
  throw new UserError(
    `The picture to start from is ${picture.width}x${picture.height} dots, and the ${profile.name} has ${profile.width}x${profile.height}.`,
    "Give one of the glass's own size.",
  );
}

/** With `from`, only what differs from that picture at full brightness. */
export function compileScreen(
  project: Project,
  target: Target,
  screen: Screen,
  from?: Bitmap,
): Pick<Compiled, 'program' | 'warnings' | 'moving'> {
  const { module } = target;
  const scene = sceneOf(project, module, screenView(project, module, screen));
  const brightness = nearestLevel(module.profile, screen.brightness);
  const characters = charactersFor(project, module, [scene], Boolean(from));
  const change = { from: from ?? blankGlass(module), to: scene.drawn, times: 1 };
  const updates = compileBatch(target, [change], { characters, spare: !from });
  const steps = [
    ...(from ? [] : openingSteps(project, target)),
    ...changeBrightness(module, FULL_BRIGHTNESS, brightness),
    ...defineCharacters(module, characters),
    ...updates.flatMap(({ prepare, show }) => [...prepare, ...attribute(show, scene)]),
    ...(scene.effects?.start ?? []),
  ];
  return {
    program: checked(steps, checkpointOf(scene, brightness)),
    warnings: scene.warnings,
    moving: movingElements(project, screen),
  };
}

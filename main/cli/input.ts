import { Option, type Command } from 'commander';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { readProject } from '@shared/modules/read-project';
import { adjustmentsSchema, type Adjustments } from '@shared/project/assets';
import { looksLikeProject, PROJECT_EXTENSION } from '@shared/project/file';
import type { Content, Project, Screen } from '@shared/project/project';
import { readUserFile } from '../services/files/disk';
import { isPicture, projectFromPicture } from '../services/pictures/picture-project';
import { moduleOption, UsageError } from './options';
import { printWarnings } from './print';

export interface InputOptions {
  module?: string;
  invert?: boolean;
  dither?: Adjustments['dither'] | true;
  screen?: string;
  sequence?: string;
  boot?: boolean;
}

export interface Input {
  project: Project;
  content: Content;
}

/** The options that say how INPUT is read. */
export function withInputOptions(command: Command, { sequences = true } = {}): Command {
  command.addOption(moduleOption()).option('--screen <name>', 'the screen; the first unless given');
  if (sequences) command.addOption(new Option('--sequence <name>', 'a sequence instead').conflicts('screen'));
  const dithers = adjustmentsSchema.shape.dither.unwrap().options;
  return command
    .option('--invert', "light a picture's dark parts instead")
    .addOption(
      new Option('--dither [method]', 'shade a picture; floyd-steinberg unless named').choices(dithers),
    );
}

function named(kind: Content['kind'], items: readonly { id: string; name: string }[], name: string): Content {
  const item =
    items.find((candidate) => candidate.name === name) ??
    items.find((candidate) => candidate.id === name || candidate.name.toLowerCase() === name.toLowerCase());
  if (item) return { kind, id: item.id };
  const names = items.map((candidate) => `"${candidate.name}"`).join(', ');
  throw new UserError(
    `There is no ${kind} named "${name}".`,
    names ? `Choose one of ${names}.` : `Leave out --${kind}.`,
  );
}

function contentOf(project: Project, options: InputOptions, usual: Content | undefined): Content {
  if (options.screen !== undefined) return named('screen', project.screens, options.screen);
  if (options.sequence !== undefined) return named('sequence', project.sequences, options.sequence);
  return usual ?? { kind: 'screen', id: project.screens[0]?.id ?? '' };
}

/** The screen that stands for an input. An animated picture is a sequence, with its first frame as a screen. */
export function screenOf({ project, content }: Input): Screen {
  const screen = project.screens.find(({ id }) => id === content.id) ?? project.screens[0];
  if (!screen) throw new Error('A project has at least one screen');
  return screen;
}

/** Reads INPUT, a project or a picture, and picks the screen or sequence that the options ask for. */
export async function readInput(path: string, options: InputOptions): Promise<Input> {
  const bytes = await readUserFile(path, LIMITS.projectBytes);
  if (looksLikeProject(bytes) || (path.toLowerCase().endsWith(PROJECT_EXTENSION) && !isPicture(bytes))) {
    const stored = readProject(bytes, path);
    const retargeted = options.module !== undefined && options.module !== stored.module;
    const project = retargeted
      ? { ...stored, module: options.module ?? '', connection: { port: 'virtual' } }
      : stored;
    return { project, content: contentOf(project, options, options.boot ? project.boot : undefined) };
  }
  if (!options.module) {
    if (!isPicture(bytes)) {
      throw new UserError(
        `${path} is neither a project nor a picture that Glowdot reads.`,
        'Check that it is the right file.',
      );
    }
    throw new UsageError(`${path} is a picture, which does not say what module it is for.`, 'Add --module.');
  }
  const dither = options.dither === true ? 'floyd-steinberg' : options.dither;
  const project = await projectFromPicture({ name: path, bytes }, options.module, {
    invert: options.invert,
    dither,
    onNote: (message) => printWarnings([{ message }]),
  });
  const [animation] = project.sequences;
  return {
    project,
    content: contentOf(project, options, animation && { kind: 'sequence', id: animation.id }),
  };
}

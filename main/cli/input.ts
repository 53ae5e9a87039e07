import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { onModule, withTickersStretching } from '@shared/edits/change-module';
import { readProject } from '@shared/modules/read-project';
import { getListing, getModule } from '@shared/modules/registry';
import { looksLikeProject, PROJECT_EXTENSION } from '@shared/project/file';
import { findLanguage, inLanguage } from '@shared/project/languages';
import { homeOf } from '@shared/project/popups';
import { macroContent, type Content, type Project, type Screen } from '@shared/project/project';
import { findNamed, withSamples } from '@shared/project/shown-values';
import { readUserFile } from '../services/files/disk';
import { isPicture, projectFromPicture } from '../services/pictures/picture-project';
import { moduleOption, UsageError } from './options';
import { pictureOptionsOf, withPictureOptions, type PictureFlags } from './picture-options';
import { printWarnings } from './print';

export interface InputOptions extends PictureFlags {
  module?: string;
  screen?: string;
  sequence?: string;
  boot?: boolean;
  set?: [name: string, value: string][];
  language?: string;
}

export interface Input {
  project: Project;
  content: Content;
  /** A project as it is stored, before `--set`. */
  stored?: Project;
}

function anotherSetting(text: string, earlier: InputOptions['set'] = []): InputOptions['set'] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError('Give a field and its value, as in temperature=21.5.');
  return [...earlier, [name, value]];
}

/** The options that say how INPUT is read. */
export function withInputOptions(command: Command, { sequences = true } = {}): Command {
  command.addOption(moduleOption()).option('--screen <name>', 'the screen; the first unless given');
  if (sequences) command.addOption(new Option('--sequence <name>', 'a sequence instead').conflicts('screen'));
  command
    .option(
      '--set <field=value>',
      'a value as it is shown, instead of the sample; may be repeated',
      anotherSetting,
    )
    .option('--language <code>', 'the language; the one that the project starts in unless given');
  return withPictureOptions(command);
}

function contentOf(project: Project, options: InputOptions, usual: Content | undefined): Content {
  if (options.screen !== undefined)
    return { kind: 'screen', id: findNamed('screen', project.screens, options.screen).id };
  if (options.sequence !== undefined)
    return { kind: 'sequence', id: findNamed('sequence', project.sequences, options.sequence).id };
  return usual ?? { kind: 'screen', id: homeOf(project)?.id ?? '' };
}

/** The screen that stands for an input, in its language. An animated picture is a sequence, with its first frame as a screen. */
export function screenOf({ project, content }: Input): Screen {
  const { screens } = inLanguage(project);
  const screen = screens.find(({ id }) => id === content.id) ?? screens[0];
  if (!screen) throw new Error('A project has at least one screen');
  return screen;
}

function retargeted(project: Project, module: string | undefined): Project {
  if (module === undefined || module === project.module) return project;
  const from = getListing(project.module);
  const to = getModule(module);
  // On a sister, effects that reach the edge of the glass go on doing so.
  const isSister = from.family === getListing(module).family;
  const pinned = isSister ? withTickersStretching(project, from.model, to.profile) : project;
  const hasPins = project.screens.some(({ elements }) => elements.some(({ pin }) => pin));
  const moved = isSister || hasPins ? onModule(pinned, from.model, to, 'topLeft') : project;
  return { ...moved, module, connection: { port: 'virtual' } };
}

function situated(project: Project, { set = [], language }: InputOptions): Project {
  const { family, model } = getListing(project.module);
  if (model.basis === 'untested')
    printWarnings([
      {
        message: `${model.id} is an untested size, taken to work like the rest of the ${family.name} family.`,
      },
    ]);
  const startLanguage = language === undefined ? project.startLanguage : findLanguage(project, language);
  return withSamples({ ...project, startLanguage }, set);
}

function readMended(bytes: Uint8Array, path: string): Project {
  return readProject(bytes, path, (note) =>
    printWarnings([{ message: `${note} ${path} itself is unchanged.` }]),
  );
}

/** Reads PROJECT, for its own module unless another is given. */
export async function readProjectInput(path: string, module?: string): Promise<Project> {
  return retargeted(readMended(await readUserFile(path, LIMITS.projectBytes), path), module);
}

/** Reads INPUT, a project or a picture, and picks the screen or sequence that the options ask for. */
export async function readInput(path: string, options: InputOptions): Promise<Input> {
  const bytes = await readUserFile(path, LIMITS.projectBytes);
  if (looksLikeProject(bytes) || (path.toLowerCase().endsWith(PROJECT_EXTENSION) && !isPicture(bytes))) {
    const stored = retargeted(readMended(bytes, path), options.module);
    const project = situated(stored, options);
    return {
      project,
      stored,
      content: contentOf(project, options, options.boot ? macroContent(project) : undefined),
    };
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
  const project = await projectFromPicture(
    { name: path, bytes },
    options.module,
    pictureOptionsOf(options, path),
  );
  const [animation] = project.sequences;
  return {
    project: situated(project, options),
    content: contentOf(project, options, animation && { kind: 'sequence', id: animation.id }),
  };
}

import { UserError } from '../base/errors';
import { lazy } from '../base/lazy';
import { repeatingInputs } from '../behaviour/settings/pace';
import { compileJob } from '../compile/compile';
import { findContent } from '../compile/content';
import type { Compiled, Job } from '../compile/job';
import { prove } from '../compile/prove';
import { targetOf, type Target } from '../compile/target';
import { moduleOf } from '../modules/registry';
import { codeNamesOf, earlierNames, type CodeNames } from '../project/code-names';
import type { Field } from '../project/assets';
import { hasItemValues } from '../project/items';
import { playsOnRequest, type Content, type Project, type Screen, type Sequence } from '../project/project';
import { placingProblems } from '../render/instance-problems';
import { firmwareConstants, type Constant } from './constants';
import type { ExportRequest } from './request';
import { GENERATED_BY } from './terms';

/** What a function is called, such as `show_home`; and what format version 1 called it, where that differs. */
export interface Naming {
  identifier: string;
  earlier?: string;
  /** The thing behind it, in the words of a warning. */
  owner: string;
}

/** One function of an exported driver that shows or plays something. */
export interface Routine extends Naming {
  summary: string;
  job: Job;
  /** How often it plays; 0 for an endless sequence, whose function takes the number. */
  plays: number;
  /** Compiles and proves it on first use. Only what the runtime does not draw needs that. */
  compiled(): Compiled;
  /** What the runtime draws for it. */
  screen?: Screen;
  sequence?: Sequence;
}

export interface Setter extends Naming {
  field: Field;
  /** Rules can change a field, so a whole design has these for all that they can. */
  getter?: Naming;
}

export interface InputCall extends Naming {
  input: Project['inputs'][number];
}

/** What a driver in any language is made from. */
export interface DriverPlan {
  project: Project;
  target: Target;
  names: CodeNames;
  routines: Routine[];
  setters: Setter[];
  inputs: InputCall[];
  /** For the buttons that repeat, each with its place among the inputs. */
  holds: (Naming & { index: number; about: string })[];
  /** The routine of the job's own content, which examples call. */
  main: Routine;
  /** It has every screen and sequence, and so the rules too. */
  whole: boolean;
  /** The runtime draws it. Otherwise it is a fixed program, that stores in flash or starts from a given picture. */
  draws: boolean;
  constants(): Constant[];
}

export function proven(project: Project, job: Job): Compiled {
  const compiled = compileJob(project, moduleOf(project), job);
  prove(compiled);
  return compiled;
}

/** An earlier name stays unless it is now another thing's. */
function withEarlier<Item extends Naming>(items: readonly Item[], earlier: readonly string[]): Item[] {
  const taken = new Set(items.map(({ identifier }) => identifier));
  return items.map((item, index) =>
    taken.has(earlier[index] ?? '') ? item : { ...item, earlier: earlier[index] },
  );
}

function routinesOf(
  project: Project,
  names: CodeNames,
  job: Job,
  kind: Content['kind'],
  things: readonly (Screen | Sequence)[],
): Routine[] {
  const verb = job.boot ? 'store' : kind === 'sequence' ? 'play' : job.from ? 'update' : 'show';
  const routines = things.map((thing): Routine => {
    const own = { ...job, content: { kind, id: thing.id } };
    const summary = {
      store: `Overwrites flash, so that the module shows "${thing.name}" ${playsOnRequest(project, own.content) ? 'when its macro is run' : 'at power-up'}.`,
      play: `Plays the sequence "${thing.name}".`,
      update: `Turns the picture that it was built from into "${thing.name}".`,
      show: `Shows the screen "${thing.name}".`,
    }[verb];
    return {
      identifier: `${verb}_${names.of(kind, thing.id)}`,
      owner: `the ${kind} "${thing.name}"`,
      summary,
      job: own,
      plays: 'steps' in thing && !job.boot ? thing.plays : 1,
      compiled: lazy(() => proven(project, own)),
      ...(!job.boot && !job.from && ('steps' in thing ? { sequence: thing } : { screen: thing })),
    };
  });
  return withEarlier(routines, earlierNames(verb, kind, things));
}

export function planDriver(project: Project, { job, only }: ExportRequest): DriverPlan {
  const target = targetOf(moduleOf(project), job);
  if (target.link.bus === 'hid') {
    throw new UserError(
      'Source code is exported for the links that firmware drives, not for USB.',
      'Choose another link.',
    );
  }
  const names = codeNamesOf(project);
  const own = findContent(project, job.content);
  // The compiler says why a sequence without steps cannot be played.
  if ('steps' in own && !own.steps.length) proven(project, job);
  const draws = !job.boot && !job.from;
  const whole = draws && !only;
  const [tooMany] = whole ? placingProblems(project) : [];
  if (tooMany) throw new UserError(tooMany.message, 'Or export one screen by itself.');
  const routines = whole
    ? [
        ...routinesOf(project, names, job, 'screen', project.screens),
        ...routinesOf(
          project,
          names,
          job,
          'sequence',
          project.sequences.filter(({ steps }) => steps.length),
        ),
      ]
    : routinesOf(project, names, job, job.content.kind, [own]);
  const main = routines.find(
    ({ job: { content } }) => content.kind === job.content.kind && content.id === own.id,
  );
  if (!main) throw new Error('The content to export has no routine.');
  const fields = draws ? project.fields : [];
  const setters = withEarlier(
    fields.map((field): Setter => {
      const [name, owner] = [names.of('field', field.id), `the field "${field.name}"`];
      const getter = whole && !hasItemValues(field) ? { identifier: `get_${name}`, owner } : undefined;
      return { field, identifier: `set_${name}`, owner, getter };
    }),
    earlierNames('set', 'field', fields),
  );
  const inputs = (whole ? project.inputs : []).map((input) => ({
    input,
    identifier: `input_${names.of('input', input.id)}`,
    owner: `the input "${input.name}"`,
  }));
  const constants = lazy(() => firmwareConstants({ project, target, main }));
  const holds = inputs.flatMap(({ input: { id, name }, owner }, index) => {
    const about = `In place of its input: "${name}" has gone down, or come up. It repeats in between.`;
    return repeatingInputs(project).includes(id)
      ? { identifier: `hold_${names.of('input', id)}`, owner, index, about }
      : [];
  });
  return { project, target, names, routines, setters, inputs, holds, main, whole, draws, constants };
}

/** The lines at the top of every exported source file. */
export function headingOf({
  project,
  target: { module, link, baud, parity = 'none' },
}: DriverPlan): string[] {
  const { maker, name } = module.profile;
  const address = link.address === undefined ? '' : `, address 0x${link.address.toString(16)}`;
  return [
    `"${project.name}" for the ${maker} ${name}.`,
    `${GENERATED_BY}: export it again rather than editing it.`,
    '',
    `Link: ${link.name}${link.bus === 'uart' ? `, ${baud} baud${parity === 'none' ? '' : `, ${parity} parity`}` : address}.`,
    link.setup,
  ];
}

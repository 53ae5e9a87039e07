import { withSlotsRecorded } from '../fonts/slot-records';
import type { DisplayModule } from '../module-contract/display-module';
import { inLanguage } from '../project/languages';
import type { Project } from '../project/project';
import { downloadProblems } from '../render/slot-problems';
import { compileBoot } from './boot';
import { withClockSetOnce, withoutClockSetting } from './clock';
import { findContent } from './content';
import type { Compiled, Job } from './job';
import { undownloadedFontWarnings } from './scene';
import { compileScreen, startingPicture } from './screen';
import { compileSequence } from './sequence';
import { targetOf, type Target } from './target';
import { uncarriedWarnings } from './uncarried';

type Parts = Omit<Compiled, 'module' | 'link' | 'job'>;

/** What the host itself sends for a screen or a sequence. */
function compileHosted(project: Project, target: Target, job: Job): Parts {
  const content = findContent(project, job.content);
  const from = job.from && startingPicture(target.module, job.from);
  const parts: Parts =
    'steps' in content
      ? compileSequence(project, target, content, { from, selfTimed: job.selfTimed })
      : compileScreen(project, target, content, from);
  const resume = (from && target.module.controls.resume?.(target.link, parts.program)) ?? [];
  const program = withClockSetOnce([...resume, ...parts.program], target, job.clock);
  const repeat = parts.repeat && { ...parts.repeat, program: withoutClockSetting(parts.repeat.program) };
  return { ...parts, program, repeat };
}

/** In the language that the project starts in. Throws a `UserError` if the design has an error-level problem. */
export function compileJob(design: Project, module: DisplayModule, job: Job): Compiled {
  // Slots are shared out over all languages, as the exported constants have them.
  const project = inLanguage(withSlotsRecorded(design, module.profile));
  const target = targetOf(module, job);
  const parts = job.boot ? compileBoot(project, target, job) : compileHosted(project, target, job);
  const warnings = [
    ...parts.warnings,
    ...uncarriedWarnings(parts.uncarried ?? []),
    ...downloadProblems(project, module.profile),
    ...undownloadedFontWarnings(project, module),
  ];
  return { module: target.module, link: target.link, job, ...parts, warnings };
}

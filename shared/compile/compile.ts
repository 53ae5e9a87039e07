import type { DisplayModule } from '../module-contract/display-module';
import { inLanguage } from '../project/languages';
import type { Project } from '../project/project';
import { compileBoot } from './boot';
import { findContent } from './content';
import type { Compiled, Job } from './job';
import { compileScreen, startingPicture } from './screen';
import { compileSequence } from './sequence';
import { targetOf } from './target';

/** In the language that the project starts in. Throws a `UserError` if the design has an error-level problem. */
export function compileJob(design: Project, module: DisplayModule, job: Job): Compiled {
  const project = inLanguage(design);
  const target = targetOf(module, job);
  const { link } = target;
  if (job.boot) return { module, link, job, ...compileBoot(project, module, job) };
  const content = findContent(project, job.content);
  const from = job.from && startingPicture(module, job.from);
  const parts =
    'steps' in content
      ? compileSequence(project, target, content, { from, selfTimed: job.selfTimed })
      : compileScreen(project, target, content, from);
  return { module, link, job, ...parts };
}

import { compileJob } from '@shared/compile/compile';
import type { Job } from '@shared/compile/job';
import { emulatorFor, prove } from '@shared/compile/prove';
import { sendProgram } from '@shared/compile/timing';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';

export function compileScreen(project: Project, job: Partial<Job> = {}) {
  const compiled = compileJob(project, moduleOf(project), {
    content: { kind: 'screen', id: project.screens[0]!.id },
    ...job,
  });
  prove(compiled);
  return compiled;
}

/** The emulator, once it has taken in the proven program of a project's first screen. */
export function playScreen(project: Project, job: Partial<Job> = {}) {
  const compiled = compileScreen(project, job);
  const emulator = emulatorFor(compiled);
  sendProgram(emulator, compiled.link, compiled.program);
  return emulator.drain();
}

import { toFailure } from '@shared/base/errors';
import { findContent } from '@shared/compile/content';
import { hasSectors } from '@shared/module-contract/profile';
import { macroContent, playsOnRequest, type Project, type Content } from '@shared/project/project';
import { call } from '../state/bridge';
import { connectedProject, currentTarget } from '../state/connection';
import { packProject } from '../state/project-text';
import { currentContent, currentModule, studio } from '../state/store';
import { notify } from '../ui/toasts';
import { confirmFlash } from './flash-dialog';
import { runDeviceJob } from './jobs';

let asking = false;

/** The macro's content, where the project has one and its module can keep it. */
export function bootContent(state = studio()): Content | undefined {
  const { profile } = currentModule(state);
  const boot = hasSectors(profile) ? macroContent(state.project) : state.project.boot;
  return profile.flash && (boot?.kind === 'screen' || hasSectors(profile)) ? boot : undefined;
}

export const storedFor = (project: Project): string =>
  playsOnRequest(project, project.macro) ? 'for firmware to start' : 'for power-up';

/** Shows the current screen or sequence, and leaves the flash alone. */
export async function program(): Promise<void> {
  const project = connectedProject();
  const content = currentContent();
  const packed = await packProject(project);
  await runDeviceJob(findContent(project, content).name, () =>
    call('device.program', { project: packed, job: { content } }),
  );
}

/**
 * Stores the power-up content, or without one only the pictures and fonts for firmware. It asks once, naming what
 * will be overwritten. With `whole`, no sector may be skipped.
 */
export async function store({ whole = false } = {}): Promise<void> {
  if (asking) return;
  const project = connectedProject();
  const boot = bootContent();
  const job = { content: boot ?? currentContent(), boot: true, picturesOnly: !boot };
  const name = boot && findContent(project, boot).name;
  const purpose = storedFor(project);
  let skipSectors: number[] | undefined;
  asking = true;
  const packed = await packProject(project);
  try {
    const overwrite = await call('device.overwrites', { project: packed, job });
    skipSectors =
      overwrite && (await confirmFlash({ name, purpose, overwrite, maySkip: Boolean(boot) && !whole }));
  } catch (error) {
    const { reason, remedy } = toFailure(error);
    notify(`Nothing was stored. ${reason}`, { kind: 'error', detail: remedy });
  } finally {
    asking = false;
  }
  if (!skipSectors) return;
  await runDeviceJob(name === undefined ? 'Pictures for firmware' : `${name}, ${purpose}`, () =>
    call('device.program', { project: packed, job: { ...job, skipSectors } }),
  );
}

export async function testConnection(): Promise<void> {
  await runDeviceJob('Test card', () => call('device.test', currentTarget()));
}

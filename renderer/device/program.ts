import { toFailure } from '@shared/base/errors';
import { findContent } from '@shared/compile/content';
import type { Content, Project } from '@shared/project/project';
import { call } from '../state/bridge';
import { connectedProject, currentTarget } from '../state/connection';
import { currentContent, currentModule, studio } from '../state/store';
import { ask } from '../ui/ask';
import { confirmFlash, type FlashChoice } from './flash-dialog';
import { runDeviceJob } from './jobs';

let asking = false;

/** The power-up content, where the project has one and its module can keep it. */
export function bootContent(state = studio()): Content | undefined {
  return currentModule(state).flash && state.project.boot;
}

/** Sends the current screen or sequence, and leaves the flash alone. */
export async function showNow(): Promise<void> {
  const project = connectedProject();
  const content = currentContent();
  await runDeviceJob(findContent(project, content).name, () =>
    call('device.program', { project, job: { content } }),
  );
}

async function askAboutFlash(project: Project, content: Content): Promise<FlashChoice | undefined> {
  const instead = findContent(project, currentContent()).name;
  try {
    const overwrite = await call('device.overwrites', { project, job: { content, boot: true } });
    return (
      overwrite && (await confirmFlash({ name: findContent(project, content).name, overwrite, instead }))
    );
  } catch (error) {
    const { reason, remedy } = toFailure(error);
    const kind = await ask({
      title: 'The power-up content cannot be stored',
      message: `${reason} ${remedy}`,
      choices: [{ id: 'show', label: 'Show without storing' }],
    });
    return kind && { kind };
  }
}

/** The Program button. With power-up content it asks once, naming what will be overwritten. */
export async function program(): Promise<void> {
  const content = bootContent();
  if (!content) return showNow();
  if (asking) return;
  const project = connectedProject();
  asking = true;
  const choice = await askAboutFlash(project, content).finally(() => (asking = false));
  if (choice?.kind === 'show') await showNow();
  if (choice?.kind !== 'write') return;
  const job = { content, boot: true, skipSectors: choice.skipSectors };
  await runDeviceJob(`${findContent(project, content).name}, for power-up`, () =>
    call('device.program', { project, job }),
  );
}

export async function testConnection(): Promise<void> {
  await runDeviceJob('Test card', () => call('device.test', currentTarget()));
}

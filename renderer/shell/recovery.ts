import { readProject } from '@shared/modules/read-project';
import { adoptAutosave, discardAutosave, type Autosave } from '../state/autosave';
import { loadProject } from '../state/store';
import { ask } from '../ui/ask';

export function describeAutosave({ savedAt }: Autosave): string {
  return `Autosaved ${new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`;
}

export async function recover(autosave: Autosave): Promise<void> {
  const bytes = new Uint8Array(await autosave.json.arrayBuffer());
  const project = readProject(bytes, 'The autosaved project');
  await adoptAutosave(autosave);
  loadProject(project, { file: autosave.file, unsaved: true });
}

export async function offerRecovery(autosave: Autosave): Promise<void> {
  const choice = await ask({
    title: 'Recover unsaved work?',
    message: `"${autosave.name}" had unsaved changes when Glowdot last stopped. ${describeAutosave(autosave)}.`,
    choices: [
      { id: 'discard', label: 'Discard', tone: 'danger' },
      { id: 'recover', label: 'Recover', tone: 'primary' },
    ],
  });
  if (choice === 'recover') await recover(autosave);
  if (choice === 'discard') await discardAutosave(autosave.key);
}

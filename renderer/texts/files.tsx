import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import { languageCodes } from '@shared/project/languages';
import { textEntries } from '@shared/project/text-entries';
import { describeImport, importTexts } from '@shared/texts/import';
import { call } from '../state/bridge';
import { deliver } from '../state/deliver';
import { pickFile } from '../state/pick-file';
import { packProject } from '../state/project-text';
import { changeProject } from '../state/screen-changes';
import { studio } from '../state/store';
import { ask } from '../ui/ask';
import { Note } from '../ui/layout';
import { notify } from '../ui/toasts';

const MOST_NOTES = 200;

export async function exportTexts(format: 'csv' | 'xlf'): Promise<void> {
  await deliver(await call('texts.write', { project: await packProject(studio().project), format }));
}

export async function importTextsFile(file: NamedBytes): Promise<void> {
  const { project } = studio();
  const sources = textEntries(project).map(({ source }) => source);
  const table = await call('texts.read', { file, languages: languageCodes(project), sources });
  const result = importTexts(studio().project, table);
  changeProject('Import texts', result.project);
  const { notes } = result;
  if (!notes.length) return notify(describeImport(result), { kind: 'success' });
  const message = (
    <div className="stack">
      <p>{describeImport(result)} Undo takes the import back.</p>
      {notes.slice(0, MOST_NOTES).map((note, at) => (
        <Note key={at} kind="warning">
          {note}
        </Note>
      ))}
      {notes.length > MOST_NOTES && (
        <p className="muted">There are {notes.length - MOST_NOTES} more such notes.</p>
      )}
    </div>
  );
  await ask({ title: `Imported ${file.name}`, message, choices: [] });
}

export async function pickTextsFile(): Promise<void> {
  const file = await pickFile({ accept: '.csv,.tsv,.txt,.xlsx,.xlf,.xliff', limit: LIMITS.textsBytes });
  if (file) await importTextsFile(file);
}

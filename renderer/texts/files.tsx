import { useState, type ReactElement } from 'react';
import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import { languageLabel } from '@shared/project/languages';
import { applyImport, describeImport, planImport, type ImportedText } from '@shared/texts/import';
import { knownTexts, type TableFormat } from '@shared/texts/table';
import { call } from '../state/bridge';
import { deliver } from '../state/deliver';
import { pickFile } from '../state/pick-file';
import { packProject } from '../state/project-text';
import { changeProject } from '../state/screen-changes';
import { studio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { notify } from '../ui/toasts';
import { ImportDialog } from './import-dialog';

export async function exportTexts(format: TableFormat, languages?: string[]): Promise<void> {
  await deliver(
    await call('texts.write', { project: await packProject(studio().project), format, languages }),
  );
}

/** Closes with the one language, or with none for a template. */
function PoDialog({ onClose }: { onClose(languages?: string[]): void }): ReactElement {
  const options = [
    ...studio().project.languages.map(({ code }) => ({ value: code, label: languageLabel(code) })),
    { value: '', label: 'None: a template (.pot)' },
  ];
  const [code, setCode] = useState(options[0]?.value ?? '');
  const footer = (
    <>
      <Button tone="quiet" onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone="primary" data-autofocus onClick={() => onClose(code ? [code] : [])}>
        Export
      </Button>
    </>
  );
  return (
    <Dialog title="Export texts as PO" footer={footer} onClose={() => onClose()}>
      <Property name="Language">
        <Select label="Language" value={code} options={options} onChange={setCode} />
      </Property>
    </Dialog>
  );
}

export async function exportPo(): Promise<void> {
  const languages = await openDialog<string[]>((close) => <PoDialog onClose={close} />);
  if (languages) await exportTexts('po', languages);
}

export async function importTextsFile(file: NamedBytes): Promise<void> {
  const table = await call('texts.read', { file, ...knownTexts(studio().project) });
  const { project } = studio();
  const plan = planImport(project, table);
  const chosen = await openDialog<ImportedText[]>((close) => (
    <ImportDialog fileName={file.name} project={project} plan={plan} onClose={close} />
  ));
  if (!chosen) return;
  const result = applyImport(project, chosen);
  changeProject('Import texts', result.project);
  notify(describeImport(result), { kind: 'success' });
}

export async function pickTextsFile(): Promise<void> {
  const file = await pickFile({ accept: '.csv,.tsv,.txt,.xlsx,.xlf,.xliff,.po', limit: LIMITS.textsBytes });
  if (file) await importTextsFile(file);
}

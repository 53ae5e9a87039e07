// The limits are those of docs/contributing/project-format.md. What an import lets past them would make a project that cannot be opened again.
import { expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { applyImport, planImport } from '@shared/texts/import';
import { design } from '../../support/design';

const { project } = design([{ kind: 'text', text: 'Open' }]);

function importing(texts: Record<string, string>) {
  const rows = [{ place: 'row 2', key: 'screen:main/a', texts }];
  const { changes, notes } = planImport(project, { languages: Object.keys(texts), rows, notes: [] });
  const result = applyImport(project, changes);
  readProject(Buffer.from(serializeProject(result.project)), 'imported');
  return { ...result, notes };
}

it('takes a text of 4,096 characters, and leaves a longer one out by name', () => {
  expect(importing({ de: 'a'.repeat(4096), fr: 'b'.repeat(4097), it: 'Apri' })).toMatchObject({
    changed: 2,
    notes: [expect.stringMatching(/^In row 2, the fr text "b{1,200}" .* longer than 4096 characters/)],
  });
});

it('takes 200 languages, and refuses more', () => {
  const inLanguages = (length: number) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`de-${100 + at}`, 'Auf']));
  expect(importing(inLanguages(200)).addedLanguages).toHaveLength(200);
  expect(() => importing(inLanguages(201))).toThrow('at most 200 languages');
});

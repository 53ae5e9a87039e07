import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (page: string) => readFileSync(`docs/${page}`, 'utf8');
const pagesIn = (folder: string) =>
  readdirSync(`docs/${folder}`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name);

it("keeps users' pages within 16,000 words", () => {
  const words = pagesIn('').flatMap((page) => read(page).match(/\S+/g) ?? []);
  expect(words.length).toBeLessThanOrEqual(16_000);
});

it('lists every page in the contents', () => {
  const pages = [...pagesIn(''), ...pagesIn('contributing/')].filter((page) => page !== 'README.md');
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

it.each([
  ['screens', 'editor.md'],
  ['fonts', 'fonts.md'],
  ['pictures', 'pictures.md'],
  ['sequences', 'sequences.md'],
  ['texts', 'languages.md'],
  ['flow', 'behaviour.md'],
  ['device', 'devices.md'],
  ['export', 'firmware-export.md'],
])('opens the page of %s with its picture', (workspace, page) => {
  expect(read(page).split('\n')[2]).toMatch(new RegExp(`^!\\[.+\\]\\(pictures/${workspace}\\.png\\)$`));
});

import { expect, it } from 'vitest';
import { readTexts } from '@main/services/texts/formats';

it('refuses a table of texts of over 16 MiB by name, before reading it', () => {
  const file = { name: 'huge.csv', bytes: new Uint8Array(16 * 2 ** 20 + 1) };
  expect(() => readTexts(file, { languages: ['en'], sources: [] })).toThrow('huge.csv is larger than 16 MiB');
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packProject, projectParts } from '@renderer/state/project-text';
import { jsonPieces } from '@renderer/ui/json-pieces';
import { decodeMessage } from '@shared/api/socket-message';
import { readProject } from '@shared/modules/read-project';
import { unpackProject } from '@shared/modules/read-project';

it('writes in short pieces what JSON.stringify writes whole', async () => {
  const value = {
    gone: undefined,
    text: `x${'😀"\n'.repeat(100_000)}`,
    rows: Array.from({ length: 20_000 }, (_, at) =>
      at % 7 ? { at, none: undefined, rows: ['#.', 'é'] } : undefined,
    ),
  };
  const pieces = await jsonPieces(value);
  expect(JSON.parse(pieces.join(''))).toEqual(JSON.parse(JSON.stringify(value)));
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(JSON.stringify(value).length / 4);
});

it('writes bytes as the server reads them', async () => {
  const message = {
    none: new Uint8Array(),
    files: [{ bytes: Uint8Array.from({ length: 200_000 }, (_, at) => at % 251) }],
  };
  expect(decodeMessage((await jsonPieces(message)).join(''))).toEqual(message);
});

it('packs a project whole, and writes an unchanged font once', async () => {
  const project = readProject(readFileSync('test/fixtures/format-2.glowdot'), 'format-2');
  expect(unpackProject(await packProject(project))).toEqual(project);
  const [before, after] = [await projectParts(project), await projectParts({ ...project, name: 'Other' })];
  expect(after[1]).toBe(before[1]);
  expect(JSON.parse(after.flat().join('')).name).toBe('Other');
});

it('refuses a packed project that is no project', () => {
  const heading = { name: 'A', module: 'gp1212a02a', connection: { port: 'virtual' } };
  const json = ['{"format":"glowdot","version":2,', '"screens":[]}'];
  expect(() => unpackProject({ ...heading, json })).toThrow('refused at screens');
});

import { expect, it } from 'vitest';
import { loopFault } from '../../scripts/imports.mjs';

const IMPORTS: Record<string, string[]> = { a: ['b', 'd'], b: ['c', 'd'], c: ['b', 'a'], d: [] };
const fault = (from: string, to: string) => loopFault(from, to, (file) => IMPORTS[file]!);

it('names the loop that an import closes, and passes one that only meets another', () => {
  expect(fault('a', 'b')).toContain('a → b → c → a.');
  expect([fault('a', 'd'), fault('d2', 'a')]).toEqual([undefined, undefined]);
});

it("reads the project's own files, with their aliases and imports of types", () => {
  expect(loopFault('shared/project/project.ts', 'test/support/firmware/calls.ts')).toContain('make a loop');
});

import { describe, expect, it } from 'vitest';
import { compileJob } from '@shared/compile/compile';
import { withCharacterIn, withDownload, withKept, withPresentSlots } from '@shared/edits/slots';
import { exportProject } from '@shared/export/export';
import { withSlotsRecorded } from '@shared/fonts/slot-records';
import { planUserCharacters } from '@shared/fonts/user-characters';
import { readProject, unpackProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import type { Font } from '@shared/project/assets';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { checkProject } from '@shared/render/check';
import { markedFont } from '../../support/user-characters';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const box = { x: 0, width: 112, height: 8, font: 'own' };
const text = (words: string) => ({ kind: 'text', id: 't', ...box, y: 0, text: words }) as const;
const ticker = (words: string) => ({ kind: 'ticker', id: 'k', ...box, y: 8, text: words }) as const;

function design(module: string, downloadExtra: string, elements: object[] = [], more = {}) {
  const fonts = [markedFont(`${LETTERS}€°`, [5, 7], { downloadExtra, ...more })];
  return createProject(module, { fonts, screens: [{ id: 's', name: 's', elements: elements as [] }] });
}

const profileOf = (project: Project) => moduleOf(project).profile;
const codes = (project: Project) =>
  Object.fromEntries(
    planUserCharacters(project, profileOf(project)).characters.map(({ codePoint, code }) => [
      String.fromCodePoint(codePoint),
      code,
    ]),
  );
const showing = (project: Project, words: string): Project => ({
  ...project,
  screens: design(project.module, '', [text(words)]).screens,
});
const changed = (project: Project, change: (font: Font) => Font) =>
  withDownload(project, profileOf(project), 'own', change);
const messages = (project: Project) => checkProject(project, moduleOf(project)).map(({ message }) => message);
const job = { content: { kind: 'screen', id: 's' } } as const;

describe('codes', () => {
  it.each([
    ['gp1212a02a', 0xa1, 0xa2],
    ['gu112x16g-7002', 0xb5, 0xb6],
    ['gu112x16g-7806ac', 0, 1],
  ])('that were asked for stay on the %s, whatever the screens show', (module, euro, degree) => {
    for (const words of ['', 'B°', LETTERS])
      expect(codes(design(module, '€°', [text(words)]))).toMatchObject({ '€': euro, '°': degree });
  });

  it("stay when another character is given up, and the screens' stay once they are recorded", () => {
    const project = changed(design('gp1212a02a', '€°', [text('B')]), (font) => withKept(font, 0x20ac, false));
    expect(codes(showing(project, 'AB'))).toEqual({ A: 0xa1, '°': 0xa2, B: 0xa3 });
  });

  it('can be chosen, which swaps two characters or replaces one', () => {
    const swapped = changed(design('gp1212a02a', '€°'), (font) => withCharacterIn(font, 0xb0, 0));
    expect(codes(swapped)).toEqual({ '°': 0xa1, '€': 0xa2 });
    expect(codes(changed(swapped, (font) => withCharacterIn(font, 0x41, 1)))).toEqual({ '°': 0xa1, A: 0xa2 });
    const last = changed(swapped, (font) => withCharacterIn(font, 0x41, 15));
    expect(codes(readProject(serializeProject(last), 'saved'))).toEqual({ '°': 0xa1, '€': 0xa2, A: 0xb0 });
  });

  it('wait for a glyph that is not drawn yet', () => {
    const waiting = changed(design('gp1212a02a', ''), (font) => withCharacterIn(font, 0x2665, 0));
    const busy = withSlotsRecorded(showing(waiting, LETTERS), profileOf(waiting));
    const { glyphs } = markedFont(`${LETTERS}♥`, [5, 7]);
    expect(codes(changed(busy, (font) => ({ ...font, glyphs })))['♥']).toBe(0xa1);
  });

  it('are not given to what a ticker scrolls as a picture', () => {
    expect(codes(design('gp1212a02a', '€', [ticker(LETTERS)]))).toEqual({ '€': 0xa1 });
    expect(messages(design('gp1212a02a', '€', [ticker(LETTERS)]))).toEqual([]);
  });

  it('are the same in a stream as in the constants, whatever language starts', () => {
    const translated = { ...text('A'), translations: { de: [{ source: 'A', text: 'B' }] } };
    const project = {
      ...design('gp1212a02a', '', [translated]),
      languages: [{ code: 'de', fonts: {} }],
      startLanguage: 'de',
    };
    expect(codes(project)).toEqual({ A: 0xa1, B: 0xa2 });
    const definitions = compileJob(project, moduleOf(project), job).program.filter(
      ({ command }) => command === 'defineCharacter',
    );
    expect(definitions.map(({ bytes }) => bytes[4])).toEqual([0xa2]);
  });
});

describe('a project of format 2', () => {
  const stored = (project: Project) => JSON.stringify({ ...project, version: 2 });
  const opened = (project: Project) => readProject(Buffer.from(stored(project)), 'old.glowdot');

  it('keeps the codes that it had, through later edits too', () => {
    const old = design('gu112x16g-7002', '€', [text('BA')]);
    const released = { B: 0xb5, A: 0xb6, '€': 0xb7 };
    expect(codes(opened(old))).toEqual(released);
    expect(codes(showing(opened(old), 'CAB'))).toEqual({ ...released, C: 0xb8 });
    const { name, module, connection } = old;
    expect(codes(unpackProject({ name, module, connection, json: [stored(old)] }))).toEqual(released);
  });

  it('gets back what its screens had pushed out, and moves nothing else', () => {
    const now = codes(opened(design('gp1212a02a', '€°', [text(LETTERS)])));
    expect(now).toMatchObject({ '€': 0xa1, '°': 0xa2, C: 0xa3, P: 0xb0 });
  });

  it("frees a ticker's slots, and moves nothing else", () => {
    expect(codes(opened(design('gp1212a02a', '€', [ticker('AB')])))).toEqual({ '€': 0xa3 });
  });
});

describe('what does not fit', () => {
  const hanging = { code: 0x6a, left: -1, top: 0, advance: 5, rows: ['##'] };
  it.each([
    ['too many', design('gp1212a02a', `${LETTERS.slice(0, 16)}€`), /16 slots .* cannot print "€"/],
    ['an undrawn one', design('gp1212a02a', '♥'), /no glyph for "♥"/],
    ['an overhang', design('gp1212a02a', 'j', [], { glyphs: [hanging] }), /outside .* 6x8 cell.*"j"/],
    ['a large font', design('gp1212a02a', 'A', [], { width: 40 }), /no user characters that hold 40x7/],
  ])('is told by check, Store and the C export: %s', (_, project, message) => {
    const told = [
      expect.objectContaining({ severity: 'warning', font: 'own', message: expect.stringMatching(message) }),
    ];
    expect(checkProject(project, moduleOf(project))).toEqual(told);
    expect(compileJob(project, moduleOf(project), { ...job, boot: true }).warnings).toEqual(told);
    expect(exportProject(project, { format: 'c', job }).warnings).toEqual(told);
  });

  it('includes a code that the module lacks, until the new one is accepted', () => {
    const project = design('gu112x16g-7806ac', '€', [], { slots: [[0x20ac, 12]] });
    expect(messages(withSlotsRecorded(project, profileOf(project)))).toEqual([
      expect.stringContaining('whose code is now 00h'),
    ]);
    const accepted = changed(project, (font) => withPresentSlots(font, project.fonts, profileOf(project)));
    expect(messages(accepted)).toEqual([]);
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { emulatorFor, prove } from '@shared/compile/prove';
import { sendProgram } from '@shared/compile/timing';
import { getListing, getModule, LISTINGS } from '@shared/modules/registry';
import { readProject } from '@shared/modules/read-project';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { noise } from '../../../support/arbitraries';
import { TINY_FONT } from '../../../support/design';
import { dotsScreen, noiseProject, SCREEN } from '../../../support/upload';
import { compileJob, createElement } from '../../../support/with-module';
import { bytesOf, emulate } from './streams';

const ID = 'gu256x32-3900b';
const board = readProject(readFileSync('examples/departure-board.glowdot'), 'board');
const SEQUENCE = { kind: 'sequence', id: 'run' } as const;

function proven(project: Project, job: Parameters<typeof compileJob>[1]) {
  const compiled = compileJob(project, job);
  prove(compiled);
  return { ...compiled, names: compiled.program.map(({ command }) => command) };
}

function twoSteps(transition: object, plays = 1, id = ID) {
  const module = getModule(id);
  const screens = ['a', 'b'].map((name, seed) =>
    dotsScreen(module, noise(module.profile, seed + 1).toRows(), name),
  );
  const steps = screens.map((screen, at) => ({
    id: screen.id,
    show: { kind: 'screen', screen: screen.id } as const,
    transition: at ? transition : {},
  }));
  return createProject(id, { screens, sequences: [{ id: 'run', name: 'Run', plays, steps }] });
}

it('is found by the part number on its board', () => {
  expect(
    ['GU256X128C-3900', 'GU256x64E-3100', 'gu256x64d-3900b'].map((part) => getListing(part).model.id),
  ).toEqual(['gu256x128-3900', 'gu256x64-3900', 'gu256x64-3900b']);
});

describe('a program', () => {
  it.each(LISTINGS.filter(({ family }) => family.id === 'gu3000').map(({ model }) => model.id))(
    'fills the glass of the %s, now and at power-up',
    (id) => {
      const project = noiseProject(getModule(id), 1);
      expect(proven(project, { content: SCREEN, link: 'dma' }).names).toContain('dmaBox');
      expect(proven(project, { content: SCREEN, boot: true }).names).toContain('storeInFlash');
    },
  );

  it.each(['uart', 'packet', 'parallel', 'dma'])('shows every screen of the example over %s', (link) => {
    for (const { id } of board.screens) {
      const { names } = proven(board, { content: { kind: 'screen', id }, link });
      expect(new Set(names.filter(Boolean).map((name) => name.startsWith('dma')))).toEqual(
        new Set([link === 'dma']),
      );
    }
  });

  it('draws frames by lines and boxes', () => {
    const elements = [{ kind: 'rectangle' as const, id: 'frame', x: 3, y: 3, width: 200, height: 25 }];
    const { program } = proven(createProject(ID, { screens: [{ id: SCREEN.id, name: 'S', elements }] }), {
      content: SCREEN,
    });
    expect(program.find(({ command }) => command === 'shape')?.bytes).toEqual(
      bytesOf('1F 28 64 11 01 01 03 00 03 00 CA 00 1B 00'),
    );
  });

  it('does not rely on the defaults, which memory switches change', () => {
    const switches = '1F 28 65 03 FF 0A 00 02 01 10 03 01 04 03 05 01 07 01 08 02 09 01 0A 02 0C 01';
    const project = createProject(ID);
    project.screens[0]!.elements.push({ ...createElement(project, 'moduleText'), text: '[Ç]' } as never);
    const { link, program } = proven(project, { content: SCREEN });
    const after = (stream: string) =>
      emulate(stream, { id: ID }).write(wireBytes(link, program)).finish().glass();
    expect(after(`1F 28 65 01 "IN" ${switches} 1F 28 65 02 "OUT"`)).toEqual(after(''));
  });

  it.each(getModule(ID).profile.romFonts.map(({ id }) => id))(
    'prints as it previews in the %s font',
    (romFont) => {
      for (const look of [
        {},
        { proportional: true, reverse: true, internationalSet: 'germany' },
        { magnifyX: 2 },
      ]) {
        const text = {
          kind: 'moduleText',
          id: 't',
          x: 1,
          y: 0,
          width: 255,
          height: 32,
          text: 'iÄ╨亜€ Ж[ｱ',
          romFont,
          ...look,
        };
        const { names } = proven(
          createProject(ID, { screens: [{ id: SCREEN.id, name: 'S', elements: [text as never] }] }),
          { content: SCREEN },
        );
        expect(names).toContain('character');
      }
    },
  );

  it.each([
    [{ kind: 'wipe', direction: 'right' }, 'spring'],
    [{ kind: 'wipe', fromCentre: true, durationMs: 900 }, 'spring'],
    [{ kind: 'wipe', dissolves: true }, 'dissolve'],
    [{ kind: 'slide', direction: 'left' }, 'scroll'],
    [{ kind: 'slide', direction: 'right' }, 'scroll'],
  ])('leaves %j to the module', (transition, command) => {
    expect(proven(twoSteps(transition, 2), { content: SEQUENCE }).names).toContain(command);
  });
});

describe('power-up content', () => {
  it.each([0, 1, 3])('plays %i times from flash', (plays) => {
    const compiled = proven(twoSteps({ kind: 'wipe' }, plays), { content: SEQUENCE, boot: true });
    const emulator = emulatorFor(compiled);
    sendProgram(emulator, compiled.link, compiled.program);
    emulator.drain().powerCycle();
    const last = compiled.powerUp!.at(-1)!.dots;
    // A play takes 2.4 s, of which the first second shows the first picture.
    const restarts = [1, 2, 3, 4].map(
      (play) =>
        !emulator
          .runTo(play * 2400 + 500)
          .glass()
          .dots.equals(last),
    );
    expect(restarts).toEqual([1, 2, 3, 4].map((play) => !plays || play < plays));
    expect(compiled.flash!.macro.length).toBeLessThanOrEqual(0x1000);
  });

  it('writes each sector once, and leaves a reserved one alone', () => {
    const project = { ...noiseProject(getModule('gu256x128-3900b'), 1, 9), reservedSectors: [2] };
    const { program } = proven(project, { content: SCREEN, boot: true });
    const writes = program
      .filter(({ command }) => command === 'storeInFlash')
      .map(({ bytes }) => bytes.subarray(4, 10));
    expect(writes).toEqual([
      bytesOf('00 00 00 00 80 00'),
      bytesOf('00 00 02 00 10 00'),
      bytesOf('00 00 03 00 10 00'),
    ]);
  });

  it('is refused where it does not fit 32 KB, or over DMA', () => {
    const project = noiseProject(getModule('gu256x128-3900'), 1, 8);
    expect(() => compileJob(project, { content: SCREEN, boot: true })).toThrow('4096 more than the 32768');
    expect(() => compileJob(project, { content: SCREEN, boot: true, link: 'dma' })).toThrow(
      'over the dma link',
    );
  });

  it('brings a font back after a power cut', () => {
    const project = createProject(ID, { fonts: [{ ...TINY_FONT, download: true, downloadExtra: 'L' }] });
    const compiled = proven(project, { content: SCREEN, boot: true, picturesOnly: true, link: 'packet' });
    const emulator = emulatorFor(compiled);
    sendProgram(emulator, compiled.link, compiled.program);
    expect(emulator.drain().powerCycle().memory().userCharacters).toEqual(
      compiled.flash!.characters.map(({ code, dots }) => ({ code, dots })),
    );
    expect(compiled.flash!.characters).toHaveLength(1);
  });
});

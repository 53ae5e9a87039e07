// The datasheets' functions that are properties or elements. Bytes are the datasheets' own.
import { describe, expect, it } from 'vitest';
import { targetOf } from '@shared/compile/target';
import { sendProgram } from '@shared/compile/timing';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { waitOf } from '@shared/protocol/program';
import { checkProject } from '@shared/render/check';
import { renderScreen } from '@shared/render/screen';
import { mirrorFor } from '../../support/compiling';
import { compileScreen, playScreen } from '../../support/playing';

const [GU7002, K610, GU7806] = ['gu112x16g-7002', 'gu112x16g-k610a7', 'gu112x16g-7806ac'];
const BLOCK = { kind: 'rectangle', x: 8, y: 0, width: 16, height: 8, fill: 'solid' };

function design(module: string, ...elements: object[]): Project {
  const placed = elements.map((each, at) => ({ id: `e${at}`, x: 0, y: 0, width: 112, height: 16, ...each }));
  const screens = [
    { id: 's', name: 's', elements: placed as [] },
    { id: 'plain', name: 'plain', elements: [{ id: 'b', ...BLOCK }] as never },
  ];
  return createProject(module, { screens });
}

function hexOf(project: Project) {
  const { link, program } = compileScreen(project);
  return Array.from(wireBytes(link, program), (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}
const rendered = (project: Project, at = 0) => renderScreen(project, moduleOf(project), project.screens[at]!);
const messages = (project: Project) => checkProject(project, moduleOf(project)).map(({ message }) => message);
const lit = (emulator: Emulator, afterMs = 0) =>
  emulator
    .runTo(emulator.nowMs + afterMs)
    .glass()
    .dots.inkBounds();

function mirrored(project: Project) {
  const target = targetOf(moduleOf(project), {});
  const [mirror, emulator] = [mirrorFor(target), new Emulator(target.module)];
  return (screen: Project['screens'][number]) => {
    sendProgram(emulator, target.link, mirror.showScreen(project, screen, 0));
    return emulator.drain();
  };
}

const window = { kind: 'window', width: 24, height: 8, overflow: 'scrollLeft', text: 'ABCDEF' };
const CASES: [string, object, string][] = [
  [GU7002, { ...window, scrollSpeed: 3 }, '1f 73 03'],
  [GU7002, { kind: 'cursor', x: 30, y: 8, width: 6, height: 8 }, '1f 24 1e 00 01 00 1f 43 01'],
  [GU7002, { kind: 'screenSaver', saver: 'allOn' }, '1f 28 61 40 03'],
  [GU7002, { kind: 'screenSaver' }, '1f 28 61 40 04'],
  [
    GU7002,
    { kind: 'moduleText', text: 'Ä[', internationalSet: 'germany' },
    '1b 52 02 1f 24 00 00 00 00 5b 5b 1b 52 00',
  ],
  [GU7002, { kind: 'moduleText', text: '₩', internationalSet: 'korea' }, '1b 52 0d 1f 24 00 00 00 00 5c'],
  [K610, { kind: 'moduleText', text: 'Wil', proportional: true }, '1b 98 09'],
  [K610, { kind: 'moduleText', text: 'Wil', romFont: '10x14', spacing: 8 }, '1b 98 72'],
  [K610, { kind: 'ticker', content: 'moduleText', text: 'Wil', proportional: true, spacing: 2 }, '1b 98 19'],
  [K610, { kind: 'cursor', x: 12, width: 6, height: 8 }, '10 0c 07 1a 18'],
  [K610, { kind: 'cursor', romFont: '10x14', flashing: false }, '1e 10 00 0e 1a 10'],
  [K610, { kind: 'wipe', width: 48 }, '1b 82 00 00 2f 0f 1b 83 01 1b 89 04 1b 84 1b 88 04'],
  [
    K610,
    { kind: 'wipe', uncover: false, mode: 'fill', direction: 'up', fromCentre: true },
    '1b 83 02 1b 89 04 1b 88 0a',
  ],
  [K610, { kind: 'ticker', content: 'moduleText', text: 'A', scrollsDrawn: true }, '1b 90 32 00 41 00'],
  [K610, { kind: 'ticker', content: 'moduleText', text: 'A', continuous: true }, '1b 90 02 00 41 00'],
  [K610, { kind: 'patternWindow', builtIn: 16 }, '1b 8d 0f'],
  [GU7806, { kind: 'moduleText', text: 'AB', height: 8, spacing: 2 }, '0f f2 32'],
  [
    GU7806,
    { kind: 'characterScreen', text: 'Щи', romFont: '5x7-cyrillic' },
    '0f f2 49 0f f2 6c 0f 01 0f 80 d9 e8',
  ],
  [
    GU7806,
    { kind: 'characterScreen', text: 'A', cursor: true, cursorLine: 2, cursorColumn: 4 },
    '0f c3 0f 0d',
  ],
  [GU7806, { kind: 'characterScreen', text: 'abcdefghijklmnopqr', shift: 2 }, '0f 01 0f 18 0f 18 0f 80'],
  ['gu140x32f-7806a', { kind: 'characterScreen', text: 'a\nb\nc\nd', shift: 39 }, '0f 01 0f 1c 0f 80'],
];

it.each(CASES)('on the %s, %j sends %s, and leaves nothing behind', (module, element, bytes) => {
  const project = design(module, element);
  expect(messages(project)).toEqual([]);
  expect(hexOf(project)).toContain(bytes);
  const show = mirrored(project);
  show(project.screens[0]!);
  const emulator = show(project.screens[1]!);
  for (const afterMs of [0, 450, 2100])
    expect(emulator.runTo(emulator.nowMs + afterMs).glass().dots).toEqual(rendered(project, 1));
  expect([emulator.warnings, emulator.doubts]).toEqual([[], []]);
});

describe('the GU-7000', () => {
  it('waits for text that slides: two characters of 6 dots, at 28 ms a dot', () => {
    expect(waitOf(compileScreen(design(GU7002, { ...window, scrollSpeed: 3 })).program)).toBe(2 * 6 * 28);
    expect(messages(design(GU7002, { ...window, scrollSpeed: 3 }, { ...window, y: 8 }))).toEqual([
      expect.stringContaining('one speed'),
    ]);
  });

  it("shows a country's signs for the ASCII ones that they replace", () => {
    const text = { kind: 'moduleText', text: '[\\]', internationalSet: 'germany' };
    expect(rendered(design(GU7002, text))).toEqual(
      rendered(design(GU7002, { kind: 'moduleText', text: 'ÄÖÜ' })),
    );
  });

  it('starts a screen saver last, and again after a change of brightness', () => {
    const project = design(
      GU7002,
      { kind: 'screenSaver', saver: 'allOn' },
      { kind: 'moduleText', text: 'A' },
    );
    const show = mirrored(project);
    const whole = { x: 0, y: 0, width: 112, height: 16 };
    expect(lit(show(project.screens[0]!))).toEqual(whole);
    expect(lit(show({ ...project.screens[0]!, brightness: 50 }))).toEqual(whole);
  });
});

it.each([
  [GU7002, {}],
  [K610, { flashing: false }],
])('the cursor of the %s returns to its place after other dots are drawn', (module, more) => {
  const cursor = { kind: 'cursor', x: 60, width: 6, height: 8, ...more };
  const [before, after] = [design(module, cursor), design(module, cursor, { ...BLOCK, kind: 'ellipse' })];
  const show = mirrored(before);
  show(before.screens[0]!);
  expect(show(after.screens[0]!).glass().dots).toEqual(rendered(after));
});

describe('the K610', () => {
  it('uncovers one region from the left, at 70 dots a second', () => {
    const emulator = playScreen(design(K610, BLOCK, { kind: 'wipe', x: 8, width: 16 }));
    expect(lit(emulator)).toBeUndefined();
    expect(lit(emulator, 120)).toEqual({ x: 8, y: 0, width: 8, height: 8 });
    expect(lit(emulator, 1000)).toEqual({ x: 8, y: 0, width: 16, height: 8 });
  });

  it('scrolls what is drawn in a window', () => {
    const ticker = { kind: 'ticker', content: 'moduleText', text: '', scrollsDrawn: true, repeat: 1 };
    expect(lit(playScreen(design(K610, BLOCK, ticker)), 120)).toEqual({ x: 4, y: 0, width: 16, height: 8 });
  });

  it('keeps the fixed pitch of a format 2 text that came from another module', () => {
    const old = { ...design(K610, { kind: 'moduleText', text: 'Wil', proportional: true }), version: 2 };
    expect(rendered(readProject(Buffer.from(JSON.stringify(old)), 'old'))).toEqual(
      rendered(design(K610, { kind: 'moduleText', text: 'Wil' })),
    );
  });
});

it('the 7806 shows the text beyond its edge once it has shifted', () => {
  const shifted = design(GU7806, { kind: 'characterScreen', text: 'abcdefghijklmnopqr\n12345', shift: 2 });
  expect(playScreen(shifted).glass().dots).toEqual(
    rendered(design(GU7806, { kind: 'characterScreen', text: 'cdefghijklmnopqr\n345' })),
  );
});

it('the GP1212A02A stores a macro that waits to be started, plays once and answers', () => {
  const content = { kind: 'sequence', id: 'q' } as const;
  const steps = ['plain', 's'].map((screen) => ({
    id: screen,
    durationMs: 500,
    show: { kind: 'screen', screen } as const,
  }));
  const { screens } = design('gp1212a02a', { ...BLOCK, x: 40 });
  const project = createProject('gp1212a02a', {
    screens,
    sequences: [{ id: 'q', name: 'q', plays: 0, steps }],
    macro: content,
  });
  const emulator = playScreen(project, { content, boot: true }).powerCycle();
  expect(lit(emulator, 3000)).toBeUndefined();
  emulator.replies.length = 0;
  emulator.write(Uint8Array.of(0x1b, 0x6a, 0x64, 0x31));
  expect([lit(emulator, 250)?.x, lit(emulator, 500)?.x, emulator.replies.length]).toEqual([8, 40, 0]);
  expect([lit(emulator, 500)?.x, emulator.replies.length]).toEqual([40, 7]);
  expect(lit(emulator, 10_000)?.x).toBe(40);
});

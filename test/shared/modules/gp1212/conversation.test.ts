import { describe, expect, it } from 'vitest';
import { concatBytes, equalBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { wireBytes, type Link } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { bytes } from '../../../support/dots';
import { step } from './rig';

const gp1212a02a = getModule('gp1212a02a');

const { conversation, controls, guide, links } = gp1212a02a;
const [uart] = links;
const hid = getLink(gp1212a02a, 'hid');

describe('the ID reply', () => {
  it.each([
    ['02 "00.10" 03', 'right'],
    ['07 02 "01.23" 03 00 00', 'right'],
    ['07', 'incomplete'],
    ['02 "00.1"', 'incomplete'],
    ['02 "00.10" 04', 'wrong'],
    ['FE 80', 'wrong'],
  ])('%s is %s', (reply, verdict) => {
    expect(conversation.confirmation(uart)!.judge(bytes(reply), new Uint8Array())).toBe(verdict);
  });

  it('is not asked for on I2C', () => {
    expect(conversation.confirmation(getLink(gp1212a02a, 'i2c'))).toBeUndefined();
  });
});

describe('recovery', () => {
  const stripes = (period: number) => Bitmap.from(256, 64, (x, y) => (x + y) % period === 0);
  const plan = (period: number) =>
    gp1212a02a.flash!.plan({
      frames: [{ key: 'k', name: 'N', dots: stripes(period), brightness: 100, durationMs: 0 }],
      plays: 0,
      pictures: [],
      characters: [{ code: 0x8540, dots: stripes(period).crop({ x: 0, y: 0, width: 32, height: 32 }) }],
      reservedSectors: [4],
    });
  const next = plan(5);
  const USERS_SECTOR = step.writeSector({ sector: 4, data: bytes('"mine"') });
  const interrupted = [
    step.stopMacro(),
    step.doubleCharacter({ code: 0x889f }),
    step.moveCursor({ line: 1, column: 12 }),
    step.writeMemory({ address: 0, direction: 'y', data: new Uint8Array(0x5000).fill(0x1b) }),
    step.writeSector({ sector: 2, data: new Uint8Array(0x10000).fill(0x1b) }),
    step.defineMacro({ runs: 'boot', data: new Uint8Array(0xffff).fill(0x20) }),
    ...plan(3).program(),
  ];

  /** Asks as an upload does: at once, then after each filler. */
  function getsInStep(emulator: Emulator, link: Link) {
    const { ask, judge } = conversation.confirmation(link)!;
    return [new Uint8Array(), ...conversation.fillers(link)].some((filler) => {
      const heard = emulator.write(filler).drain().replies.length;
      emulator.write(wireBytes(link, [...conversation.interrupt, ...ask])).drain();
      return judge(Uint8Array.from(emulator.replies.slice(heard)), new Uint8Array()) === 'right';
    });
  }

  function expectRecovery(link: Link, cutShort: Uint8Array) {
    const emulator = new Emulator(gp1212a02a, { link });
    emulator.write(concatBytes([wireBytes(link, [USERS_SECTOR]), cutShort]));
    expect(getsInStep(emulator, link)).toBe(true);
    emulator.write(wireBytes(link, next.program())).drain().powerCycle();
    const { stores, userCharacters } = emulator.memory();
    expect(emulator.glass().dots.equals(stripes(5))).toBe(true);
    expect(equalBytes(stores.Macro!, next.macro)).toBe(true);
    expect(userCharacters.map(({ dots }) => dots.equals(next.characters[0]!.dots))).toEqual([true]);
    expect(stores['Sector 4']!.subarray(0, 5)).toEqual(bytes('"mine" FF'));
  }

  const distinct = interrupted.filter(
    ({ bytes: own }, at) => interrupted.findIndex((other) => equalBytes(other.bytes, own)) === at,
  );

  it.each(distinct)('follows a cut anywhere in the header, middle or end of $command', ({ bytes: whole }) => {
    const cuts = [1, 2, 3, 4, 5, 6, 7, 8, whole.length >> 1, whole.length - 1, whole.length];
    for (const cut of new Set(cuts.filter((at) => at <= whole.length)))
      expectRecovery(uart, whole.subarray(0, cut));
  });

  it('follows a cut between USB reports', () => {
    const reports = wireBytes(hid, interrupted);
    for (const count of [2, 4, 330, 1400, reports.length / 65])
      expectRecovery(hid, reports.subarray(0, count * 65));
  });
});

describe('the guide', () => {
  it.each([
    [9600, 'none', 'Open Open Open Open'],
    [19200, 'even', 'Shorted Open Shorted Open'],
    [38400, 'odd', 'Open Shorted Shorted Shorted'],
  ] as const)('sets J1 to J4 for %i baud and %s parity', (baud, parity, settings) => {
    const { jumpers } = guide.wiring({ link: 'uart', baud, parity, flowControl: true });
    expect(
      jumpers
        .slice(0, 4)
        .map(({ setting }) => setting)
        .join(' '),
    ).toBe(settings);
  });

  it.each(guide.checks())('check $id runs clean, as its first answer says', ({ bytes: stream, answers }) => {
    const emulator = new Emulator(gp1212a02a)
      .write(wireBytes(uart, controls.open(uart)))
      .write(stream)
      .finish();
    const { dots } = emulator.runTo(300).glass();
    expect(emulator.warnings).toEqual([]);
    expect(dots.inkBounds()).toBeDefined();
    if (answers[0]!.rows) expect(dots.toRows()).toEqual(answers[0]!.rows);
  });
});

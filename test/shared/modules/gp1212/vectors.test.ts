import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import { bytes, parsePlainPbm } from '../../../support/dots';
import { describeReference, readReference } from '../../../support/reference';
import { after, column, lit, powerUp, send, step } from './rig';

const gp1212a02a = getModule('gp1212a02a');

const hid = getLink(gp1212a02a, 'hid');
const ID_REPLY = '02 30 30 2E 31 30 03';

describe('worked vectors', () => {
  it.each([
    ['one dot', '1B 4A 30 00 00 30 01 00 80', '(0,0)'],
    ['Y direction into the next column', '1B 4A 30 0F 00 30 02 00 01 C0', '(1,63) (2,0) (2,1)'],
    ['X direction at the right edge', '1B 4A 30 F3 07 31 03 00 80 40 01', '(254,24) (255,31)'],
    [
      'data memory to a box',
      '1B 4A 31 15 02 30 0A 00 80 01 00 00 00 00 00 00 40 02  1B 5C 42 31 11 00 02 02  1B 5C 48 31  1B 5C 44 15 02',
      '(2,8) (2,23) (3,9) (3,22)',
    ],
    [
      'flash, reading into erased bytes',
      '1B 6A 41 34  1B 6A 53 34 08 00 AA 80 00 01 AA 40 00 02  1B 5C 42 31 05 04 03 03  1B 5C 48 31  1B 5C 46 34 01 00 04',
      `(128,40) (128,63) (129,41) (129,62) ${column(130, 40, 63)}`,
    ],
    [
      'a user glyph, twice',
      '1B 6A 47 30 41 80 40 00 00 00 01  1B 4A 46 30  1B 4A 57 30 51 00  41 41',
      '(10,8) (11,9) (15,15) (16,8) (17,9) (21,15)',
    ],
    [
      'a double-byte glyph',
      `1B 6A 47 34 9F 88 80 01 ${'00 '.repeat(29)} 02  1B 4A 46 31  1B 4A 57 30 00 00  88 9F`,
      '(0,0) (0,15) (15,14)',
    ],
  ])('%s', (_, stream, dots) => {
    const emulator = after(stream).finish();
    expect(lit(emulator)).toBe(dots);
    expect(emulator.warnings).toEqual([]);
  });

  it('frames USB writes', () => {
    expect(hexBytes(wireBytes(hid, [step.dim({ level: 5 })]))).toBe(`00 04 1B 4A 44 35${' 00'.repeat(59)}`);
    const frames = hid.frame([step.writeWindow({ address: 0, direction: 'y', data: new Uint8Array(2048) })]);
    expect(hexBytes(frames[0]!.bytes.subarray(0, 10))).toBe('00 40 1B 4A 30 00 00 30 00 08');
    expect(frames.map((frame) => frame.bytes[1])).toEqual([...Array(32).fill(0x40), 0x28]);
    expect(frames.map((frame) => frame.completes.length)).toEqual([...Array(32).fill(0), 1]);
  });

  it('gives a last part of exactly 63 bytes the size 3Fh', () => {
    const frames = hid.frame([step.writeWindow({ address: 0, direction: 'y', data: new Uint8Array(118) })]);
    expect(frames.map((frame) => frame.bytes[1])).toEqual([0x40, 0x3f]);
  });

  it('answers the ID request: bare on RS-232, in a report on USB, never on I2C', () => {
    const reply = (id: string) => {
      const link = getLink(gp1212a02a, id);
      return hexBytes(
        powerUp({ link })
          .write(wireBytes(link, [step.requestId()]))
          .finish().replies,
      );
    };
    expect(hexBytes(after('1B 6A 49 44').replies)).toBe(ID_REPLY);
    expect(reply('hid')).toBe(`07 ${ID_REPLY}${' 00'.repeat(56)}`);
    expect(reply('i2c')).toBe('');
  });

  it('runs a one-shot macro, which answers when it ends', () => {
    const emulator = after('1B 6A 6D 30 0D 00 1B 4A 30 00 00 30 01 00 80 1B 6A 77 0A');
    expect(lit(emulator)).toBe('');
    expect(lit(send(emulator, '1B 6A 64 31'))).toBe('(0,0)');
    expect(emulator.runTo(999).replies).toEqual([]);
    expect(hexBytes(emulator.runTo(1000).replies)).toBe(ID_REPLY);
  });

  it("refuses the datasheet's USB example, which belongs to another model", () => {
    expect(after('1B 5C 3F 4C 44 35').warnings[0]).toMatchObject({ kind: 'unknown', offset: 0 });
  });

  it('warns of USB writes that are malformed or cut short', () => {
    const { warnings } = powerUp({ link: hid }).write(bytes('01 41')).finish();
    expect(warnings.map(({ kind }) => kind)).toEqual(['range', 'range', 'unfinished']);
  });
});

describeReference('captures/gp1212a02a', 'captures of the MiniDisplay driver', () => {
  describe.each(['corners', 'flag', 'box-input'])('%s', (name) => {
    const file = (extension: string) => readReference('captures', 'gp1212a02a', `${name}.${extension}`);

    it.each([
      ['bin', 'uart'],
      ['hid', 'hid'],
    ])('shows its picture from the .%s', (extension, link) => {
      const emulator = powerUp({ link: getLink(gp1212a02a, link) })
        .write(file(extension))
        .finish();
      expect(emulator.warnings).toEqual([]);
      expect(emulator.glass().dots.toRows()).toEqual(parsePlainPbm(file('pbm')).toRows());
      expect(emulator.glass().brightness).toBe(name === 'flag' ? 0.54 : 1);
    });

    it('is framed as the driver frames it', () => {
      const { commands } = powerUp({ trace: true }).write(file('bin')).finish();
      const program = commands.map((command) => gp1212a02a.commands.encode(command));
      expect(wireBytes(hid, program)).toEqual(file('hid'));
    });
  });
});

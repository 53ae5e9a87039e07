import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { concatBytes, hexBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { compileForUno, describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { bytes } from '../../support/dots';
import { noiseDesign, serialSettings } from '../../support/upload';

const SKETCH = 'firmware/bridge/gp1287-bridge/gp1287-bridge.ino';
const GREETING = 'Glowdot SPI bridge\r\n';
/** In SPCR: on, LSB first, master, and mode 3. */
const SPI_SETTINGS = { mask: 0x7c, bits: 0x7c };
const module = getModule('gp1287bi');

describeAvr("the GP1287's compiled bridge sketch, on an Uno in simavr", () => {
  const file = scratchFolder(afterAll);
  beforeAll(() => {
    writeFileSync(file('sketch.elf'), compileForUno({ 'bridge.ino': readFileSync(SKETCH, 'utf8') }).elf);
    const source = 'test/firmware/bridge/simulated-spi-uno.c';
    const flags = ['-O1', '-Wall', '-Werror', '-I', '/usr/include/simavr'];
    execFileSync('gcc', [...flags, source, '-lsimavr', '-o', file('uno')]);
  });

  /** What the tube is given once it is out of reset, and what the board says. */
  function send(input: Uint8Array) {
    const log = execFileSync(file('uno'), [file('sketch.elf')], { input, encoding: 'utf8' });
    const transactions: { bytes: number[]; startUs: number; endUs: number; filament: boolean }[] = [];
    const said: number[] = [];
    const pins: Record<string, number> = {};
    for (const [, time, what = '', text] of log.matchAll(/^(\d+) (\w+) (\d+)$/gm)) {
      const [us, value, last] = [Number(time), Number(text), transactions.at(-1)];
      pins[what] = value;
      if (what === 'said') said.push(value);
      if (what === 'control') expect(value & SPI_SETTINGS.mask).toBe(SPI_SETTINGS.bits);
      if (!pins.reset) continue;
      if (what === 'select' && !value)
        transactions.push({ bytes: [], startUs: us, endUs: NaN, filament: false });
      if (what === 'select' && value && last) last.endUs = us;
      if (what === 'byte' && !pins.select) last!.bytes.push(value);
      if (what !== 'said') transactions.slice(-1).forEach((each) => (each.filament = Boolean(pins.filament)));
    }
    expect(String.fromCharCode(...said.splice(0, GREETING.length))).toBe(GREETING);
    return { transactions, said, lines: transactions.map((each) => hexBytes(each.bytes)) };
  }

  it('carries a whole upload that is sent without a break, and waits where the tube needs it', () => {
    const { delivery, rows } = noiseDesign(serialSettings(module), 1);
    const stream = concatBytes([...delivery.frames.map((frame) => frame.bytes), bytes('D6 3F')]);
    const { transactions, said } = send(stream);
    const tube = new Emulator(module, { link: getLink(module, 'spi') });
    tube.writeEach(transactions.map((each) => Uint8Array.from(each.bytes))).finish();
    expect([tube.glass().dots.toRows(), tube.warnings]).toEqual([rows, []]);
    expect(module.conversation.confirmation(module.links[0])!.judge(Uint8Array.from(said), stream)).toBe(
      'right',
    );
    const clearings = [...transactions.keys()].filter((at) =>
      [0xaa, 0x55].includes(transactions[at]!.bytes[0]!),
    );
    expect(clearings).toHaveLength(2);
    for (const at of clearings)
      expect(transactions[at + 1]!.startUs - transactions[at]!.endUs).toBeGreaterThanOrEqual(10_000);
  });

  it('answers as the emulator does, with the CRC that the standard gives', () => {
    const sent = bytes('"123456789" D6 3F  F0 00 00 07 D6 D6 3F D6 45  D6 3F');
    const { said, lines } = send(sent);
    expect(lines).toEqual(['F0 00 00 07 D6 3F']);
    expect(said).toEqual(new Emulator(module).write(sent).drain().replies);
    // Python's binascii.crc_hqx(b"123456789\xd6\x3f", 0xFFFF)
    expect(hexBytes(said.slice(0, 3))).toBe('06 73 B9');
  });

  it('never passes on a setting that was cut short, wherever that was', () => {
    const setting = bytes('E0 FF 31 00 20 00 00 80 D6');
    const [filler] = module.conversation.fillers(module.links[0]);
    const cuts = Array.from(setting, (_, at) => concatBytes([setting.subarray(0, at + 1), filler!]));
    expect(send(concatBytes([...cuts, bytes('6D D6 45')])).lines).toEqual(['6D']);
  });

  it('lights the filament when the scan starts, and puts it out at standby', () => {
    const commands = ['AA', '80 1C', '80 00', 'A0 00 28', '61', '6D', '80 00'];
    const { transactions } = send(bytes(...commands.map((command) => `${command} D6 45`)));
    expect(transactions.map(({ filament }) => Number(filament))).toEqual([0, 0, 1, 1, 0, 0, 1]);
  });
});

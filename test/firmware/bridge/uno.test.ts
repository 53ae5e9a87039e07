import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { upload } from '@main/services/upload/upload';
import { concatBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import type { Connection } from '@shared/project/project';
import { compileForUno, describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { bytes } from '../../support/dots';
import { inFakeTime } from '../../support/fake-time';
import { noiseDesign, serialSettings } from '../../support/upload';
import { startUno } from './uno';

const SKETCH = 'firmware/bridge/gu120x32-bridge/gu120x32-bridge.ino';
const SIMAVR = '/usr/include/simavr';
const module = getModule('gu120x32-300');
const design = noiseDesign(serialSettings(module), 1);
const stream = concatBytes(design.delivery.frames.map((frame) => frame.bytes));
const QUESTION = '01 47 00 00 00 02 4F 00 00';
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

// The tests share one board, as they would on a bench.
describeAvr('the compiled bridge sketch, on an Uno in simavr', () => {
  const file = scratchFolder(afterAll);
  let uno: ReturnType<typeof startUno>;
  let ramBytes: number;
  beforeAll(() => {
    const compiled = compileForUno({ 'bridge.ino': readFileSync(SKETCH, 'utf8') });
    ({ ramBytes } = compiled);
    writeFileSync(file('sketch.elf'), compiled.elf);
    const source = 'test/firmware/bridge/simulated-uno.c';
    execFileSync('gcc', ['-O1', '-Wall', '-Werror', '-I', SIMAVR, source, '-lsimavr', '-o', file('uno')]);
    uno = startUno(file('uno'), file('sketch.elf'), file);
    return uno.stop;
  });

  function board(wiring: Partial<typeof uno>) {
    Object.assign(uno, { restartsOnOpen: false, txWired: true, moduleAbsent: false }, wiring);
  }

  async function program(connection: Partial<Connection> = {}) {
    const route = {
      open: uno.open,
      settings: serialSettings(module, connection),
      signal: new AbortController().signal,
    };
    const outcome = await inFakeTime(() => upload(design.delivery, route));
    const { dots } = new Emulator(module).write(Uint8Array.from(uno.latched)).drain().glass();
    return { ...outcome, right: dots.toRows().join() === design.rows.join() };
  }

  /** A host that just writes, as exported code does. Gives what the board said. */
  const write = (sent: Uint8Array) =>
    inFakeTime(async () => {
      const said: number[] = [];
      const port = await uno.open(serialSettings(module), {
        data: (part) => said.push(...part),
        lost() {},
      });
      await sleep(5);
      await port.send(sent);
      await port.close();
      return said;
    });

  it('leaves half the RAM free', () => {
    expect(ramBytes).toBeGreaterThan(module.profile.receiveBuffer);
    expect(ramBytes).toBeLessThan(1024);
  });

  it('loses all that is written straight after the port has restarted it', async () => {
    board({ restartsOnOpen: true });
    await write(stream);
    expect(uno.latched).toEqual([]);
  });

  it('is waited for through its restart, and no longer', async () => {
    board({ restartsOnOpen: true });
    const outcome = await program();
    expect(outcome).toMatchObject({ verdict: 'verified', right: true });
    expect(outcome.durationMs).toBeLessThan(2000);
  });

  it('is found at once where it does not restart', async () => {
    board({});
    const outcome = await program();
    expect(outcome).toMatchObject({ verdict: 'verified', right: true });
    expect(outcome.durationMs).toBeLessThan(150);
  });

  it('passes on the bytes of a host that does not ask, unchanged and in silence, at full speed', async () => {
    board({});
    const screens = concatBytes([stream, stream, stream, stream]);
    expect(await write(screens)).toEqual([]);
    expect(uno.latched).toEqual([...screens]);
  });

  it('answers as the emulator does, with the CRC that the standard gives', async () => {
    board({});
    await write(bytes(QUESTION));
    const sent = bytes(
      `"123456789" ${QUESTION}  01 43 00 0B 53 ${QUESTION} "AB"  01 4F 61  01 5A  ${QUESTION}`,
    );
    const said = await write(sent);
    expect(said).toEqual(new Emulator(module).write(sent).drain().replies);
    // Python's binascii.crc_hqx(b"123456789" + question, 0xFFFF)
    expect(said.slice(0, 4)).toEqual([0x06, 0x9f, 0xb1, 0x15]);
  });

  it('is brought back from the middle of a block', async () => {
    board({});
    await write(stream.subarray(0, 100));
    expect((await program()).verdict).toBe('verified');
  });

  it('gets 2.5 s and the verdict "sent" where nothing is heard of it, as of the released sketch', async () => {
    board({ restartsOnOpen: true, txWired: false });
    const outcome = await program();
    expect(outcome).toMatchObject({ verdict: 'sent', right: true });
    expect(outcome.durationMs).toBeGreaterThan(2500);
  });

  it('is waited for without verification too', async () => {
    board({ restartsOnOpen: true });
    expect(await program({ verify: false })).toMatchObject({ verdict: 'sent', right: true });
  });

  it('tells of a module that takes nothing', async () => {
    board({ moduleAbsent: true });
    await expect(program()).rejects.toThrow(/the bridge is there, but the GU120X32-300 takes no bytes.*BUSY/);
  });
});

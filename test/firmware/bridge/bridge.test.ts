import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { getModule } from '@shared/modules/registry';
import { lacks } from '../../support/tools';

const gu120x32300 = getModule('gu120x32-300');

/** Every byte value, many times round the ring. */
const STREAM = Buffer.from(Array.from({ length: 6000 }, (_, index) => (index * 7 + (index >> 8)) & 0xff));
const IGNORES_CTS = -1;

describe.skipIf(lacks('g++'))('the bridge sketch on simulated pins', () => {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'glowdot-bridge-'));
    const source = 'test/firmware/bridge/simulated-board.cpp';
    execFileSync('g++', ['-std=c++11', '-O1', '-Wall', '-Werror', source, '-o', join(folder, 'board')]);
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function simulate({ busyUs = 50, overshoot = 0, hostStartMs = 300 }) {
    const settings = [busyUs, overshoot, hostStartMs].map(String);
    return JSON.parse(execFileSync(join(folder, 'board'), settings, { input: STREAM, encoding: 'utf8' }));
  }
  const intact = { latched: STREAM.toString('hex'), lost: 0, faults: [] };

  it('has the baud rate and the buffer of the profile', () => {
    const { serial, receiveBuffer } = gu120x32300.profile;
    expect(simulate({})).toMatchObject({ baud: serial.defaultBaud, bufferBytes: receiveBuffer });
  });

  it('keeps up with graphics in quick mode without flow control', () => {
    expect(simulate({ overshoot: IGNORES_CTS })).toMatchObject({ ...intact, stops: 0 });
  });

  it.each([200, 1000])('waits out %i us of BUSY per byte and stops the host', (busyUs) => {
    const result = simulate({ busyUs });
    expect(result).toMatchObject(intact);
    expect(result.stops).toBeGreaterThan(5);
  });

  it('has room for 128 bytes sent after CTS# rose', () => {
    expect(simulate({ busyUs: 4000, overshoot: 128 })).toMatchObject(intact);
  });

  it('holds bytes back until the module has started', () => {
    expect(simulate({ hostStartMs: 0 })).toMatchObject(intact);
  });

  it('loses bytes, but still honours BUSY, when a host outruns it', () => {
    const result = simulate({ busyUs: 200, overshoot: IGNORES_CTS });
    expect(result.lost).toBeGreaterThan(0);
    expect(result.faults).toEqual([]);
  });
});

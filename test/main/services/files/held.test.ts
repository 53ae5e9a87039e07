import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { Snapshot } from '@main/cli/snapshot';
import { writeUserFile } from '@main/services/files/disk';
import { explainDiskFault } from '@main/services/files/disk-faults';
import { Bitmap } from '@shared/raster/bitmap';
import { scratchFolder } from '../../../support/cli';
import { parsePlainPbm } from '../../../support/dots';

const fault = (code: string, syscall: string) => Object.assign(new Error(code), { code, syscall });
/** How many more renames Windows refuses. */
const holder = vi.hoisted(() => ({ refusals: 0 }));

vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
vi.mock('write-file-atomic', () => ({
  default: async (path: string, bytes: Uint8Array) => {
    if (holder.refusals-- > 0) throw fault('EPERM', 'rename');
    writeFileSync(path, bytes);
  },
}));

it.each([
  ['win32', 'EPERM', 'rename', 'another program has it open'],
  ['win32', 'EACCES', 'rename', 'another program has it open'],
  ['win32', 'EBUSY', 'open', 'another program has it open'],
  ['win32', 'EPERM', 'access', 'permission is denied'],
  ['win32', 'EPERM', 'open', 'permission is denied'],
  ['darwin', 'EPERM', 'rename', 'permission is denied'],
  ['darwin', 'EBUSY', 'rename', 'another program has it open'],
  ['linux', 'EACCES', 'rename', 'permission is denied'],
] as const)('on %s, %s from %s means that %s', (platform, code, syscall, cause) => {
  expect(explainDiskFault('write', 'a', fault(code, syscall), platform).reason).toBe(
    `Cannot write a: ${cause}.`,
  );
});

describe('on Windows, while another program has the file open', () => {
  const file = scratchFolder(afterAll);
  const hold = (refusals: number) => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    holder.refusals = refusals;
  };
  afterEach(() => vi.restoreAllMocks());

  it('a save waits for it', async () => {
    hold(5);
    await writeUserFile(file('saved'), Buffer.from('new'));
    expect(readFileSync(file('saved'), 'utf8')).toBe('new');
  });

  it('a save that cannot wait it out names the cause, and leaves the file whole', async () => {
    writeFileSync(file('kept'), 'old');
    hold(Infinity);
    await expect(writeUserFile(file('kept'), Buffer.from('new'))).rejects.toThrow(
      /another program has it open/,
    );
    expect(readFileSync(file('kept'), 'utf8')).toBe('old');
  });

  it('a snapshot warns once, goes on, and catches up', async () => {
    const warned = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const snapshot = new Snapshot(file('glass.pbm'));
    hold(Infinity);
    await snapshot.follow(Bitmap.fromRows(['#.']));
    await snapshot.follow(Bitmap.fromRows(['.#']));
    expect(warned.mock.calls).toEqual([[expect.stringContaining('another program has it open')]]);
    await expect(snapshot.finish()).rejects.toThrow(/another program/);
    hold(0);
    await snapshot.follow(Bitmap.fromRows(['.#']));
    expect(parsePlainPbm(readFileSync(file('glass.pbm'))).toRows()).toEqual(['.#']);
  });
});

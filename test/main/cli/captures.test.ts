import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { glowdot, scratchFolder } from '../../support/cli';
import { parsePlainPbm } from '../../support/dots';

const file = scratchFolder(afterAll);
const real = (name: string) => `test/fixtures/real-files/${name}`;
const MODULE = ['--module', 'gu112x16g-7002'];

it.each(['timestamps.log', 'serial-monitor.txt', 'analyser.csv', 'other-dump.txt'])(
  'emulates %s',
  async (name) => {
    expect(await glowdot('emulate', real(name), ...MODULE, '-o', file('out.pbm'))).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect(parsePlainPbm(readFileSync(file('out.pbm')))).toEqual(
      parsePlainPbm(readFileSync(real('stream.want.pbm'))),
    );
  },
);

it('reads decimal.txt as decimal, and names the flag that reads it as hex', async () => {
  const decoded = async (...flags: string[]) => {
    const { stdout, stderr } = await glowdot('decode', real('decimal.txt'), ...MODULE, '--json', ...flags);
    return [
      JSON.parse(stdout)
        .commands.map(({ bytes }: { bytes: string }) => bytes)
        .join(' '),
      stderr,
    ];
  };
  expect(await decoded()).toEqual([
    '1B 40 0C 48 45 4C 4C 4F',
    expect.stringMatching(/read as decimal.*--numbers hex/),
  ]);
  expect(await decoded('--numbers', 'hex')).toEqual(['27 64 12 72 69 76 76 79', '']);
});

it('says that a dump is empty', async () => {
  writeFileSync(file('empty.txt'), '');
  expect((await glowdot('decode', file('empty.txt'), ...MODULE)).stderr).toMatch(/empty\.txt: It is empty/);
});

it('notes once a guess that a stream relies on, which is no fault even with --strict', async () => {
  // 7.1.36 confines a scroll to one area, unless all-screen mode is on.
  writeFileSync(file('scroll.txt'), '1F 28 61 10 02 00 01 00 00 '.repeat(2));
  const note = expect.stringMatching(/^Note: At offset 0 .*all-screen mode.*\n$/);
  const emulated = await glowdot('emulate', file('scroll.txt'), ...MODULE, '--strict', '-o', file('out.pbm'));
  expect(emulated).toMatchObject({ code: 0, stderr: note });
  expect(await glowdot('decode', file('scroll.txt'), ...MODULE)).toMatchObject({ stderr: note });
  expect(JSON.parse((await glowdot('decode', file('scroll.txt'), ...MODULE, '--json')).stdout)).toMatchObject(
    {
      warnings: [],
      doubts: [{ offset: 0 }, { offset: 9 }],
    },
  );
});

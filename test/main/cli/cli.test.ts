import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { decode as decodePng } from 'fast-png';
import { GifReader } from 'omggif';
import { afterAll, describe, expect, it } from 'vitest';
import { glowdot, scratchFolder } from '../../support/cli';
import { bytes, litDots, parsePlainPbm } from '../../support/dots';

const file = scratchFolder(afterAll);
const MODULE_IDS = ['gp1212a02a', 'gu112x16g-7002', 'gu112x16g-k610a7', 'gu112x16g-7806ac', 'gu120x32-300'];
const N7002 = ['--module', 'gu112x16g-7002'];

function given(name: string, contents: string | Uint8Array) {
  writeFileSync(file(name), contents);
  return file(name);
}

async function dotsFrom(...args: string[]) {
  expect(await glowdot(...args, '-o', file('out.pbm'))).toMatchObject({ code: 0, stderr: '' });
  return litDots(parsePlainPbm(readFileSync(file('out.pbm'))));
}

const dotAt = (id: string, x: number) => ({
  id,
  name: id,
  elements: [{ kind: 'rectangle', id: 'dot', x, y: 15, width: 1, height: 1 }],
});
const project = given(
  'two.glowdot',
  JSON.stringify({
    format: 'glowdot',
    version: 1,
    name: 'Two',
    module: 'gp1212a02a',
    screens: [dotAt('First', 15), dotAt('Second', 96)],
  }),
);
/** A dot, a wait of one second, and a second dot. */
const TIMED = '1F 28 66 11 01 00 01 00 01 80  1F 28 61 01 02  1F 28 66 11 01 00 01 00 01 C0';

describe('the command line', () => {
  it('builds a ticker for a wider sister, named as on its board', async () => {
    const { code } = await glowdot(
      'build',
      'examples/hi-fi.glowdot',
      '--screen',
      'Track info',
      '--module',
      'GU140X32F-7000B',
      '-o',
      file('sister.bin'),
    );
    expect(code).toBe(0);
  });

  it('lists the five original modules first', async () => {
    const listed = JSON.parse((await glowdot('modules', '--json')).stdout);
    expect(listed.slice(0, 5).map(({ id }) => id)).toEqual(MODULE_IDS);
    expect(listed[0]).toMatchObject({ width: 256, height: 64, defaultBaud: 9600 });
  });

  it('renders the first screen, or the one named', async () => {
    expect(await dotsFrom('render', project)).toBe('(15,15)');
    expect(await dotsFrom('render', project, '--screen', 'Second')).toBe('(96,15)');
  });

  it.each(MODULE_IDS)('builds a stream for the %s that holds after any earlier one', async (id) => {
    await glowdot('build', project, '--module', id, '--screen', 'Second', '-o', file('before.bin'));
    await glowdot('build', project, '--module', id, '-o', file('after.bin'));
    const both = given(
      'both.bin',
      Buffer.concat(['before.bin', 'after.bin'].map((name) => readFileSync(file(name)))),
    );
    expect(await dotsFrom('emulate', both, '--module', id, '--strict')).toBe('(15,15)');
  });

  it('centres a small picture', async () => {
    expect(await dotsFrom('render', given('two.pbm', 'P1 2 2 1 0 0 1'), ...N7002)).toBe('(55,7) (56,8)');
  });

  it('emulates to a moment, to a PNG and to an animated GIF', async () => {
    const stream = given('timed.txt', TIMED);
    expect(await dotsFrom('emulate', stream, ...N7002, '--at', '900')).toBe('(0,0)');
    expect(await dotsFrom('emulate', stream, ...N7002, '--at', '1100')).toBe('(0,0) (0,1)');
    await glowdot('emulate', stream, ...N7002, '-o', file('glass.png'));
    expect(decodePng(readFileSync(file('glass.png')))).toMatchObject({ width: 112, height: 16 });
    await glowdot('emulate', stream, ...N7002, '-o', file('glass.gif'));
    const gif = new GifReader(readFileSync(file('glass.gif')));
    expect([gif.numFrames(), gif.frameInfo(0).delay]).toEqual([2, 100]);
  });

  it('keeps only the flash through a power cycle', async () => {
    await glowdot('build', project, '-o', file('ram.bin'));
    await glowdot('build', project, '--boot', '-o', file('flash.bin'));
    const cycle = ['--module', 'gp1212a02a', '--power-cycle', '--strict'];
    expect(await dotsFrom('emulate', file('ram.bin'), ...cycle)).toBe('');
    expect(await dotsFrom('emulate', file('flash.bin'), ...cycle)).toBe('(15,15)');
  });

  it('catches a stream that would overrun the buffer', async () => {
    const stream = given('image.bin', bytes('1F 28 66 11 70 00 02 00 01', 'AA '.repeat(224)));
    const run = (baud: string) =>
      glowdot(
        'emulate',
        stream,
        ...N7002,
        '--baud',
        baud,
        '--no-flow-control',
        '--strict',
        '-o',
        file('out.pbm'),
      );
    expect((await run('38400')).code).toBe(0);
    expect(await run('115200')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('12-byte receive buffer'),
    });
  });

  it('decodes offsets, bytes, commands and parameters', async () => {
    const stream = given('cursor.c', 'uint8_t data[] = { 0x0C, 0x1F, 0x24, 0x05, 0x00, 0x01, 0x00, 0x1F };');
    const { commands, warnings } = JSON.parse((await glowdot('decode', stream, ...N7002, '--json')).stdout);
    expect(commands[1]).toMatchObject({ offset: 1, bytes: '1F 24 05 00 01 00', params: { x: 5 } });
    expect(warnings).toMatchObject([{ kind: 'unfinished', offset: 7 }]);
    expect((await glowdot('decode', stream, ...N7002)).stdout).toMatch(/000001 +1F 24 05 00 01 00 +\w+ +x=5/);
  });

  it.each([
    [2, ['render', project, '--module', 'gu999'], /gp1212a02a/],
    [2, ['render', given('dot.pbm', 'P1 1 1 1')], /Add --module/],
    [2, ['build', project, '--screen', 'a', '--sequence', 'b'], /cannot be used with/],
    [1, ['render', file('absent.glowdot')], /absent\.glowdot: there is no such file/],
    [1, ['render', project, '--screen', 'Third'], /Choose one of "First", "Second"/],
    [1, ['render', given('broken.png', bytes('89 "PNG" 0D 0A 1A 0A 00')), ...N7002], /broken\.png/],
    [1, ['build', project, ...N7002, '--boot'], /GU112X16G-7002/],
    [1, ['emulate', given('cut.bin', bytes('1F 24 05')), ...N7002, '--strict'], /offset 0.*unfinished/],
  ])('exits with %i on %j, in a sentence and with no output file', async (code, args, message) => {
    const output = file(args[0] === 'build' ? 'refused.bin' : 'refused.pbm');
    const result = await glowdot(...args, '-o', output);
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
    expect(existsSync(output)).toBe(false);
  });

  it('exits with 2 without a command, or on an output name that it cannot place', async () => {
    expect((await glowdot()).code).toBe(2);
    expect((await glowdot('render', project, '-o', file('out.tiff'))).code).toBe(2);
  });
});

import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { linesOf } from '@main/cli/lines';
import { startGlowdot } from '../../support/cli';

const startOven = () => startGlowdot('run', 'examples/oven.glowdot', '--port', 'virtual');

describe("run's input", () => {
  const text = '{"a":"é日😀"}\r\n\n{"b":1}\r{"c":2}';
  const utf16 = (start: string) => Buffer.from(start + text, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16', utf16('\ufeff')],
    ['UTF-16 without a mark', utf16('')],
    ['big-endian UTF-16', utf16('\ufeff').swap16()],
  ])('may be %s, and come a byte at a time', async (_, bytes) => {
    const lines = [];
    for await (const line of linesOf(Readable.from([...bytes].map((byte) => Buffer.of(byte)))))
      lines.push(line);
    expect(lines).toEqual(['{"a":"é日😀"}', '', '{"b":1}', '{"c":2}']);
  });
});

describe.concurrent('run', () => {
  it('carries out nothing of a refused line, and quotes little of a long one', async ({ expect }) => {
    const run = startOven();
    const lines = [
      { show: 'Timer' },
      { set: { minutes: 5 }, input: 'Nothing', brightness: 500 },
      { show: 'x'.repeat(2_000_000) },
      { input: 'Start' },
    ];
    run.child.stdin.end(lines.map((line) => JSON.stringify(line)).join('\n'));
    const { code, stdout } = await run.finished;
    const printed = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect([code, printed.flatMap(({ line }) => line ?? [])]).toEqual([0, [2, 3]]);
    expect(printed.find(({ event }) => event).values.minutes).toBe(45);
    expect(stdout.length).toBeLessThan(2000);
  });

  it('fails when its output is closed', async ({ expect }) => {
    const run = startOven();
    run.child.stdout.destroy();
    run.child.stdin.write('nonsense\n');
    expect(await run.finished).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('output was closed'),
    });
  });
});

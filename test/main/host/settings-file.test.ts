import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { openHost } from '@main/host/open';
import { serializeProject } from '@shared/project/file';
import {
  becomes,
  events,
  ifAll,
  is,
  knobs,
  number,
  on,
  raise,
  rule,
  screen,
  stepBy,
} from '../../support/cases/parts';
import { group } from '../../support/cases/table';
import { scratchFolder, startGlowdot } from '../../support/cli';

const folder = scratchFolder(afterAll)();
const path = join(folder, 'amp.glowdot');
const { project } = group(
  {
    languages: [{ code: 'de' }],
    inputs: knobs('knob'),
    events: events('deep'),
    fields: [number('bass', 0, { kept: true }), number('level', 1)],
    screens: [screen('home', '{bass}')],
    rules: [
      rule(on('knob'), stepBy('bass', 1)),
      ifAll([is('bass', '=', 9), is('level', '=', 1)], rule(becomes, raise('deep'))),
    ],
  },
  {},
);
writeFileSync(path, serializeProject({ ...project, module: 'gu140x32f-7000' }));

const open = (name: string) => openHost(path, { port: 'virtual', settings: join(folder, name) });

describe("a host's settings file", () => {
  it('carries the kept values and the language from one run to the next', async () => {
    const run = startGlowdot('run', path, '--port', 'virtual', '--settings', join(folder, 'kept'));
    run.child.stdin.end('{"language":"de","set":{"level":5}}\n{"input":"knob","steps":3}\n');
    expect(JSON.parse((await run.finished).stdout)).toMatchObject({ edited: 'bass', values: { bass: 3 } });
    const display = await open('kept');
    expect(display.state).toMatchObject({ language: 'de', values: { bass: 3, level: 1 } });
    await display.close();
  });

  it('is not written while nothing kept changes', async () => {
    const display = await open('untouched');
    await display.set({ level: 4 });
    await display.close();
    expect(existsSync(join(folder, 'untouched'))).toBe(false);
  });

  it('is passed over with a warning if it is damaged, and set aside before it is overwritten', async () => {
    writeFileSync(join(folder, 'damaged'), 'some other file');
    const [display, warnings] = [await open('damaged'), [] as string[]];
    display.on('warning', (message) => warnings.push(message));
    await display.set({ bass: 2 });
    await display.close();
    expect(warnings).toEqual([expect.stringContaining('damaged or another design')]);
    expect(readFileSync(join(folder, 'damaged.unread'), 'utf8')).toBe('some other file');
  });

  it.each([
    ['nowhere/kept', /nowhere/],
    ['amp.glowdot', /overwrite the project/],
  ])('cannot be %s', (name, reason) => expect(open(name)).rejects.toThrow(reason));
});

it("a host's rules see the fields of one call change together", async () => {
  const [display, raised] = [await openHost(path, { port: 'virtual' }), [] as string[]];
  display.on('event', (name) => raised.push(name));
  await display.show('home');
  await display.set({ bass: 9, level: 2 });
  expect(raised).toEqual([]);
  await display.set({ level: 1 });
  await display.close();
  expect(raised).toEqual(['deep']);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { inLanguage } from '@shared/project/languages';
import { createProject } from '@shared/project/project';
import { glowdot, scratchFolder, startGlowdot } from '../../support/cli';
import { parsePlainPbm } from '../../support/dots';
import { playerOf, scrollingLine } from '../../support/moving';
import { ptyPair } from '../../support/pty';
import { lacks } from '../../support/tools';
import { readGlass } from '../../support/glass-text';
import { renderScreen } from '../../support/with-module';

const OVEN = 'examples/oven.glowdot';
const file = scratchFolder(afterAll);
const oven = readProject(readFileSync(OVEN), OVEN);
const rowsIn = (name: string) => parsePlainPbm(readFileSync(file(name))).toRows();

function drawn(code: string, screen: string, values: Record<string, string | number>) {
  const project = inLanguage(oven, code);
  return renderScreen(
    project,
    project.screens.find(({ name }) => name === screen)!,
    values,
  ).toRows();
}

describe.concurrent('a whole product on the command line', () => {
  it('renders any moment, and says that an upload will stand still', async () => {
    const path = file('player.glowdot');
    writeFileSync(path, serializeProject(playerOf('gu140x32f-7003', [scrollingLine()])));
    const [, , { stderr }] = await Promise.all([
      glowdot('render', path, '-o', file('start.pbm')),
      glowdot('render', path, '--at', '2500', '-o', file('later.pbm')),
      glowdot('upload', path, '--port', 'virtual'),
    ]);
    const part = (name: string, x: number) => rowsIn(name).map((row) => row.slice(x, x + 70));
    expect(part('later.pbm', 0)).toEqual(part('start.pbm', 30));
    expect(stderr).toMatch(/"Title" on "playing" will stand still.*--loop/);
  });

  it('renders a character that exported code lacks, and warns of it', async () => {
    const project = createProject('gu140x32f-7003', {
      fields: [{ id: 'a', name: 'artist', type: 'text' }],
      screens: [
        {
          id: 's',
          name: 'S',
          elements: [{ kind: 'text', id: 't', text: '{artist}', x: 0, y: 0, width: 95, height: 7 }],
        },
      ],
    });
    writeFileSync(file('artist.glowdot'), serializeProject(project));
    const { stderr } = await glowdot(
      'render',
      file('artist.glowdot'),
      '--set',
      'artist=Björk',
      '-o',
      file('artist.pbm'),
    );
    expect(stderr).toMatch(/cannot draw "ö".*"artist"/);
    expect(rowsIn('artist.pbm')).toEqual(renderScreen(project, project.screens[0]!, { a: 'Björk' }).toRows());
  });

  it('renders and builds in a language, with values as they are shown', async () => {
    const options = ['--language', 'JA', '--set', 'temperature=215', '--set', 'mode=Grill'];
    await glowdot('render', OVEN, ...options, '-o', file('render.pbm'));
    await glowdot('build', OVEN, ...options, '-o', file('home.bin'));
    await glowdot('emulate', file('home.bin'), '--module', oven.module, '--strict', '-o', file('built.pbm'));
    const wanted = drawn('ja', 'Home', { target: 215, mode: 'grill' });
    expect([rowsIn('render.pbm'), rowsIn('built.pbm')]).toEqual([wanted, wanted]);
  });

  it('takes a list as JSON', async () => {
    const project = createProject('gu140x32f-7003', {
      fields: [{ id: 'n', name: 'networks', type: 'list', sample: ['Sample'] }],
      screens: [
        {
          id: 's',
          name: 'S',
          elements: [{ kind: 'menu', id: 'm', field: 'n', x: 0, y: 0, width: 99, height: 32 }],
        },
      ],
    });
    writeFileSync(file('list.glowdot'), serializeProject(project));
    await glowdot(
      'render',
      file('list.glowdot'),
      '--set',
      'networks=["Attic","a=b, c"]',
      '-o',
      file('list.pbm'),
    );
    expect(readGlass(rowsIn('list.pbm')).map(({ text }) => text)).toEqual(['Attic', 'a=b, c']);
  });

  it('finds no problem in the oven, and then the one that a translator brings', async () => {
    expect(await glowdot('check', OVEN, '--strict')).toMatchObject({ code: 0, stdout: 'No problems.\n' });
    await glowdot('texts', OVEN, '-o', file('oven.csv'));
    const long = 'Schließen Sie bitte jetzt die Backofentür';
    writeFileSync(
      file('oven.csv'),
      readFileSync(file('oven.csv'), 'utf8').replace('Bitte Tür schließen', long),
    );
    const imported = await glowdot('texts', OVEN, '--import', file('oven.csv'), '-o', file('oven.glowdot'));
    expect(imported).toEqual({ code: 0, stdout: 'Took 1 new or changed translation.\n', stderr: '' });
    const { code, stdout } = await glowdot('check', file('oven.glowdot'), '--json');
    expect([code, JSON.parse(stdout)]).toMatchObject([
      0,
      [{ severity: 'warning', screen: 'Door', languages: ['de'], text: long }],
    ]);
  });

  it('warns of motion that the link is too slow for, in whichever language it scrolls', async () => {
    const translations = { de: [{ source: 'Fits', text: 'Dieser Titel ist viel zu lang für seine Zeile' }] };
    const line = scrollingLine({ text: 'Fits', width: 140, translations });
    const checkAt = (baud: number) => {
      const parts = { languages: [{ code: 'de' }], connection: { baud } };
      writeFileSync(file(`${baud}.glowdot`), serializeProject(playerOf('gu140x32f-7003', [line], parts)));
      return glowdot('check', file(`${baud}.glowdot`));
    };
    expect(await Promise.all([checkAt(9600), checkAt(38400)])).toMatchObject([
      { code: 0, stdout: expect.stringContaining('only 6 frames a second at 9600 baud') },
      { code: 0, stdout: expect.not.stringContaining('frames') },
    ]);
  });

  it('fails a check on an error', async () => {
    writeFileSync(file('broken.glowdot'), JSON.stringify({ ...oven, components: [] }));
    expect(await glowdot('check', file('broken.glowdot'))).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^Error screen "Home".*a component that the project lacks/),
    });
  });

  it.skipIf(lacks('socat'))(
    'runs from JSON lines over a serial port, and survives bad ones',
    async ({ onTestFinished }) => {
      const { near, far, unplug } = await ptyPair();
      onTestFinished(unplug);
      const virtual = startGlowdot(
        'virtual',
        '--module',
        oven.module,
        '--port',
        far,
        '--snapshot',
        file('run.pbm'),
      );
      await virtual.printed(/Listening on/);
      const run = startGlowdot('run', OVEN, '--port', near);
      const lines = [
        '\ufeff{"show":"Timer"}',
        'nonsense',
        '{"set":{"minutes":"many"}}',
        '{"colour":"red"}',
        '',
        '{"input":"Knob","steps":-2}',
        '{"input":"Start"}',
        '{"language":"de","set":{"inside":60}}',
        '{"input":"Start"}',
      ];
      run.child.stdin.end(lines.join('\r\n'));
      const { code, stdout } = await run.finished;
      await virtual.stop();
      const printed = stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      expect(printed.flatMap(({ line }) => line ?? []).sort()).toEqual([2, 3, 4]);
      expect(printed.filter(({ event }) => event)).toMatchObject([
        { event: 'Start heating', screen: 'Preheating', values: { minutes: 35 } },
      ]);
      expect([code, rowsIn('run.pbm')]).toEqual([
        0,
        drawn('de', 'Cooking', { minutes: 35, inside: 60, heating: true }),
      ]);
    },
  );
});

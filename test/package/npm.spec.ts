import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../e2e/studio';
import { expectMainJob, succeeds } from './main-job';

async function expectToInstallAndWork(source: string, file: (...names: string[]) => string) {
  writeFileSync(file('package.json'), '{ "private": true }');
  await succeeds('npm', ['install', '--prefer-offline', source], file());
  await expectMainJob(file('node_modules/.bin/glowdot'), file);
}

const HOST = `
  const display = await openDisplay('node_modules/glowdot/out/examples/oven.glowdot', { port: 'virtual' });
  await display.set({ temperature: 215 });
  await display.close();
  const shown: number | string | boolean | undefined = display.state.values.temperature;
  console.log(String(shown));
  void (async () => {
    const player = await openDisplay<Value | Items>('player.glowdot');
    await player.set({ tracks: ['One', 'Two'] });
    return player.state.values.tracks as Items;
  });`;

/** By `import` and by `require`, each through the type checker. */
async function expectLibraryToWork(file: (...names: string[]) => string) {
  const wrong =
    '// @ts-expect-error A screen goes by its name.\nvoid ((display: Display) => display.show(1));';
  const head = `import { openDisplay, type Display, type Items, type Value } from 'glowdot';\n${wrong}`;
  writeFileSync(file('host.mts'), head + HOST);
  writeFileSync(file('host.cts'), `${head}\nvoid (async () => {${HOST}})();`);
  const compiler = resolve('node_modules/typescript/bin/tsc');
  await succeeds(
    process.execPath,
    [compiler, '--strict', '--module', 'nodenext', 'host.mts', 'host.cts'],
    file(),
  );
  for (const host of ['host.mjs', 'host.cjs'])
    expect(await succeeds(process.execPath, [host], file())).toBe('215\n');
  const paths = ['package', 'package.json', 'out/main/cli.cjs', 'out/examples/hi-fi.glowdot'];
  await succeeds(
    process.execPath,
    ['-e', paths.map((path) => `require.resolve('glowdot/${path}')`).join(';')],
    file(),
  );
}

test('the npm package works when installed from npm pack', async ({ studio: { file } }) => {
  const name = (await succeeds('npm', ['pack', '--pack-destination', file()])).trim().split('\n').at(-1)!;
  await expectToInstallAndWork(file(name), file);
  await expectLibraryToWork(file);
});

test('the npm package works when installed from a git URL, at the last commit', async ({
  studio: { file },
}) => {
  await expectToInstallAndWork(`git+${pathToFileURL(process.cwd())}`, file);
});

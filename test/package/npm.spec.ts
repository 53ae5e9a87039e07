import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test } from '../e2e/studio';
import { expectMainJob, succeeds } from './main-job';

async function expectToInstallAndWork(source: string, file: (...names: string[]) => string) {
  writeFileSync(file('package.json'), '{ "private": true }');
  await succeeds('npm', ['install', '--prefer-offline', source], file());
  await expectMainJob(file('node_modules/.bin/glowdot'), file);
}

test('the npm package works when installed from npm pack', async ({ studio: { file } }) => {
  const name = (await succeeds('npm', ['pack', '--pack-destination', file()])).trim().split('\n').at(-1)!;
  await expectToInstallAndWork(file(name), file);
});

test('the npm package works when installed from a git URL, at the last commit', async ({
  studio: { file },
}) => {
  await expectToInstallAndWork(`git+${pathToFileURL(process.cwd())}`, file);
});

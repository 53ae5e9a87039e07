import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { readProject } from '@shared/modules/read-project';
import { startProgram } from '../support/cli';
import { parsePlainPbm } from '../support/dots';
import { ptyPair } from '../support/pty';
import { renderScreen } from '../support/with-module';

const EXAMPLE = resolve('examples/lab-instrument.glowdot');

export async function succeeds(command: string, args: string[], cwd?: string) {
  const { code, stdout, stderr } = await startProgram(command, args, { cwd }).finished;
  expect(code, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Builds, uploads over a pty and serves, with an installed `glowdot` command and from outside the checkout. */
export async function expectMainJob(command: string, file: (...names: string[]) => string) {
  const start = (...args: string[]) => startProgram(command, args, { cwd: file() });
  const rowsIn = (name: string) => parsePlainPbm(readFileSync(file(name))).toRows();
  const project = readProject(readFileSync(EXAMPLE), EXAMPLE);
  const designed = renderScreen(project, project.screens[0]!).toRows();

  await succeeds(command, ['build', EXAMPLE, '-o', 'screen.bin'], file());
  await succeeds(
    command,
    ['emulate', 'screen.bin', '--module', project.module, '--strict', '-o', 'built.pbm'],
    file(),
  );
  expect(rowsIn('built.pbm')).toEqual(designed);

  const { near, far, unplug } = await ptyPair();
  const module = start('virtual', '--module', project.module, '--port', far, '--snapshot', 'far.pbm');
  try {
    await module.printed(/Listening/);
    expect(await succeeds(command, ['upload', EXAMPLE, '--port', near])).toMatch(/^Verified/);
  } finally {
    await module.stop().then(unplug);
  }
  expect(rowsIn('far.pbm')).toEqual(designed);

  const server = start('serve', '--listen', '0');
  try {
    const [address] = await server.printed(/http:\S+/);
    expect(await (await fetch(address)).text()).toContain('<title>Glowdot</title>');
    expect((await fetch(`${address}index.js`)).ok).toBe(true);
  } finally {
    await server.stop();
  }
}

// Installs, builds and opens the app, or serves it to a browser where Electron cannot run.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron, installAndBuild } from './install.mjs';
import { hasDisplay, IS_ROOT_USER, ROOT } from './shell.mjs';

const STARTUP_MS = 5000;
const args = process.argv.slice(2);

/**
 * Runs a program that is stopped along with this script, and gives its exit code.
 * @param {string} command
 * @param {string[]} commandArgs
 * @returns {Promise<number>}
 */
function supervise(command, commandArgs) {
  const child = spawn(command, commandArgs, { stdio: 'inherit', cwd: process.env.INIT_CWD });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM']))
    process.on(signal, () => child.kill(signal));
  return new Promise((resolve) => {
    child.on('error', () => resolve(1)).on('exit', (code) => resolve(child.killed ? 0 : (code ?? 1)));
  });
}

/** @param {string} reason */
function serve(reason) {
  console.log(`${reason}, so the studio is served for your browser instead.`);
  return supervise(process.execPath, [join(ROOT, 'out/main/cli.cjs'), 'serve', ...args]);
}

async function start() {
  if (!hasDisplay()) return serve('There is no display');
  const electron = await findElectron();
  if (!electron) return serve('Electron could not be downloaded');
  const startedAt = Date.now();
  const code = await supervise(electron, [ROOT, ...(IS_ROOT_USER ? ['--no-sandbox'] : []), ...args]);
  return code !== 0 && Date.now() - startedAt < STARTUP_MS ? serve('Electron could not start') : code;
}

await installAndBuild();
process.exitCode = await start();

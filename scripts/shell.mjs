// The scripts run before anything is installed, so this file and they use Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const IS_ROOT_USER = process.getuid?.() === 0;

/**
 * Runs a command in the project's folder, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = {}) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell,
    env: { ...process.env, ...env },
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Names what is left out for want of a tool. Where every tool is required, that is a failure.
 * @param {string} what
 * @param {string} tool
 */
export function skip(what, tool) {
  const required = Boolean(process.env.GLOWDOT_REQUIRE_TOOLS);
  console.warn(`${required ? 'Cannot run' : 'Skipping'} ${what}, for want of ${tool}.`);
  if (required) process.exit(1);
}

/** @param {string[]} names */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * Runs Playwright's tests, on a virtual display where there is one to be had.
 * @param {string[]} options
 */
export function runPlaywright(options) {
  const args = ['node_modules/@playwright/test/cli.js', 'test', ...options];
  if (findOnPath('xvfb-run'))
    run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, ...args]);
  else run(process.execPath, args);
}

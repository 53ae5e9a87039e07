// Brings a checkout's packages and Electron's binary. Like the scripts that call it, it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { download, PATIENCE, persist, reasonOf, Refusal } from './download.mjs';
import { ROOT, run } from './shell.mjs';

/** npm's codes for what the network did, as against a fault in the project or on the disk. */
const NETWORK_FAULT =
  /^(E5\d\d|E408|E429|EAI_AGAIN|ECONN\w+|EINTEGRITY|E\w+UNREACH|ENOTFOUND|EPIPE|\w*TIME(D?OUT)\w*|Z_\w+|TAR_\w+)$/;

/**
 * The packages that a lock file lists, as `folder@version`. Optional ones are mostly for other systems.
 * @param {string} path
 */
function packagesIn(path) {
  /** @type {Record<string, { version?: string, optional?: boolean }>} */
  const packages = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
  return Object.entries(packages).flatMap(([folder, { version, optional }]) =>
    folder && !optional ? `${folder}@${version}` : [],
  );
}

/**
 * Installs the locked packages, unless they are there. What has been fetched once comes from npm's cache.
 * @param {string} folder
 */
export async function installPackages(folder, patience = PATIENCE) {
  const wanted = packagesIn(join(folder, 'package-lock.json'));
  const installed = new Set(packagesIn(join(folder, 'node_modules/.package-lock.json')));
  if (wanted.every((name) => installed.has(name))) return;
  const fetched = new Set();
  async function attempt() {
    // The native packages come prebuilt, so no install script is needed. npm's own retries would pause for a minute.
    const options = `--include=dev --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=http --color=false
      --fetch-timeout=${4 * patience.silenceMs} --fetch-retry-mintimeout=${patience.pausesMs[0]} --fetch-retry-factor=2`;
    const npm = spawn('npm', ['ci', ...options.split(/\s+/)], {
      cwd: folder,
      stdio: ['ignore', 'inherit', 'pipe'],
      shell: process.platform === 'win32',
    });
    let errors = '';
    createInterface(npm.stderr).on('line', (line) => {
      const archive = /^npm http (?:fetch GET 200|cache) (?:\S+@(?=http))?(\S+\.tgz)/.exec(line)?.[1];
      if (archive) fetched.add(archive);
      else if (!/^npm (http|warn|notice)/.test(line)) errors += `\n${line}`;
    });
    const [status] = await once(npm, 'close').catch(() => Promise.reject(new Refusal('npm cannot be run')));
    const code = /^npm \S+ code (\S+)/m.exec(errors)?.[1] ?? '';
    if (status !== 0) throw NETWORK_FAULT.test(code) ? new Error(code) : new Refusal(errors);
  }
  const progress = () => `${fetched.size} of about ${wanted.length} fetched`;
  await persist('Installing packages', { attempt, done: () => fetched.size, progress }, patience);
}

export async function installAndBuild() {
  await installPackages(ROOT).catch((error) => {
    console.error(`The packages could not be installed: ${reasonOf(error)}`);
    if (!(error instanceof Refusal))
      console.error('Check the connection, and run this again. What has been fetched is kept.');
    process.exit(1);
  });
  run(process.execPath, ['scripts/build.mjs']);
}

/**
 * Electron's package fetches its binary on first use, but in silence and with one try. This puts the download in its
 * cache first, through the package's own library, which knows the mirrors and checks the sum.
 * @param {NodeJS.Require} fromElectron
 */
async function cacheElectron(fromElectron) {
  const { downloadArtifact } = await import(pathToFileURL(fromElectron.resolve('@electron/get')).href);
  await downloadArtifact({
    artifactName: 'electron',
    version: fromElectron('./package.json').version,
    checksums: fromElectron('./checksums.json'),
    cacheRoot: process.env.electron_config_cache,
    downloader: { download: (/** @type {string} */ url, /** @type {string} */ path) => download(url, path) },
  });
}

/** Electron's binary, downloaded if need be; nothing if that fails. */
export async function findElectron(root = ROOT) {
  const folder = join(root, 'node_modules/electron');
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH && !existsSync(join(folder, 'path.txt'))) {
    try {
      await cacheElectron(createRequire(join(folder, 'index.js')));
    } catch (error) {
      console.error(`Electron's download failed: ${reasonOf(error)}.`);
      return undefined;
    }
  }
  const { stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
  });
  const path = stdout.trim().split('\n').at(-1);
  return path && existsSync(path) ? path : undefined;
}

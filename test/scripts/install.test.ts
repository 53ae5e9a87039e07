// Every server here is a stand-in on this machine.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { zipSync } from 'fflate';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { download } from '../../scripts/download.mjs';
import { findElectron, installPackages } from '../../scripts/install.mjs';
import { scratchFolder } from '../support/cli';

const HASTY = { reportMs: 20, silenceMs: 60_000, pausesMs: [1, 1] };
let said: string[];
let file: ReturnType<typeof scratchFolder>;

beforeEach(() => {
  said = [];
  file = scratchFolder(onTestFinished);
  for (const way of ['log', 'error'] as const)
    vi.spyOn(console, way).mockImplementation((line) => said.push(line));
  return () => (vi.restoreAllMocks(), vi.unstubAllEnvs());
});

async function serve(answer: (response: ServerResponse, request: IncomingMessage, count: number) => unknown) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => answer(response, request, requests.push(request)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, requests };
}

/** Sends the first of some bytes, and cuts the line once the progress says that they have come. */
async function dropAfter(response: ServerResponse, bytes: Buffer, count: number, progress: string) {
  response.setHeader('content-length', bytes.length).write(bytes.subarray(0, count));
  await vi.waitUntil(() => said.at(-1)?.includes(progress), { timeout: 60_000, interval: 5 });
  response.destroy();
}

describe('a download', () => {
  const bytes = randomBytes(500_000);

  it('tells its progress, and goes on from where it stopped for as long as it gets further', async () => {
    const { url, requests } = await serve((response, { headers }, count) => {
      const rest = bytes.subarray(Number(/\d+/.exec(headers.range ?? '0')));
      response.statusCode = headers.range ? 206 : 200;
      return count < 5 ? dropAfter(response, rest, 100_000, `0.${count} of 0.5 MB`) : response.end(rest);
    });
    await download(`${url}a.zip`, file('a.zip'), HASTY);
    expect(readFileSync(file('a.zip')).equals(bytes)).toBe(true);
    expect(requests).toHaveLength(5);
    expect(requests[4]!.headers.range).toMatch(/^bytes=3[5-9]\d{4}-|^bytes=400000-/);
  });

  it('starts afresh on a server that cannot resume', async () => {
    const { url } = await serve((response, _, count) =>
      count === 1 ? dropAfter(response, bytes, 100_000, '0.1 of') : response.end(bytes),
    );
    await download(url, file('a.zip'), HASTY);
    expect(readFileSync(file('a.zip')).equals(bytes)).toBe(true);
  });

  it('does not wait for ever on a silent server', async () => {
    const { url } = await serve(() => undefined);
    await expect(download(url, file('a.zip'), { ...HASTY, silenceMs: 20 })).rejects.toThrow('fell silent');
  });

  it.each([
    [503, 3],
    [404, 1],
  ])('that is answered with %i is given up after %i tries', async (status, tries) => {
    const { url, requests } = await serve((response) => response.writeHead(status).end());
    await expect(download(url, file('a.zip'), HASTY)).rejects.toThrow(`answered ${status}`);
    expect(requests).toHaveLength(tries);
  });
});

it('installs packages over a dropped connection, and later from the cache alone', async () => {
  const write = (path: string, json: object) => writeFileSync(file(path), JSON.stringify(json));
  mkdirSync(file('package'));
  write('package/package.json', { name: 'part', version: '1.0.0' });
  const archive = execFileSync('tar', ['-cz', 'package'], { cwd: file() });
  const { url, requests } = await serve((response, _, count) =>
    count <= 2 ? response.destroy() : response.end(archive),
  );
  const settings = {
    registry: url,
    cache: file('cache'),
    noproxy: '127.0.0.1',
    fetch_retries: '0',
    update_notifier: 'false',
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`npm_config_${name}`, value);
  const dependencies = { part: '1.0.0' };
  const integrity = `sha512-${createHash('sha512').update(archive).digest('base64')}`;
  const part = { version: '1.0.0', resolved: `${url}part/-/part-1.0.0.tgz`, integrity };
  write('package.json', { dependencies });
  write('package-lock.json', {
    lockfileVersion: 3,
    packages: { '': { dependencies }, 'node_modules/part': part },
  });

  await installPackages(file(), HASTY);
  expect(said).toContain('Installing packages was interrupted (ECONNRESET). Trying again.');
  expect(said.join('\n')).toContain('1 of about 1 fetched');

  rmSync(file('node_modules'), { recursive: true });
  await installPackages(file(), HASTY);
  expect(readFileSync(file('node_modules/part/package.json'), 'utf8')).toContain('1.0.0');
  expect(requests).toHaveLength(3);

  said = [];
  await installPackages(file(), HASTY);
  expect(said).toEqual([]);
});

it.runIf(process.platform === 'linux')("fetches Electron once, into its own package's cache", async () => {
  const zip = zipSync({ electron: Uint8Array.of(1) });
  const { url, requests } = await serve((response) => response.end(zip));
  for (const name of ['index.js', 'install.js', 'package.json'])
    cpSync(`node_modules/electron/${name}`, file('node_modules/electron', name));
  for (const scope of ['@electron', '@electron-internal'])
    symlinkSync(realpathSync(`node_modules/${scope}`), file('node_modules', scope));
  const { version } = JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8'));
  const sums = {
    [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(zip).digest('hex'),
  };
  writeFileSync(file('node_modules/electron/checksums.json'), JSON.stringify(sums));
  vi.stubEnv('npm_config_electron_mirror', url);
  vi.stubEnv('electron_config_cache', file('cache'));
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);

  expect(await findElectron(file())).toBe(file('node_modules/electron/dist/electron'));
  expect(said[0]).toMatch(/^Downloading electron-v/);
  expect(requests).toHaveLength(1);
});

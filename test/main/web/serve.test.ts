import { on, once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { glowdot, scratchFolder, startGlowdot } from '../../support/cli';

const file = scratchFolder(afterAll);
const project = createProject('gp1212a02a');
let server: ReturnType<typeof startGlowdot>;
let address: URL;

beforeAll(async () => {
  for (const name of ['named.glowdot', 'other.glowdot']) writeFileSync(file(name), serializeProject(project));
  server = startGlowdot('serve', file('named.glowdot'), '--listen', '0');
  address = new URL((await server.printed(/http:\S+/))[0]);
});
afterAll(() => server.stop());

async function fetchPage(path: string, headers = {}) {
  const [response] = await once(
    get({ host: address.hostname, port: address.port, path, headers }),
    'response',
  );
  return response.resume();
}

async function connect(origin: string | undefined, path = `${address.pathname}api`) {
  const socket = new WebSocket(`ws://${address.host}${path}`, { origin });
  await once(socket, 'open');
  return socket;
}

/** Gives the first message that comes back, or the first with the key `awaited`. */
async function call(name: string, request: unknown, awaited?: string) {
  const socket = await connect(address.origin);
  socket.send(JSON.stringify({ id: 1, name, request }));
  for await (const [text] of on(socket, 'message')) {
    const message = JSON.parse(String(text));
    if (awaited && !(awaited in message)) continue;
    socket.close();
    return message;
  }
}

describe('glowdot serve', () => {
  it('serves the studio on loopback, under a strict policy', async () => {
    const { statusCode, headers } = await fetchPage(address.pathname);
    expect([address.hostname, statusCode]).toEqual(['127.0.0.1', 200]);
    expect(headers['content-security-policy']).toContain("default-src 'none'");
    expect(headers['content-security-policy']).not.toContain('unsafe');
  });

  it('refuses a request without the token, or with another Host or Origin', async () => {
    for (const [path, headers] of [
      ['/', {}],
      ['/index.js', {}],
      [`/${'0'.repeat(48)}/`, {}],
      [address.pathname, { Host: `elsewhere.example:${address.port}` }],
      [address.pathname, { Origin: 'http://elsewhere.example' }],
    ] as const) {
      expect((await fetchPage(path, headers)).statusCode).toBe(403);
    }
    await expect(connect('http://elsewhere.example')).rejects.toThrow('403');
    await expect(connect(undefined)).rejects.toThrow('403');
    await expect(connect(address.origin, '/api')).rejects.toThrow('403');
  });

  it("serves nothing but the window's own files", async () => {
    expect((await fetchPage(`${address.pathname}../main/cli.cjs`)).statusCode).toBe(404);
  });

  it('reads and writes only the project that the user named', async () => {
    expect((await call('project.open', { path: file('named.glowdot') })).answer.result.project).toEqual(
      project,
    );
    expect((await call('project.open', { path: file('other.glowdot') })).answer.failure.reason).toMatch(
      /not a file that you have named/,
    );
    const saved = await call('project.save', { project, file: { path: file('new.glowdot'), stamp: '' } });
    expect(saved.event).toBe('files.download');
    expect(existsSync(file('new.glowdot'))).toBe(false);
  });

  it('checks every request against the contract', async () => {
    expect(
      (await call('project.save', { project: { ...project, screens: [] } })).answer.failure.reason,
    ).toMatch(/refused at project.screens/);
    expect((await call('constructor', {})).answer.failure.reason).toMatch(/does not offer/);
  });

  it.each([1, 2])('still takes a project of format version %i in a request', async (version) => {
    const old = {
      format: 'glowdot',
      version,
      name: 'Old',
      module: 'gp1212a02a',
      screens: [{ id: 's', name: 'Home' }],
    };
    const { answer } = await call(
      'device.program',
      { project: old, job: { content: { kind: 'screen', id: 's' } } },
      'answer',
    );
    expect(answer.result.verdict).toBe('acknowledged');
  });

  it('never overwrites a project that has become damaged', async () => {
    const opened = (await call('project.open', { path: file('named.glowdot') })).answer.result;
    writeFileSync(file('named.glowdot'), '<<<<<<< a merge conflict');
    const { answer } = await call('project.save', { ...opened, overwrite: true });
    expect(answer.result.status).toBe('unreadable-on-disk');
    expect(readFileSync(file('named.glowdot'), 'utf8')).toBe('<<<<<<< a merge conflict');
  });

  it('says so when its port is taken', async () => {
    expect(await glowdot('serve', '--listen', address.port)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/in use.*--listen/),
    });
  });
});

import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { Shell } from '@main/services/shell';
import { createStudio, type Studio } from '@main/services/studio';
import { createCompiler } from '@main/services/upload/compiler';
import { inThisThread } from '@main/services/worker';
import type { Calls } from '@shared/api';
import type { RequestOf, ResultOf } from '@shared/api/call';
import type { Progress } from '@shared/devices/outcome';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { bytes } from '../../../support/dots';
import { FarEnd, serialCable } from '../../../support/far-end';
import { playerOf, scrollingLine } from '../../../support/moving';
import { ptyPair } from '../../../support/pty';
import { dotsScreen, noise, noiseProject, SCREEN, serialSettings } from '../../../support/upload';

const futaba = getModule('gp1212a02a');
const k610 = getModule('gu112x16g-k610a7');
const target = { module: 'gp1212a02a', connection: { port: 'virtual' } };
const BLANK = /^[.,]*$/;
const PATIENT = { timeout: 20_000 };

let studio: Studio;
let events: { progress?: Progress; bytes?: Uint8Array }[];

beforeEach(() => {
  events = [];
  studio = createStudio(
    {
      emit: (_: string, event: object) => events.push(event),
      window: {},
    } as unknown as Shell,
    () => inThisThread(createCompiler),
  );
});
afterEach(() => studio.close());

async function call<Name extends keyof Calls>(name: Name, request: RequestOf<Calls[Name]>) {
  const answer = await studio.answer(name, request);
  if ('failure' in answer) throw new Error(`${answer.failure.reason} ${answer.failure.remedy}`);
  return answer.result as ResultOf<Calls[Name]>;
}

const glass = async (module = 'gp1212a02a') => (await call('virtual.glass', { module })).rows.join();
const reached = (stage: Progress['stage']) =>
  vi.waitFor(() => expect(events.map(({ progress }) => progress?.stage)).toContain(stage), PATIENT);

it('stores a design, and stops, runs and deletes its macro and erases its sector', async () => {
  const design = { project: noiseProject(futaba, 1), job: { content: SCREEN, boot: true } };
  const picture = noise(futaba, 1).join();
  const sectorOf = async () => (await call('device.overwrites', design))!.sectors[0]!;
  expect(await sectorOf()).toMatchObject({ bytes: 2048, sentAt: undefined });

  expect((await call('device.program', design)).verdict).toBe('acknowledged');
  expect((await sectorOf()).sentAt).toBeDefined();
  await call('virtual.powerCycle', { module: 'gp1212a02a' });
  await expect.poll(glass, PATIENT).toBe(picture);

  expect((await call('device.macro', { ...target, action: 'stop' })).verdict).toBe('acknowledged');
  await call('device.send', { ...target, fresh: true });
  expect(await glass()).toMatch(BLANK);
  expect((await call('device.macro', { ...target, action: 'run' })).verdict).toBe('sent');
  await expect.poll(glass, PATIENT).toBe(picture);

  await call('device.macro', { ...target, action: 'delete' });
  await call('device.eraseSector', { ...target, sector: (await sectorOf()).number });
  expect((await sectorOf()).sentAt).toBeUndefined();
  const { stores } = await call('virtual.memory', { module: 'gp1212a02a' });
  expect(stores.Macro).toHaveLength(0);
  expect(new Set(stores[`Sector ${(await sectorOf()).number}`])).toEqual(new Set([0xff]));
});

it('sends commands and bytes, and gives the reply', async () => {
  const { sent, reply } = await call('device.send', {
    ...target,
    commands: [{ name: 'requestId', params: {} }],
    bytes: bytes('1B 4A 30 00 00 30 01 00 80'),
  });
  expect(sent).toEqual(bytes('1B 6A 49 44 1B 4A 30 00 00 30 01 00 80'));
  expect([reply.length, reply[0], reply[6]]).toEqual([7, 0x02, 0x03]);
  expect(await glass()).toMatch(/^#[.,]*$/);
});

it('listens as the module, answers, and passes on what it hears', async () => {
  const { near, far, unplug } = await ptyPair();
  const listening = call('device.listen', { ...target, connection: { port: far } });
  await reached('listening');
  await expect(call('device.test', { ...target, connection: { port: far } })).rejects.toThrow('still using');
  expect((await call('device.test', { ...target, connection: { port: near } })).verdict).toBe('acknowledged');
  expect(events.flatMap((event) => [...(event.bytes ?? [])]).slice(0, 4)).toEqual([...bytes('1B 6A 64 32')]);
  await call('device.stop', { port: far });
  await listening;
  await unplug();
});

it('mirrors only the latest of many edits, and gives way to Program', async () => {
  const settings = serialSettings(k610);
  const far = new FarEnd(settings);
  const cable = await serialCable(far);
  const project = (seed: number) => ({ ...noiseProject(k610, seed), connection: { port: cable.port } });
  await Promise.all(
    Array.from({ length: 30 }, (_, seed) =>
      call('device.mirror', { project: project(seed), screen: SCREEN.id }),
    ),
  );
  expect(far.glass()).toEqual(noise(k610, 29));
  expect(far.heard.length).toBeLessThan(2 * 224);

  await call('device.program', { project: project(40), job: { content: SCREEN } });
  await call('device.mirror', { project: project(29), screen: SCREEN.id });
  expect(far.glass()).toEqual(noise(k610, 29));
  await studio.close();
  expect(await cable.released()).toBe(true);
  await cable.unplug();
});

it('ends a looping sequence when the window closes', async () => {
  const project = createProject(k610.profile.id, {
    screens: [dotsScreen(k610, noise(k610, 1))],
    sequences: [
      {
        id: 'q',
        name: 'Q',
        plays: 0,
        steps: [{ id: 'a', show: { kind: 'screen', screen: SCREEN.id }, durationMs: 20 }],
      },
    ],
  });
  const playing = call('device.program', { project, job: { content: { kind: 'sequence', id: 'q' } } });
  await reached('looping');
  await studio.close();
  expect((await playing).verdict).toBe('verified');
});

it.each(['the mirror', 'Program'])("%s plays a screen's motion", async (player) => {
  const project = playerOf(k610.profile.id, [scrollingLine({ pauseMs: 0 })]);
  const playing =
    player === 'Program'
      ? call('device.program', { project, job: { content: { kind: 'screen', id: 'playing' } } })
      : call('device.mirror', { project, screen: 'playing' });
  const seen = new Set<string>();
  await vi.waitFor(
    async () => expect(seen.add(await glass(k610.profile.id)).size).toBeGreaterThan(5),
    PATIENT,
  );
  await studio.close();
  expect((await playing)?.verdict).toBe(player === 'Program' ? 'verified' : undefined);
});

it("records a unit's failure instead of throwing", async () => {
  const design = { project: noiseProject(k610, 1), job: { content: SCREEN } };
  const { near, unplug } = await ptyPair();
  await unplug();
  const [good, bad] = await Promise.all(
    ['virtual', near].map((port) => call('device.produce', { ...design, port })),
  );
  expect(good).toMatchObject({ result: 'verified', message: '', sha256: bad!.sha256 });
  expect(bad).toMatchObject({ result: 'failed', message: expect.stringMatching(/no serial port at/) });
});

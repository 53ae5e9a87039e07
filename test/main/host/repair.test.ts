import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { HostDisplay } from '@main/host/display';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { FarEnd, memoryCable } from '../../support/far-end';
import { MODULES } from '../../support/modules';
import { dotsScreen, noise, serialSettings } from '../../support/upload';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance', 'Date'] });
  vi.setSystemTime(new Date(2025, 0, 1, 12, 0, 30));
});
afterEach(() => void vi.useRealTimers());

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

async function done(work: Promise<unknown>) {
  let settled = false;
  const ended = work.finally(() => (settled = true));
  while (!settled) await pass(5);
  await ended;
}

async function host(project, { repairMs = undefined, screen = project.screens[0].name, ...connection } = {}) {
  const settings = serialSettings(getModule(project.module), connection);
  const far = new FarEnd(settings);
  const cable = await memoryCable(far);
  const rig = { far, events: [] as string[], onSend() {}, say: undefined };
  const open = async (given, receiver) => {
    const port = await cable.open(given, receiver);
    rig.say = receiver.data;
    return { ...port, send: (bytes) => port.send(bytes).then(rig.onSend) };
  };
  const display = new HostDisplay(project, open, settings, repairMs);
  for (const name of ['disconnect', 'connect']) display.on(name, () => rig.events.push(name));
  await done(display.opened.then(() => display.show(screen)));
  const look = () => {
    const { dots, brightness } = far.unit.now().glass();
    return { rows: dots.toRows(), brightness };
  };
  return Object.assign(rig, { display, look });
}

const dimNoise = (module) =>
  createProject(module.profile.id, {
    screens: [{ ...dotsScreen(module, noise(module, 1)), brightness: 50 }],
  });
const withElements = (module: string, elements, more = {}) =>
  createProject(module, {
    screens: [{ id: 's', name: 'S', elements: elements.map((each, at) => ({ id: `e${at}`, ...each })) }],
    ...more,
  });

/** The glass stays as it is through a round of repair, and is the same again within 10 s of a restart. */
async function expectMended(rig: Awaited<ReturnType<typeof host>>) {
  await pass(100);
  const right = rig.look();
  const seen = new Set<string>();
  rig.onSend = () => seen.add(JSON.stringify(rig.look()));
  // The worst moment: just after a round has begun.
  await pass(10_200);
  rig.onSend = () => {};
  expect([...seen].map((each) => JSON.parse(each))).toEqual([right]);
  rig.far.unit.powerCycle();
  await pass(10_000);
  expect(rig.look()).toEqual(right);
}

describe('a module that restarts', () => {
  it.each(MODULES)('is mended unseen on the $profile.name', async (module) => {
    await expectMended(await host(dimNoise(module)));
  });

  it.each(['gu112x16g-k610a7', 'gu144x40d-k610a4', 'gu256x64d-7000'])(
    'is mended on a %s with neither replies nor flow control',
    async (id) =>
      expectMended(await host(dimNoise(getModule(id)), { verify: false, flowControl: false, baud: 9600 })),
  );

  const text = { x: 6, y: 8, width: 60, height: 8, text: 'Hello' };
  const frame = { kind: 'rectangle', x: 90, y: 0, width: 20, height: 16 };
  it.each([
    ['gp1212a02a', [{ ...text, kind: 'textBox', height: 16, romFont: '8x16' }, frame]],
    ['gu112x16g-7002', [{ ...text, kind: 'window' }, { ...text, y: 0, kind: 'moduleText' }, frame]],
    ['gu112x16g-7002', [{ ...text, kind: 'ticker', width: 106, repeat: 1, dotsPerSecond: 71 }]],
    ['gu112x16g-7806ac', [{ ...text, kind: 'characterScreen', x: 0, y: 0, width: 112, height: 16 }]],
    ['gu112x16g-k610a7', [{ kind: 'cursor', x: 6, y: 0, width: 6, height: 8, flashing: false }, frame]],
    ['gu112x16g-7002', [{ kind: 'screenSaver', x: 0, y: 0, width: 112, height: 16, saver: 'allOn' }, frame]],
    ['gu112x16g-7806ac', [{ ...text, kind: 'moduleText' }, frame]],
    [
      'gu112x16g-7806ac',
      [{ ...text, x: 0, y: 0, width: 66, kind: 'moduleText', text: 'Module text' }, frame],
    ],
    ['gu120x32-300', [{ ...text, kind: 'moduleText', reverse: true }, frame]],
  ])('gets the effects of a %s back (%#)', async (id, elements) =>
    expectMended(await host(withElements(id, elements))),
  );

  it("gets a GP1212A02A's blink back, which meanwhile goes on", async () => {
    const box = { x: 0, y: 0, width: 48, height: 16 };
    const rig = await host(
      withElements('gp1212a02a', [
        { ...box, kind: 'rectangle' },
        { ...box, kind: 'blink' },
      ]),
    );
    const looksIn = async (ms: number) => {
      const seen = new Set<string>();
      for (let left = ms; left > 0; left -= 250) seen.add((await pass(250), rig.look().rows.join()));
      return [...seen].sort();
    };
    const both = await looksIn(1500);
    expect(both).toHaveLength(2);
    for (let turn = 0; turn < 6; turn++) expect(await looksIn(1500)).toEqual(both);
    rig.far.unit.powerCycle();
    await pass(10_000);
    expect(await looksIn(1500)).toEqual(both);
  });

  it('gets the drawing back that lies below module text on a 7806A', async () => {
    const below = { kind: 'rectangle', x: 0, y: 9, width: 112, height: 7 };
    const rig = await host(withElements('gu112x16g-7806ac', [below, { ...text, y: 0, kind: 'moduleText' }]));
    await pass(1000);
    const right = rig.look();
    rig.far.unit.powerCycle();
    await pass(12_000);
    expect(rig.look()).toEqual(right);
  });

  it('loses the stray text that it printed as it came up, even in a box of module text', async () => {
    const rig = await host(withElements('gu112x16g-7002', [{ ...text, x: 0, y: 0, kind: 'moduleText' }]));
    const right = rig.look();
    rig.far.unit.powerCycle();
    rig.far.unit.now().write(Buffer.from('The rest of an image'));
    await pass(10_000);
    expect(rig.look()).toEqual(right);
  });

  it('gets a scroll back, which meanwhile does not jump', async () => {
    const ticker = { kind: 'ticker', x: 0, y: 0, width: 96, height: 16, text: 'News', dotsPerSecond: 50 };
    const project = withElements('gp1212a02a', [ticker]);
    const [mended, alone] = await Promise.all([
      host(project, { baud: 38400 }),
      host(project, { baud: 38400, repairMs: 0 }),
    ]);
    const inkOf = ({ far }) => far.unit.now().glass().dots.inkBounds();
    await pass(9000);
    expect(Math.abs(inkOf(mended).x - inkOf(alone).x)).toBeLessThanOrEqual(2);
    for (const { far } of [mended, alone]) far.unit.powerCycle();
    await pass(8000);
    expect([Boolean(inkOf(mended)), Boolean(inkOf(alone))]).toEqual([true, false]);
  });

  it('is found out by its checksum, with an event and no resending until then', async () => {
    const rig = await host(dimNoise(getModule('gu112x16g-k610a7')));
    rig.far.arm();
    await pass(11_000);
    expect(rig.far.heard).toEqual([0x1b, 0x43, 0x0d, 0x1b, 0x43, 0x0d]);
    rig.far.unit.powerCycle();
    await pass(6000);
    expect(rig.events).toEqual(['disconnect', 'connect']);
  });

  it('is repainted at once when its bridge greets', async () => {
    const module = getModule('gu120x32-300');
    const rig = await host(dimNoise(module), { repairMs: 0 });
    rig.far.unit.powerCycle();
    rig.say(module.links[0].bridge!.greeting);
    await pass(1000);
    expect([rig.look().rows, rig.events]).toEqual([noise(module, 1), ['disconnect', 'connect']]);
  });

  it('is mended under constant updates, and an update waits for one short piece at most', async () => {
    const project = readProject(readFileSync('examples/oven.glowdot'), 'oven');
    const rig = await host(project, { screen: 'Home', repairMs: 500 });
    const right = rig.look();
    rig.far.unit.powerCycle();
    let longest = 0;
    for (let turn = 0, endMs = performance.now() + 3000; performance.now() < endMs; turn++) {
      rig.far.arm();
      void rig.display.brightness(turn % 2 ? 50 : 100);
      await pass(50);
      longest = Math.max(longest, rig.far.heard.length);
    }
    expect(rig.look().rows).toEqual(right.rows);
    expect(longest).toBeLessThan(150);
  });
});

describe("the module's clock", () => {
  const clock = { kind: 'clock', x: 0, y: 0, width: 104, height: 16, romFont: '8x16' };
  const showing = async (time: Date) => {
    const at = { weekday: time.getDay(), hour: time.getHours(), minute: time.getMinutes() };
    const project = withElements('gp1212a02a', [{ ...clock, ...at }], { connection: { clock: 'design' } });
    const rig = await host(project, { repairMs: 0 });
    const rows = rig.far.glass();
    await done(rig.display.close());
    return rows;
  };

  it("follows a jump of the computer's time, and turns with its minute", async () => {
    const [jumped, next] = [new Date(2025, 5, 7, 3, 15, 50), new Date(2025, 5, 7, 3, 16)];
    const wanted = [await showing(jumped), await showing(next)];
    const rig = await host(withElements('gp1212a02a', [clock]), { repairMs: 0 });
    vi.setSystemTime(jumped);
    await pass(2000);
    const first = rig.far.glass();
    await pass(8100);
    expect([first, rig.far.glass()]).toEqual(wanted);
  });

  it('is set again after a restart', async () => {
    const wanted = await showing(new Date());
    const rig = await host(withElements('gp1212a02a', [clock]));
    rig.far.unit.powerCycle();
    await pass(10_000);
    expect(rig.far.glass()).toEqual(wanted);
  });
});

describe('switching the tube off', () => {
  const block = { kind: 'rectangle', x: 0, y: 0, width: 9, height: 9 };
  const OFF = {
    gp1212a02a: '1b4a4230',
    'gu112x16g-7002': '1f28614000',
    nagp1250: '1f28614000',
    'gu112x16g-k610a7': '1b46',
    'gu112x16g-7806ac': '0f08',
  };

  async function watched(module: string, more: object) {
    const rig = await host(withElements(module, [block], more));
    await pass(100);
    const sent = vi.spyOn(rig.far.unit.now(), 'write');
    const since = () => Buffer.concat(sent.mock.calls.splice(0).map(([bytes]) => bytes)).toString('hex');
    return { ...rig, right: rig.look(), since };
  }

  it.each(Object.entries(OFF))(
    'idles the %s, stays off through repairs, and wakes whole',
    async (module, off) => {
      const { display, look, right, since } = await watched(module, {
        idle: { blank: { afterMs: 1000, powerOff: true } },
      });
      await pass(1500);
      expect(since()).toContain(off);
      await pass(20_000);
      expect(since().replaceAll(off, '')).toBe('');
      await done(display.show('S'));
      await pass(400);
      expect(look()).toEqual(right);
      await done(display.close());
    },
  );

  it('is only a blank glass unless the project chooses it', async () => {
    const { display, since } = await watched('gp1212a02a', {});
    await done(display.power(false));
    expect(since()).not.toContain(OFF.gp1212a02a);
    await done(display.close());
  });

  it('leaves a GP1212A02A 10 s between switchings', async () => {
    const { display, far, look, right, since } = await watched('gp1212a02a', { powerOff: true });
    await done(display.power(false));
    const offAt = performance.now();
    await done(display.power(true));
    expect(performance.now() - offAt).toBeGreaterThanOrEqual(10_000);
    expect(look()).toEqual(right);
    since();
    await done(display.power(false));
    expect([since().includes(OFF.gp1212a02a), look().rows.join().includes('#')]).toEqual([false, false]);
    await pass(11_000);
    expect(since()).toContain(OFF.gp1212a02a);
    expect(far.unit.now().doubts).toEqual([]);
    await done(display.close());
  });
});

it('does not run a wipe again to repair it', async () => {
  const box = { x: 0, y: 0, width: 32, height: 16 };
  const rig = await host(
    withElements('gu112x16g-k610a7', [
      { kind: 'rectangle', ...box },
      { kind: 'wipe', ...box },
    ]),
  );
  await pass(1000);
  await expectMended(rig);
});

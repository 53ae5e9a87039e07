import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { HostDisplay } from '@main/host/display';
import { UserError } from '@shared/base/errors';
import { Run } from '@shared/behaviour/run';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import { atAge } from '@shared/project/motion';
import { createProject, type Project } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import { FarEnd, memoryCable } from '../../support/far-end';
import { readGlass } from '../../support/glass-text';
import { MODULES } from '../../support/modules';
import { playerOf, scrollingLine, volumeAt } from '../../support/moving';
import { serialSettings } from '../../support/upload';
import { renderScreen } from '../../support/with-module';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance'] }),
);
afterEach(() => void vi.useRealTimers());

/** Lets simulated time pass until `work` is done. */
async function done<T>(work: Promise<T>) {
  let settled = false;
  work.then(
    () => (settled = true),
    () => (settled = true),
  );
  while (!settled) await vi.advanceTimersByTimeAsync(20);
  return work;
}

async function connect(project: Project) {
  const settings = serialSettings(getModule(project.module), { baud: project.connection.baud });
  const rig = { far: new FarEnd(settings), plugged: true };
  const display = new HostDisplay(
    project,
    async (...given) => {
      if (!rig.plugged) throw new UserError('There is no such port.', 'Plug it in.');
      return (await memoryCable(rig.far)).open(...given);
    },
    settings,
  );
  await done(display.opened);
  return Object.assign(rig, { display, settings });
}

const text = (content: string, y = 0) =>
  ({ kind: 'text', id: `t${y}`, x: 0, y, width: 100, height: 7, text: content }) as const;
const panel = (module: string) =>
  createProject(module, {
    languages: [{ code: 'de' }],
    fields: [{ id: 'heat', name: 'heat', type: 'number', decimals: 1, min: 0, max: 999 }],
    inputs: [
      { id: 'knob', name: 'Knob', kind: 'knob' },
      { id: 'ok', name: 'OK', kind: 'button' },
    ],
    events: [{ id: 'go', name: 'Go' }],
    screens: [
      {
        id: 'home',
        name: 'Home',
        elements: [
          { ...text('Heat {heat}'), translations: { de: [{ source: 'Heat {heat}', text: 'Hitze {heat}' }] } },
        ],
      },
      {
        id: 'busy',
        name: 'Busy',
        elements: [
          text('Busy'),
          { kind: 'trend', id: 'g', x: 40, y: 0, width: 60, height: 16, field: 'heat', followField: true },
        ],
      },
    ],
    sequences: [
      {
        id: 'flash',
        name: 'Flash',
        steps: ['busy', 'home', 'busy'].map((screen, at) => ({
          id: `s${at}`,
          show: { kind: 'screen', screen },
          durationMs: 1,
        })),
      },
    ],
    rules: [
      { id: 'a', when: { kind: 'input', input: 'knob' }, actions: [{ kind: 'step', field: 'heat', by: 5 }] },
      {
        id: 'b',
        screen: 'home',
        when: { kind: 'input', input: 'ok' },
        actions: [
          { kind: 'event', event: 'go' },
          { kind: 'goTo', screen: 'busy' },
        ],
      },
      { id: 'c', screen: 'busy', when: { kind: 'timeout', afterMs: 600_000 }, actions: [{ kind: 'back' }] },
    ],
  });
const drawn = (project: Project, screen: number, values = {}) =>
  renderScreen(project, project.screens[screen]!, values).toRows();

describe.each(MODULES)('a display on the $profile.name', (module) => {
  it('leaves the glass that the editor draws, after any calls', async () => {
    const project = panel(module.profile.id);
    const call = fc.oneof(
      fc
        .nat(999)
        .map((units) => [(display) => display.set({ heat: units / 10 }), (run) => run.set('heat', units)]),
      fc
        .integer({ min: -3, max: 3 })
        .map((steps) => [(display) => display.input('Knob', steps), (run) => run.input('knob', steps)]),
      fc.constant([(display) => display.input('ok'), (run) => run.input('ok')]),
      fc
        .constantFrom('home', 'busy')
        .map((screen) => [(display) => display.show(screen), (run) => run.show(screen)]),
      fc
        .constantFrom('en', 'de')
        .map((code) => [(display) => display.language(code), (run) => (run.language = code)]),
      fc.boolean().map((on) => [(display) => display.power(on), (run) => (run.power = on)]),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(call, fc.nat(60)), { minLength: 4, maxLength: 12 }),
        async (calls) => {
          const { display, far } = await connect(project);
          const run = new Run(project);
          for (const [[onDisplay, onRun], pauseMs] of calls) {
            void onDisplay(display);
            onRun(run);
            await vi.advanceTimersByTimeAsync(pauseMs);
          }
          await done(display.close());
          expect(far.glass()).toEqual(drawAppearance(project, module, run.appearance()).view.shown.toRows());
        },
      ),
      { seed: 17, numRuns: 5 },
    );
  });
});

describe('a display', () => {
  const project = panel('gu112x16g-k610a7');

  it('draws quick changes together', async () => {
    const [slow, quick] = [await connect(project), await connect(project)];
    await done(slow.display.set({ heat: 99.9 }));
    await done(
      Promise.all(Array.from({ length: 1000 }, (_, units) => quick.display.set({ heat: units / 10 }))),
    );
    expect(quick.far.glass()).toEqual(drawn(project, 0, { heat: 999 }));
    expect(quick.far.heard).toEqual(slow.far.heard);
  });

  it('skips no step of a sequence that is faster than the link', async () => {
    const { display, far } = await connect(project);
    const seen: string[] = [];
    const playing = display.play('Flash');
    let over = false;
    void playing.then(() => (over = true));
    while (!over) {
      await vi.advanceTimersByTimeAsync(1);
      const glass = far.unit.now().glass().dots.toRows().join();
      const screen = [0, 1].find((at) => drawn(project, at).join() === glass);
      if (screen !== undefined && seen.at(-1) !== project.screens[screen]!.name)
        seen.push(project.screens[screen]!.name);
    }
    expect(seen).toEqual(['Busy', 'Home', 'Busy']);
  });

  it('tells of events, and follows timeouts by itself', async () => {
    const { display, far } = await connect(project);
    const heard: unknown[] = [];
    display.on('event', (...args) => heard.push(args)).on('change', ({ screen }) => heard.push(screen));
    await done(display.set({ heat: '21.5' }).then(() => display.input('OK')));
    await vi.advanceTimersByTimeAsync(601_000);
    expect(heard).toEqual([
      'Busy',
      ['Go', { screen: 'Busy', language: 'en', values: { heat: 21.5 } }],
      'Home',
    ]);
    expect(far.glass()).toEqual(drawn(project, 0, { heat: 215 }));
  });

  it('carries on after a replug, on a module that has forgotten everything', async () => {
    const rig = await connect(project);
    const { display } = rig;
    const heard: string[] = [];
    for (const name of ['disconnect', 'connect']) display.on(name, () => heard.push(name));
    await done(display.show('Home'));
    rig.plugged = false;
    rig.far.arm({ kind: 'pull', at: 2 });
    await done(display.set({ heat: 11 }));
    await done(display.set({ heat: 12 }));
    expect([display.connected, heard]).toEqual([false, ['disconnect']]);
    Object.assign(rig, { far: new FarEnd(rig.settings), plugged: true });
    await vi.advanceTimersByTimeAsync(3000);
    expect([rig.far.glass(), heard]).toEqual([drawn(project, 0, { heat: 120 }), ['disconnect', 'connect']]);
  });

  it('fails on closing if the glass is still behind', async () => {
    const rig = await connect(project);
    rig.plugged = false;
    rig.far.arm({ kind: 'pull', at: 2 });
    await done(rig.display.show('Busy'));
    await expect(done(rig.display.close())).rejects.toThrow('no such port');
  });

  it('refuses a bad call whole, and goes on', async () => {
    const oven = readProject(readFileSync('examples/oven.glowdot'), 'oven.glowdot');
    const { display } = await connect(oven);
    await expect(display.set({ minutes: 5, temperature: 900 })).rejects.toThrow('from 50 to 250');
    await expect(display.show('Nowhere')).rejects.toThrow('"Home"');
    await expect(display.brightness(NaN)).rejects.toThrow('0 to 100');
    await done(display.set({ mode: 'grill' }));
    expect(display.state.values).toMatchObject({ minutes: 45, mode: 'Grill' });
    await done(display.close());
    await expect(display.show('Home')).rejects.toThrow('closed');
  });
});

describe("a design's clock", () => {
  const clock = () =>
    createProject('gu140x32f-7003', {
      fields: [
        { id: 't', name: 'time', type: 'number', format: 'time', hours: 24, seconds: true, clock: true },
        { id: 'd', name: 'date', type: 'number', format: 'date', dateStyle: 'short', clock: true },
        { id: 'n', name: 'networks', type: 'list' },
      ],
      screens: [
        { id: 's', name: 'Home', elements: [text('{time}'), text('{date}', 8), text('{networks}', 16)] },
      ],
    });

  it("follows the computer's, through a jump too, until one of its fields is set", async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance', 'Date'] });
    const { display, far } = await connect(clock());
    const changes = vi.fn();
    const after = async (ms: number) => {
      await vi.advanceTimersByTimeAsync(ms);
      return readGlass(far.glass()).map((line) => line.text);
    };
    vi.setSystemTime(new Date(2026, 11, 31, 23, 59, 58));
    await done(display.on('change', changes).set({ networks: ['Attic', 'Cellar'] }));
    expect(await after(2200)).toEqual(['00:00:00', '1/1/27', 'Attic']);
    vi.setSystemTime(new Date(2027, 5, 2, 8, 0, 0));
    expect(await after(1500)).toEqual(['08:00:01', '6/2/27', 'Attic']);
    await done(display.set({ time: '12:30' }));
    expect(await after(3200)).toEqual(['12:30:03', '6/2/27', 'Attic']);
    expect(display.state.values).toEqual({
      time: '12:30:03',
      date: '2027-06-02',
      networks: ['Attic', 'Cellar'],
    });
    expect(changes).not.toHaveBeenCalled();
    await done(display.close());
  });
});

describe('a display with motion', () => {
  const lines = [0, 8, 16].map((y) => scrollingLine({ id: `line${y}`, y, width: 140, pauseMs: 0 }));
  const project = playerOf('gu140x32f-7003', [...lines, volumeAt(24)], { connection: { baud: 38400 } });

  it('keeps its speed, lets a value go first, and leaves a whole frame', async () => {
    const { display, far } = await connect(project);
    const startMs = performance.now();
    await done(display.show('playing'));
    for (let volume = 20; volume < 26; volume++) {
      await vi.advanceTimersByTimeAsync(137);
      void display.set({ volume });
      await vi.advanceTimersByTimeAsync(50);
      expect(far.glass().slice(24)).toEqual(drawn(project, 0, { volume }).slice(24));
    }
    await done(display.close());
    await vi.advanceTimersByTimeAsync(50);
    const ageMs = performance.now() - startMs;
    const recent = Array.from({ length: 14 }, (_, back) =>
      drawn(project, 0, atAge(ageMs - 30 * back, { volume: 25 })),
    );
    expect(recent).toContainEqual(far.glass());
  });
});

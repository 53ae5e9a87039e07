// Typical firmware updates as sequences, laid out for any glass.
import type { Profile } from '@shared/module-contract/profile';
import { createProject } from '@shared/project/project';

type Parts = NonNullable<Parameters<typeof createProject>[1]>;
type Elements = NonNullable<NonNullable<Parts['screens']>[number]['elements']>;
type Values = Record<string, string | number>;

const FIELDS: Parts['fields'] = [
  { id: 'text', name: 'text', type: 'text' },
  { id: 'a', name: 'a', type: 'number' },
  { id: 'b', name: 'b', type: 'number' },
];

function workload(profile: Profile, frames: number, elements: Elements, valuesAt: (frame: number) => Values) {
  const steps = Array.from({ length: frames }, (_, frame) => ({
    id: `step-${frame}`,
    show: { kind: 'screen' as const, screen: 'main', values: valuesAt(frame) },
    durationMs: 500,
  }));
  return createProject(profile.id, {
    fields: FIELDS,
    screens: [{ id: 'main', name: 'Main', elements }],
    sequences: [{ id: 'run', name: 'Run', steps }],
  });
}

const pair = (value: number) => String(Math.floor(value)).padStart(2, '0');
/** A signal from 0 to 1 that never quite repeats. */
const wobble = (time: number) => (Math.sin(time * 0.9) + Math.sin(time * 0.37) + 2) / 4;
const text = (
  id: string,
  words: string,
  box: { x: number; y: number; width: number; height: number },
  more = {},
) => ({ kind: 'text', id, text: words, ...box, ...more }) as const;

export const WORKLOADS: Record<
  string,
  (profile: Profile, frames: number) => ReturnType<typeof createProject>
> = {
  clock(profile, frames) {
    const { width, height } = profile;
    const scale = height > 32 ? 2 : 1;
    const box = { x: 0, y: height > 16 ? 8 * scale : 0, width, height: 16 * scale };
    const face = text('time', '{text}', box, { font: 'bundled:digits', align: 'center', scale });
    return workload(profile, frames, [face], (frame) => {
      const seconds = 45_290 + frame;
      return { text: `${pair(seconds / 3600)}:${pair((seconds / 60) % 60)}:${pair(seconds % 60)}` };
    });
  },

  'progress bar'(profile, frames) {
    const { width, height } = profile;
    const elements: Elements = [
      text('label', 'Copying {a}%', { x: 2, y: 0, width: width - 4, height: 8 }),
      {
        kind: 'progress',
        id: 'bar',
        field: 'a',
        x: 2,
        y: height >> 1,
        width: width - 4,
        height: (height >> 1) - 1,
      },
    ];
    return workload(profile, frames, elements, (frame) => ({ a: (frame * 2) % 102 }));
  },

  menu(profile, frames) {
    const { width, height } = profile;
    const layout = height > 16 ? 'column' : 'row';
    const items =
      layout === 'row' ? ['Run', 'Set', 'Log', 'Off'] : ['Start', 'Settings', 'History', 'Switch off'];
    const menu = { kind: 'menu', id: 'menu', field: 'a', items, layout, x: 0, y: 0, width, height } as const;
    return workload(profile, frames, [menu], (frame) => ({ a: Math.abs(3 - ((frame + 3) % 6)) }));
  },

  reading(profile, frames) {
    const { height } = profile;
    const elements: Elements = [
      text('label', 'Flow l/h', { x: 0, y: 0, width: 48, height: 8 }),
      {
        kind: 'sevenSegment',
        id: 'value',
        field: 'a',
        digits: 4,
        decimals: 1,
        x: 56,
        y: 0,
        width: 14 * Math.min(4, height >> 2),
        height: Math.min(32, height),
      },
    ];
    return workload(profile, frames, elements, (frame) => ({ a: 1200 + Math.round(wobble(frame / 3) * 90) }));
  },

  'level meter'(profile, frames) {
    const { width, height } = profile;
    const meter = (field: string, y: number) =>
      ({
        kind: 'meter',
        id: field,
        field,
        segments: 20,
        x: 10,
        y,
        width: width - 12,
        height: (height >> 1) - 2,
      }) as const;
    const elements = [
      text('names', 'L\nR', { x: 0, y: 0, width: 6, height: 16 }),
      meter('a', 1),
      meter('b', (height >> 1) + 1),
    ];
    return workload(profile, frames, elements, (frame) => ({
      a: Math.round(wobble(frame) * 100),
      b: Math.round(wobble(frame + 0.8) * 100),
    }));
  },
};

/** Screens of 30 elements each, one of which shows a field. */
export function denseProject(screens: number) {
  const element = (screen: number, at: number) => ({
    id: `e${at}`,
    x: (at % 5) * 51,
    y: Math.floor(at / 5) * 10,
    width: 48,
    height: 9,
    ...(at % 3
      ? { kind: 'text' as const, text: at === 1 ? '{level}' : `${screen * 37 + at} mm` }
      : { kind: 'progress' as const, value: (screen + at) % 100 }),
  });
  return createProject('gp1212a02a', {
    fields: [{ id: 'level', name: 'level', type: 'number' }],
    screens: Array.from({ length: screens }, (_, screen) => ({
      id: `s${screen}`,
      name: `Screen ${screen}`,
      elements: Array.from({ length: 30 }, (_, at) => element(screen, at)),
    })),
  });
}

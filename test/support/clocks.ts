import { getModule } from '@shared/modules/registry';
import { createProject, type Transition } from '@shared/project/project';
import { renderScreen } from '@shared/render/screen';

export const CLOCK_AREA = { x: 128, y: 0, width: 104, height: 16 };

interface Options {
  stepMs?: number;
  plays?: number;
  transition?: Partial<Transition>;
  /** The screens that have a clock. */
  clocks?: string[];
  hour?: number;
  minute?: number;
  showWeekday?: boolean;
  /** More for each screen. */
  extra?: object[];
}

/** A GP1212A02A project whose sequence `run` alternates the screens `a` and `b`, each with words and a clock. */
export function clockDesign(options: Options = {}) {
  const { stepMs = 3000, plays = 0, transition, clocks = ['a', 'b'], extra = [], ...time } = options;
  const screens = Object.entries({ a: 'Preheating to 220', b: 'Baking, 35 min left' }).map(([id, text]) => ({
    id,
    name: id.toUpperCase(),
    elements: [
      { kind: 'text', id: 'words', text, font: 'bundled:16', x: 8, y: 24, width: 240, height: 16 },
      { kind: 'rectangle', id: 'frame', x: 0, y: 18, width: 256, height: id === 'a' ? 46 : 30 },
      ...(clocks.includes(id)
        ? [{ kind: 'clock', id: 'clock', romFont: '8x16', ...CLOCK_AREA, ...time }]
        : []),
      ...extra,
    ] as never,
  }));
  const steps = screens.map(({ id }) => ({
    id,
    show: { kind: 'screen', screen: id } as const,
    durationMs: stepMs,
    transition,
  }));
  return createProject('gp1212a02a', { screens, sequences: [{ id: 'run', name: 'Run', plays, steps }] });
}

/** The dots of `CLOCK_AREA` as the editor draws a time. */
export function clockFace(hour: number, minute: number) {
  const project = clockDesign({ hour, minute });
  return renderScreen(project, getModule(project.module), project.screens[0]!).crop(CLOCK_AREA).toRows();
}

import { useEffect, useMemo, useState } from 'react';
import type { Failure } from '@shared/base/errors';
import type { Appearance } from '@shared/behaviour/appearance';
import type { Run } from '@shared/behaviour/run';
import { Simulation } from '@shared/compile/simulation';
import type { Target } from '@shared/compile/target';
import type { Glass } from '@shared/module-contract/machine';
import type { Project } from '@shared/project/project';

interface LoggedEvent {
  /** Counts from 1. */
  number: number;
  name: string;
  atMs: number;
}

export interface Simulated {
  glass: Glass;
  /** It is a new object at each change of the design's state. */
  appearance?: Appearance;
  failure?: Failure;
  /** The newest first. */
  events: LoggedEvent[];
}

/** One start of the design, with what it had saved if the power was cut. */
export interface Attempt {
  saved?: Uint8Array;
}

const LOGGED_EVENTS = 8;
/** A page that was out of sight has not run meanwhile. */
const LONGEST_FRAME_MS = 1000;

/** Runs a design in real time while the component is shown, afresh whenever an argument changes. */
export function useSimulation(project: Project, target: Target, attempt: Attempt): Simulated & { run: Run } {
  const simulation = useMemo(() => {
    const started = new Simulation(project, target);
    if (attempt.saved) started.run.restore(attempt.saved);
    return started;
  }, [project, target, attempt]);
  const [state, setState] = useState<Simulated>(() => ({ glass: simulation.advance(0), events: [] }));
  useEffect(() => {
    const { run } = simulation;
    let shown: Simulated | undefined;
    let [lastMs, nowMs] = [performance.now(), 0];
    let frame = requestAnimationFrame(function tick() {
      nowMs += Math.min(performance.now() - lastMs, LONGEST_FRAME_MS);
      lastMs = performance.now();
      const glass = simulation.advance(nowMs);
      let events = shown?.events ?? [];
      const told = (['changed', 'confirmed'] as const).flatMap((report) =>
        run.takeReports(report).map(({ name }) => ({ name: `${name} ${report}` })),
      );
      for (const { name } of [...told, ...run.takeEvents()])
        events = [
          { number: (events[0]?.number ?? 0) + 1, name, atMs: nowMs },
          ...events.slice(0, LOGGED_EVENTS - 1),
        ];
      const sameGlass = shown?.glass.brightness === glass.brightness && shown.glass.dots.equals(glass.dots);
      if (!sameGlass || shown?.appearance !== simulation.sent || shown?.events !== events)
        setState((shown = { glass, appearance: simulation.sent, failure: simulation.failure, events }));
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [simulation]);
  return { ...state, run: simulation.run };
}

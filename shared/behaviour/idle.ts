import type { IdleRules } from '../project/behaviour';
import type { Point } from '../raster/rect';

const HOME = { x: 0, y: 0 };
/** The picture goes round a square of one dot. */
const ORBIT: readonly Point[] = [HOME, { x: 1, y: 0 }, { x: 1, y: 1 }, { x: 0, y: 1 }];

export interface Idling {
  /** The most that the brightness may be. */
  brightness: number;
  shift: Point;
  blank: boolean;
  /** How long until any of that changes. */
  lastsMs: number;
}

export function idlingAfter({ dim, shift, blank }: IdleRules, idleMs: number): Idling {
  const shifts = shift ? Math.floor(idleMs / shift.everyMs) : 0;
  const isBlank = blank !== undefined && idleMs >= blank.afterMs;
  const changes = isBlank ? [] : [dim?.afterMs, blank?.afterMs, shift && (shifts + 1) * shift.everyMs];
  return {
    brightness: dim && idleMs >= dim.afterMs ? dim.percent : 100,
    shift: ORBIT[shifts % ORBIT.length] ?? HOME,
    blank: isBlank,
    lastsMs: Math.min(...changes.map((atMs = 0) => (atMs > idleMs ? atMs - idleMs : Infinity))),
  };
}

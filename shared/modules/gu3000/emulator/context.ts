import type { WarningKind } from '../../../module-contract/machine';
import type { Habits } from '../../noritake/gu-series/display';
import type { Gu3000Model } from '../models';

/** Whoever gives the commands: the host, or a macro on a clock of its own. */
export interface Context {
  readonly nowMs: number;
  wait(ms: number): void;
  reply(bytes: ArrayLike<number>): void;
  warn(kind: WarningKind, message: string): void;
  doubt(message: string): void;
}

export const habitsOf = ({ tickMs }: Gu3000Model): Habits => ({
  tickMs,
  backspacesToEdge: false,
  wrapKeepsColumn: true,
  scrollsByCharacter: false,
  windowsKeepOverflow: false,
  scrollMovesDots: false,
  cursor: 'reverses',
  saverRest: 'none',
});

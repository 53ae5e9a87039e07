import type { WarningKind } from '../../../module-contract/machine';

/** What a command needs to know of where it comes from: the host or the macro, each with its own time. */
export interface Context {
  readonly nowMs: number;
  warn(kind: WarningKind, message: string): void;
  doubt(message: string): void;
}

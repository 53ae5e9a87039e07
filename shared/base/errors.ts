/** A failure that the user can act on. It survives the trip between processes as a `Failure`. */
export class UserError extends Error {
  constructor(
    readonly reason: string,
    readonly remedy: string,
    /** The id of a module that would suit, for the window to offer. */
    readonly suitableModule?: string,
  ) {
    super(`${reason} ${remedy}`);
  }
}

export interface Failure {
  reason: string;
  remedy: string;
  suitableModule?: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof UserError) {
    const { reason, remedy, suitableModule } = error;
    return { reason, remedy, ...(suitableModule && { suitableModule }) };
  }
  return {
    reason: `Glowdot met an unexpected fault (${messageOf(error)}).`,
    remedy: 'Try again, and report it if it happens again.',
  };
}

/** Ends a switch that returns nothing, so that a kind without a case does not compile. */
export function unhandled(kind: never): never {
  throw new Error(`No case for ${JSON.stringify(kind)}`);
}

import type { Link } from '../protocol/link';
import type { Step } from '../protocol/program';

/** A question that the module answers, and what a right answer proves. */
export interface Confirmation {
  /** The last one has `reply` set. */
  ask: Step[];
  proves: 'acknowledged' | 'verified';
  /** Its check is a sum, which a lost 00h does not change. */
  missesLostZeros?: true;
  /**
   * Judges the reply bytes so far. `sent` is every wire byte since the previous confirmation's reply, this
   * one's own included. `maybe` is right if nothing more arrives.
   */
  judge(reply: Uint8Array, sent: Uint8Array): 'right' | 'wrong' | 'incomplete' | 'maybe';
}

/** What an upload needs besides the program itself. */
export interface Conversation {
  /** Sent first, to quieten a module that runs something by itself. */
  interrupt: Step[];
  /** How long it may take to notice that. */
  interruptMs?: number;
  /** The same while the macro among these bytes runs. */
  longestWaitMs?(macro: Uint8Array): number;
  /** A command that can ruin the module. It is never sent, whoever composed the stream. */
  forbidden?: { bytes: Uint8Array; harm: string };
  /** `undefined` where the module cannot answer on this link. */
  confirmation(link: Link): Confirmation | undefined;
  /**
   * Harmless wire bytes that bring a module back in step, wherever in one of our commands it was left.
   * Each is longer than the one before, and the last covers the worst case.
   */
  fillers(link: Link): Uint8Array[];
}

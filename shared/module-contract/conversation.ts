import type { Link } from '../protocol/link';
import type { Step } from '../protocol/program';

/** A question that the module answers, and what a right answer proves. */
export interface Confirmation {
  /** The last one has `reply` set. */
  ask: Step[];
  proves: 'acknowledged' | 'verified';
  /** Its check is a sum, which a lost 00h does not change. */
  missesLostZeros?: true;
  /** A step that changes nothing but the next answer, so that a module which has restarted since gives a wrong one. */
  witness?: Step;
  /**
   * Judges the reply bytes so far. `sent` is every wire byte since the previous confirmation's reply, this
   * one's own included. `maybe` is right if nothing more arrives.
   */
  judge(reply: Uint8Array, sent: Uint8Array): 'right' | 'wrong' | 'incomplete' | 'maybe';
}

/** How replies tell a model from sisters that understand the same question. Those are named as in "a K610A7". */
export interface Identity {
  /** The sister that a right answer to the confirmation points to, if it does. */
  sisterBy(answer: Uint8Array): string | undefined;
  /** A setting can make the model itself answer like that sister, so such an answer stops only a flash write. */
  canSoundAlike?: boolean;
  /** A harmless request that is answered only where there is flash, and the sister that ignores it. */
  flashCheck?: { request: Step; silentSister: string };
}

/** For a module that tells its name and size. */
export interface Nameplate {
  /** Each has `reply` set. */
  questions: Step[];
  isWhole(answer: Uint8Array, question: Step): boolean;
  /** What the answers say that it is, unless the chosen model suits it. They may be short or missing. */
  otherModel(answers: readonly Uint8Array[]): { name: string; id?: string } | undefined;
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
  identity?: Identity;
  nameplate?: Nameplate;
  /** Ends a mode that a cut job may have left it in, by a restart that is over after the step's pause. It may mark the glass. */
  recovery?: Step;
  /** The version of the module's firmware, where a right answer to the confirmation holds it. */
  firmwareIn?(answer: Uint8Array): string;
  /**
   * Harmless wire bytes that bring a module back in step, wherever in one of our commands it was left.
   * Each is longer than the one before, and the last covers the worst case.
   */
  fillers(link: Link): Uint8Array[];
}

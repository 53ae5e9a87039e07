import { concatBytes, includesBytes } from '@shared/base/bytes';
import { wireByteMs, type Settings } from '@shared/devices/settings';
import type { Confirmation } from '@shared/module-contract/conversation';
import type { Frame } from '@shared/protocol/link';
import type { Program, Step } from '@shared/protocol/program';
import { planBursts, type Burst } from './bursts';
import {
  BridgeRestarted,
  lostAcknowledgement,
  missingReply,
  moduleStalled,
  refusedPacket,
  stalled,
  wrongReply,
} from './faults';
import type { Line } from './line';

const STALL_MS = 5000;
const ACKNOWLEDGE_MS = 1000;
const PACKET_TRIES = 5;
/** Longer than the 16 ms for which a USB adapter may hold back what it has received. */
export const QUIET_MS = 20;
/** How long the rest of a reply that may already be whole is awaited. */
const SPLIT_REPLY_MS = 150;
/** What an adapter may still hold when the system calls the port drained. */
const ADAPTER_BYTES = 256;
/** Pseudo-terminals and network ports take far more than they have passed on, but not without limit. */
const MAX_IN_TRANSIT_MS = 15_000;

/** About what the next part of a frame takes to compile. */
const FRAME_LEAD_MS = 5;
const MOST_UNASKED_BURSTS = 500;

/** A conversation with a module on an open line: pacing, acknowledgements and replies. */
export class Session {
  /** `undefined` where no reply is awaited. */
  confirmation: Confirmation | undefined;
  /** The module was left in step, so no stray answer is on its way. */
  trusted = false;
  /** Answers to earlier packets may still be on their way, and one of them must not pass for a reply. */
  wary = false;
  /** What the user should know even if the job succeeds. */
  readonly warnings: string[] = [];
  /** Packets that were sent again. */
  retries = 0;
  /** The last right answer to the confirmation's question. */
  lastAnswer: Uint8Array | undefined;
  /** The bridge should have answered, and did not. It holds the warning that says so. */
  silence: string | undefined;
  /** Called whenever the bridge greets, which it does after resetting its module. */
  onRestart: (() => void) | undefined;
  private restarted = false;
  /** The module could answer, but the user chose to wait by time instead. */
  private readonly blind: boolean;
  /** When the bytes sent so far will have crossed the wire, and when the module will be done with them. */
  private wireDueMs = 0;
  private workDueMs = 0;
  private sinceReply: Uint8Array[] = [];

  constructor(
    readonly line: Line,
    readonly settings: Settings,
  ) {
    const { verify } = settings;
    const offered = settings.module.conversation.confirmation(settings.link);
    this.confirmation = verify ? offered : undefined;
    this.blind = !verify && offered !== undefined;
    if (settings.link.bridge) this.listenFor(settings.link.bridge.greeting);
  }

  /** How long the module may yet need for what has been sent. */
  get backlogMs(): number {
    return this.inTransitMs + this.workLeftMs;
  }

  /** How long until a part of a frame may follow what has been sent, with an answer still able to leave in time. */
  get untilFreeMs(): number {
    return Math.max(0, this.backlogMs - FRAME_LEAD_MS);
  }

  /** So much has been sent without a question that one is due. */
  get isOverdue(): boolean {
    return this.sinceReply.length > MOST_UNASKED_BURSTS;
  }

  /** For a bridge whose sketch turns out not to answer. */
  expectNoReplies(warning: string): void {
    this.confirmation = undefined;
    this.warnings.push((this.silence = warning));
  }

  /** Says whether the bridge has restarted since this was last asked. */
  takeRestart(): boolean {
    const { restarted } = this;
    this.restarted = false;
    return restarted;
  }

  /** What was sent before a restart is gone, however right the answers after it are. */
  failIfRestarted(): void {
    if (this.restarted) throw new BridgeRestarted();
  }

  plan(program: Program): Burst[] {
    return this.planFrames(this.settings.link.frame(program));
  }

  planFrames(frames: readonly Frame[]): Burst[] {
    return planBursts(frames, this.settings, this.blind);
  }

  async play(program: Program): Promise<void> {
    for (const burst of this.plan(program)) await this.deliver(burst);
  }

  /** Sends a burst and sees it through: its acknowledgement, its reply and its hold. */
  async deliver(burst: Burst): Promise<void> {
    const { question, acknowledgement, holdMs } = burst;
    // Whatever came before a question cannot be its answer.
    if (this.settings.verify && (question || acknowledgement)) this.line.take();
    if (this.settings.verify && acknowledgement) await this.sendPacket(burst, acknowledgement);
    else await this.transmit(burst);
    if (this.confirmation) this.sinceReply.push(burst.bytes);
    if (question) await (this.confirmation ? this.readReply(question, this.confirmation) : this.settle());
    if (holdMs) await this.line.sleepUntil(performance.now() + this.backlogMs + holdMs);
  }

  /** Sends a burst at a safe pace and heeds no answer. The module may hold it back for `patienceMs` more. */
  async transmit({ bytes, workMs, restMs }: Burst, patienceMs = 0): Promise<void> {
    const startMs = performance.now();
    const wireMs = bytes.length * wireByteMs(this.settings);
    if (
      bytes.length &&
      !(await this.line.send(bytes, STALL_MS + patienceMs + wireMs + workMs + this.backlogMs))
    )
      throw stalled(this.settings);
    const leftMs = performance.now();
    this.wireDueMs = Math.min(Math.max(this.wireDueMs, startMs) + wireMs, leftMs + MAX_IN_TRANSIT_MS);
    this.workDueMs = Math.max(this.workDueMs, leftMs) + workMs;
    if (restMs) await this.line.sleepUntil(Math.max(this.wireDueMs, leftMs) + restMs);
  }

  /** Waits by time until the adapter is empty and the module is done. */
  async settle(): Promise<void> {
    const limitMs = this.settings.flowControl ? ADAPTER_BYTES * wireByteMs(this.settings) : Infinity;
    await this.line.sleepUntil(performance.now() + Math.min(this.inTransitMs, limitMs) + this.workLeftMs);
  }

  /** The module has answered, so it has caught up, and its checksum starts again. */
  caughtUp(): void {
    this.line.take();
    this.sinceReply = [];
    this.wireDueMs = this.workDueMs = 0;
  }

  private get inTransitMs(): number {
    return Math.max(0, this.wireDueMs - performance.now());
  }

  private get workLeftMs(): number {
    return Math.max(0, this.workDueMs - performance.now());
  }

  private listenFor(greeting: Uint8Array): void {
    let tail: Uint8Array = new Uint8Array();
    this.line.overhear = (bytes) => {
      const heard = concatBytes([tail, bytes]);
      tail = heard.slice(1 - greeting.length);
      if (!includesBytes(heard, greeting)) return;
      this.restarted = true;
      this.onRestart?.();
    };
  }

  private async sendPacket(burst: Burst, codes: NonNullable<Burst['acknowledgement']>): Promise<void> {
    for (let tries = 1; ; tries++) {
      await this.transmit(burst);
      await this.line.waitFor(({ length }) => length > 0, ACKNOWLEDGE_MS + this.backlogMs);
      const [code] = this.line.take(1);
      this.wireDueMs = 0;
      if (code === codes.accepted) return;
      if (code !== codes.refused) throw lostAcknowledgement();
      if (tries === PACKET_TRIES) throw refusedPacket(tries);
      this.retries++;
      // The tail of a damaged packet may draw a second refusal.
      await this.line.waitForQuiet(QUIET_MS, ACKNOWLEDGE_MS);
      this.line.take();
    }
  }

  private async readReply({ reply }: Step, confirmation: Confirmation): Promise<void> {
    const sent = concatBytes(this.sinceReply);
    const packet = this.wary ? this.settings.link.signalling?.packet : undefined;
    const isStale = (byte: number): boolean => byte === packet?.accepted || byte === packet?.refused;
    const judge = (received: Uint8Array): ReturnType<Confirmation['judge']> =>
      received.every(isStale) ? 'incomplete' : confirmation.judge(received, sent);
    await this.line.waitFor(
      (received) => judge(received) !== 'incomplete',
      (reply?.timeoutMs ?? 0) + this.backlogMs,
    );
    if (judge(this.line.received) === 'maybe') {
      const short = this.line.received.length < (reply?.length ?? 0);
      if (short || !this.trusted)
        await this.line.waitFor((received) => judge(received) !== 'maybe', short ? SPLIT_REPLY_MS : QUIET_MS);
    }
    const { received } = this.line;
    const judgement = judge(received);
    const { bridge } = this.settings.link;
    if (bridge?.stalled && includesBytes(received, bridge.stalled)) throw moduleStalled(this.settings);
    if (judgement === 'incomplete' || judgement === 'wrong')
      throw received.length ? wrongReply(received) : missingReply();
    this.lastAnswer = received;
    this.caughtUp();
  }
}

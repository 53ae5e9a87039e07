import { UserError } from '@shared/base/errors';
import type { Settings } from '@shared/devices/settings';
import type { OpenTransport, Transport } from '../devices/transport';

const OPEN_TIMEOUT_MS = 10_000;
const CLOSE_TIMEOUT_MS = 2000;
const SLICE_MS = 100;
/** A device that talks without end is not worth the memory. */
const MAX_INBOX_BYTES = 0x10000;

export class Cancelled extends UserError {
  constructor(
    phase = 'waiting',
    remedy = 'The module may hold a part of it; program it again to put that right.',
  ) {
    super(`Cancelled while ${phase}.`, remedy);
  }
}

/** Lets this thread's other work in. */
export const breathe = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Says whether `work` was done in time. It rejects as soon as `work` does or `signal` aborts. */
export function within(timeoutMs: number, work?: Promise<unknown>, signal?: AbortSignal): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  let abort: () => void;
  return new Promise<boolean>((resolve, reject) => {
    abort = () => reject(signal?.reason);
    work?.then(() => resolve(true), reject);
    // Counted in slices, so that time in which this process was held up is not blamed on the module.
    const count = (leftMs: number): void => {
      if (leftMs <= 0) return void setImmediate(resolve, false);
      timer = setTimeout(count, Math.min(Math.ceil(leftMs), SLICE_MS), leftMs - SLICE_MS);
    };
    count(timeoutMs);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  });
}

/** An open port on which every wait has a time limit, and ends at once on a cancel or a pulled cable. */
export class Line {
  openedAtMs = 0;
  /** Hears every byte as it arrives, whoever takes it later. */
  overhear: ((bytes: Uint8Array) => void) | undefined;
  private transport: Promise<Transport> | undefined;
  private inbox: number[] = [];
  private onData: (() => void) | undefined;
  private readonly ended = new AbortController();

  /** Opens the port for as long as `use` runs, and releases it whatever happens. */
  static async with<T>(
    open: OpenTransport,
    settings: Settings,
    signal: AbortSignal,
    use: (line: Line) => Promise<T>,
  ): Promise<T> {
    if (signal.aborted) throw new Cancelled();
    const line = new Line();
    const cancel = (): void => line.ended.abort(new Cancelled());
    signal.addEventListener('abort', cancel);
    const opening = (line.transport = open(settings, {
      data: (bytes) => line.receive(bytes),
      lost: (error) => line.ended.abort(error),
    }));
    try {
      if (await within(OPEN_TIMEOUT_MS, opening, line.ended.signal)) {
        line.openedAtMs = performance.now();
        return await use(line);
      }
      throw new UserError(
        `The port ${settings.port} did not open in time.`,
        'Unplug it and plug it in again.',
      );
    } finally {
      signal.removeEventListener('abort', cancel);
      // A port that opens only after we gave up on it is closed too.
      await within(
        CLOSE_TIMEOUT_MS,
        opening.then(
          (transport) => transport.close(),
          () => undefined,
        ),
      );
    }
  }

  /** What has arrived and has not been taken. */
  get received(): Uint8Array {
    return Uint8Array.from(this.inbox);
  }

  take(count = this.inbox.length): number[] {
    return this.inbox.splice(0, count);
  }

  /** Says whether the bytes left in time. */
  async send(bytes: Uint8Array, timeoutMs: number): Promise<boolean> {
    this.ended.signal.throwIfAborted();
    const sending = this.transport?.then((transport) => transport.send(bytes));
    return within(timeoutMs, sending, this.ended.signal);
  }

  /** Says whether what has arrived passed `test` in time. */
  async waitFor(test: (received: Uint8Array) => boolean, timeoutMs: number): Promise<boolean> {
    const passed = new Promise<void>((resolve) => {
      this.onData = () => test(this.received) && resolve();
      this.onData();
    });
    return within(timeoutMs, passed, this.ended.signal).finally(() => (this.onData = undefined));
  }

  /** Waits until nothing has arrived for `quietMs`, or until `limitMs` have passed. */
  async waitForQuiet(quietMs: number, limitMs: number): Promise<void> {
    const untilMs = performance.now() + limitMs;
    while (performance.now() < untilMs) {
      const { length } = this.inbox;
      if (!(await this.waitFor((received) => received.length > length, quietMs))) return;
    }
  }

  /** Never wakes early, as a bare timer may. */
  async sleepUntil(ms: number): Promise<void> {
    while (performance.now() < ms)
      await within(Math.min(ms - performance.now(), SLICE_MS), undefined, this.ended.signal);
  }

  /** Idles until `event`; a cancel or a pulled cable still ends it. */
  async idleUntil(event: Promise<unknown>): Promise<void> {
    while (!(await within(OPEN_TIMEOUT_MS, event, this.ended.signal)));
  }

  private receive(bytes: Uint8Array): void {
    for (const byte of bytes.subarray(0, MAX_INBOX_BYTES - this.inbox.length)) this.inbox.push(byte);
    this.overhear?.(bytes);
    this.onData?.();
  }
}

import { concatBytes } from '../base/bytes';
import { holdAfter } from '../compile/timing';
import { Emulator, type EmulatorOptions } from '../emulate/emulator';
import { firstDoubts } from '../emulate/listing';
import type { DisplayModule } from '../module-contract/display-module';
import type { TracedCommand, Warning } from '../module-contract/machine';
import type { Link } from '../protocol/link';
import type { Program } from '../protocol/program';
import { misfitOf, type Misfit } from './misfit';

/** Bytes sent together, and the silence before them. */
export interface Chunk {
  bytes: Uint8Array;
  rsLow?: boolean;
  silenceMs?: number;
}

/** A line of the inspector's list. */
export type Entry = { offset: number; atMs: number } & ({ command: TracedCommand } | { warning: Warning });

export function chunksOf(program: Program, link: Link): Chunk[] {
  return link.frame(program).flatMap((frame) => {
    const silenceMs = holdAfter(frame);
    return [
      { bytes: frame.bytes, rsLow: frame.rsLow },
      ...(silenceMs ? [{ bytes: new Uint8Array(), silenceMs }] : []),
    ];
  });
}

/** A stream on the timed emulator, decoded once, which can then be looked at any moment. */
export class Replay {
  readonly stream: Uint8Array;
  /** Commands and warnings, in the order of their bytes. */
  readonly entries: Entry[];
  readonly warnings: readonly Warning[];
  /** It stands for the warnings, which `entries` then leaves out. */
  readonly misfit: Misfit | undefined;
  readonly durationMs: number;
  private emulator: Emulator;

  constructor(
    private readonly module: DisplayModule,
    private readonly chunks: readonly Chunk[],
    private readonly options: EmulatorOptions,
  ) {
    const { commands, warnings, doubts, nowMs } = this.start(true).finish();
    this.stream = concatBytes(chunks.map(({ bytes }) => bytes));
    this.warnings = warnings;
    this.misfit = misfitOf({ module, link: options.link ?? module.links[0] }, this.stream, warnings);
    this.durationMs = nowMs;
    this.entries = [
      ...commands.map((command) => ({ command, offset: command.offset, atMs: command.atMs })),
      ...(this.misfit ? [] : [...warnings, ...firstDoubts(doubts)]).map((warning) => ({
        warning,
        offset: warning.offset,
        atMs: 0,
      })),
    ].sort((a, b) => a.offset - b.offset);
    // A warning takes the time of the command before it.
    let latestMs = 0;
    for (const entry of this.entries) entry.atMs = latestMs = Math.max(latestMs, entry.atMs);
    this.emulator = this.start();
  }

  /** The module at a moment. Going back replays from the start. */
  at(ms: number): Emulator {
    if (ms < this.emulator.nowMs) this.emulator = this.start();
    return this.emulator.runTo(ms);
  }

  /** The last entry that has happened by then; -1 before the first. */
  indexAt(ms: number): number {
    let [low, high] = [-1, this.entries.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.entries[middle]?.atMs ?? 0) <= ms) low = middle;
      else high = middle;
    }
    return low;
  }

  private start(trace = false): Emulator {
    const emulator = new Emulator(this.module, { ...this.options, trace });
    for (const { bytes, rsLow, silenceMs } of this.chunks)
      (silenceMs ? emulator.pause(silenceMs) : emulator).write(bytes, rsLow);
    return emulator;
  }
}

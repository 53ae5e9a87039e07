import type { Target } from '../../../compile/target';
import { byteTimeMs } from '../../../compile/timing';
import { plainFrames } from '../../../protocol/link';
import type { Program, Step } from '../../../protocol/program';
import { variablesOf } from '../../../protocol/variables';
import type { Rect } from '../../../raster/rect';
import { PACKING } from '../../format/drawing';
import { isPackable, type Part, type RomRecord } from '../../format/parts';
import { FILAMENT, IMAGE, OP, ORDER, PAGE, PAUSE, PLACE, REST, WAIT, ZEROS } from '../../format/scripts';
import type { Writer } from '../writer';

/** Datasheet times are approximate, so a paced host allows this much more. */
const MARGIN = 0.2;
const LONGEST_RECORD = 8000;
const LONGEST_WAIT_US = 1e9;
const BYTES_BETWEEN_BREAKS = 16;

/** Some of a step's bytes, which the runtime supplies. */
export interface Blank {
  at: number;
  length: number;
  parts: Part[];
}

export function wireMs({ link, baud }: Target): number {
  return link.bus === 'uart' ? byteTimeMs(link, baud) : 0;
}

/** What a paced host leaves for every byte, where the link alone would outrun the module. */
export function byteGapMicroseconds(target: Target, storing: boolean): number {
  const used = [...target.module.commands.declarations.values()].filter(({ stores }) => storing || !stores);
  const slowestMs = Math.max(...used.map(({ byteMs = 0 }) => byteMs));
  return slowestMs <= wireMs(target) ? 0 : Math.ceil((slowestMs * (1 + MARGIN) - wireMs(target)) * 1000);
}

/** The next byte's own time on the wire is part of a pause. */
export function pauseMicroseconds({ pauseMs, waitMs }: Step, target: Target): number {
  return Math.max(0, Math.ceil((pauseMs + waitMs * MARGIN - wireMs(target)) * 1000));
}

/** Sends the dots of an area: a scene's, or with none, the glass's. */
export function imageParts(
  scene: RomRecord | null,
  { x, y, width, height }: Rect,
  order: keyof typeof ORDER,
): Part[] {
  const image = IMAGE.pack({ scene, top: y, rows: height, order: ORDER[order] });
  return [OP.place, ...PLACE.pack({ left: x, width }), OP.image, ...image];
}

function wireRun(run: readonly number[]): Part {
  return {
    plain: Uint8Array.of(run.length, ...run),
    runs: [Uint8Array.from(run)],
    packed: ([codes = []]) => Uint8Array.of(OP.packed + run.length, ...codes),
  };
}

export class Script {
  private readonly operations: Part[][] = [];
  private run: number[] = [];

  constructor(private readonly w: Writer) {}

  add(...parts: Part[]): this {
    if (this.run.length) this.operations.push([wireRun(this.run)]);
    this.run = [];
    if (parts.length) this.operations.push(parts);
    return this;
  }

  /** `blanks` are in the order of their places. */
  step(given: Step, blanks: readonly Blank[] = []): this {
    const { link } = this.w.target;
    const pauseMs = this.w.shortPauses && given.cautiousPause ? given.busyMs * (1 + MARGIN) : given.pauseMs;
    const step = { ...given, pauseMs, bytes: link.respell?.(given) ?? given.bytes };
    const { bytes, dataLength, dataPauseMs = 0 } = step;
    const payloadAt = bytes.length - dataLength;
    const lull = { at: payloadAt, length: 0, parts: this.pauseParts(dataLength ? dataPauseMs * 1000 : 0) };
    if (link.signalling?.transactions && step.filament !== undefined)
      this.add(OP.filament, ...FILAMENT.pack({ on: step.filament }));
    let at = 0;
    for (const blank of [lull, ...this.pageBlanks(step), ...blanks].sort((a, b) => a.at - b.at)) {
      if (!blank.parts.length) continue;
      this.send(step, at, blank.at);
      this.add(...blank.parts);
      at = blank.at + blank.length;
    }
    this.send(step, at, bytes.length);
    if (bytes.length && !step.forBridge) this.endCommand();
    const pause = this.pauseParts(pauseMicroseconds(step, this.w.target), step.firmPause);
    return (pause.length ? this.add(...pause) : this).wait(step.waitMs);
  }

  steps(program: Program): this {
    for (const step of program) this.step(step).wait(step.holdMs ?? 0);
    return this;
  }

  /** A program that can be cut short between its commands and in its holds. */
  recording(program: Program): this {
    let unbroken = 0;
    for (const step of program) {
      this.step(step);
      unbroken += step.bytes.length;
      if (!step.holdMs && unbroken < BYTES_BETWEEN_BREAKS) continue;
      unbroken = 0;
      if (step.holdMs) this.add(OP.rest, ...REST.pack({ us: Math.round(step.holdMs * 1000) }));
      else this.add(OP.break);
    }
    return this;
  }

  record(hint: string): RomRecord {
    this.add();
    const chunks: Part[][] = [[]];
    let size = 0;
    for (const operation of this.operations) {
      size += operation.reduce<number>(
        (total, part) => total + (isPackable(part) ? part.plain.length : 3),
        0,
      );
      if (size > LONGEST_RECORD) {
        this.w.uses('JUMPS');
        chunks.push([]);
        size = 0;
      }
      chunks.at(-1)?.push(...operation);
    }
    const last = this.w.rom.add(hint, [...(chunks.pop() ?? []), 0]);
    return chunks.reduceRight((rest, parts) => this.w.rom.add(hint, [...parts, OP.jump, rest]), last);
  }

  wait(ms: number): this {
    for (let us = Math.round(ms * 1000); us > 0; us -= LONGEST_WAIT_US)
      this.add(OP.wait, ...WAIT.pack({ firm: true, us: Math.min(us, LONGEST_WAIT_US) }));
    return this;
  }

  private pauseParts(microseconds: number, firm = false): Part[] {
    const us = Math.ceil(microseconds);
    if (!us) return [];
    return firm || us > 0xffff ? [OP.wait, ...WAIT.pack({ firm, us })] : [OP.pause, ...PAUSE.pack({ us })];
  }

  private send(step: Step, from: number, to: number): void {
    if (from === to) return;
    const { link } = this.w.target;
    const part = [{ ...step, bytes: step.bytes.subarray(from, to), rsLow: step.rsLow && !from }];
    const { packet, addressed, terminator = [] } = link.signalling ?? {};
    for (const { bytes, rsLow } of packet || addressed ? plainFrames(part) : link.frame(part)) {
      if (rsLow) this.add(OP.command, bytes[0] ?? 0);
      this.queue(
        bytes.subarray(Number(Boolean(rsLow)), bytes.length - (step.forBridge ? 0 : terminator.length)),
      );
    }
  }

  /** Where a write has no count, one may blank a whole memory, so runs of zeros are stored short. */
  private queue(bytes: Uint8Array): void {
    const { terminator, transactions } = this.w.target.link.signalling ?? {};
    for (let at = 0; at < bytes.length; at++) {
      const ahead = terminator || transactions ? bytes.subarray(at, at + ZEROS.run) : [];
      if (ahead.length === ZEROS.run && ahead.every((byte) => !byte)) {
        this.w.uses('ZEROS');
        this.add(OP.zeros);
        at += ZEROS.run - 1;
      } else if (this.run.push(bytes[at] ?? 0) === PACKING.run) this.add();
    }
  }

  private endCommand(): void {
    const { terminator = [], transactions } = this.w.target.link.signalling ?? {};
    this.queue(Uint8Array.from(terminator));
    // No jump may come before it, since the runtime looks for it as it hands over the last byte.
    if (transactions) this.add().operations.at(-1)?.push(OP.end);
  }

  private pageBlanks(step: Step): Blank[] {
    if (!this.w.features.has('PAGES')) return [];
    return variablesOf(this.w.target.module.commands, step).flatMap(({ variable, at, length }) => {
      if (variable.kind !== 'page') return [];
      const page = PAGE.pack({ row: step.bytes[at] ?? 0, shown: variable.of === 'shown' });
      return { at, length, parts: [OP.page, ...page] };
    });
  }
}

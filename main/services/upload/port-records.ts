import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { flashDoubtSchema, type FlashDoubt } from '@shared/devices/flash-doubt';
import { portKind, type Settings } from '@shared/devices/settings';

const recordSchema = z.object({
  /** A job of ours was under way. `faulted` tells a fault, such as a power cut, from a cancel or a killed process. */
  unfinished: z.object({ plug: z.string(), faulted: z.boolean() }).optional(),
  doubt: flashDoubtSchema.optional(),
  /** The longest wait in the macro that was last stored. */
  macroWaitMs: z.number().optional(),
  /** An update was refused because the bridge had restarted, and no whole picture has been sent since. */
  wiped: z.literal(true).optional(),
});

type PortRecord = z.infer<typeof recordSchema>;

/** How the last job on a port left the module, as far as is known. */
export type Past =
  /** In step, and plugged in ever since. `answered` unless no reply was to be had. */
  | { kind: 'clean'; answered: boolean }
  /** Perhaps inside one of our commands. If it was only `stopped`, it has had no occasion to start a macro. */
  | { kind: 'stopped' | 'faulted' | 'unknown' };

export function stateFolder(): string {
  return process.env.GLOWDOT_STATE_DIR ?? join(envPaths('glowdot', { suffix: '' }).log, 'ports');
}

/** `plug` changes when the device is plugged in again, and `written` when any program writes to it. */
function nodeOf(port: string): { plug: string; written: number } {
  try {
    const { ino, ctimeMs, mtimeMs } = statSync(port);
    return { plug: `${ino} ${ctimeMs}`, written: mtimeMs };
  } catch {
    // Windows has no such node; there `unplugged` is the only news.
    return { plug: '', written: 0 };
  }
}

function stampOf({ module, port, link, baud, parity, verify }: Settings): string {
  return JSON.stringify([module.profile.id, link.id, baud, parity, verify, nodeOf(port)]);
}

/**
 * What is known of each port between jobs. Bad news goes in `folder`, a file to a port, so that the next process
 * hears of it even if this one is killed. Good news stays in memory.
 */
export class PortRecords {
  private readonly unwritten = new Map<string, PortRecord>();
  private readonly clean = new Map<string, { stamp: string; answered: boolean }>();
  private readonly unsteady = new Set<string>();

  constructor(private readonly folder?: string) {}

  /** Asked as a job starts, which ends the port's good standing until `released` renews it. */
  takePast(settings: Settings): Past {
    const { port } = settings;
    const { unfinished } = this.read(settings);
    const clean = this.clean.get(port);
    this.clean.delete(port);
    if (unfinished) {
      return { kind: unfinished.faulted || unfinished.plug !== nodeOf(port).plug ? 'faulted' : 'stopped' };
    }
    return clean?.stamp === stampOf(settings)
      ? { kind: 'clean', answered: clean.answered }
      : { kind: 'unknown' };
  }

  mark(settings: Settings, state: 'running' | 'faulted' | 'over'): void {
    const unfinished = { plug: nodeOf(settings.port).plug, faulted: state === 'faulted' };
    this.change(settings, { unfinished: state === 'over' ? undefined : unfinished });
  }

  /** The port has been closed with its module in step. */
  released(settings: Settings, answered: boolean): void {
    if (!this.unsteady.has(settings.port))
      this.clean.set(settings.port, { stamp: stampOf(settings), answered });
  }

  /** A clean port was found out of step, as a board is that restarts whenever its port is opened. */
  distrust(port: string): void {
    this.unsteady.add(port);
  }

  /** Another module may be on the port by now. */
  unplugged(port: string): void {
    this.clean.delete(port);
    this.unsteady.delete(port);
  }

  doubtOf(settings: Settings): FlashDoubt | undefined {
    return this.read(settings).doubt;
  }

  setDoubt(settings: Settings, doubt: FlashDoubt | undefined): void {
    this.change(settings, { doubt });
  }

  isWiped(settings: Settings): boolean {
    return this.read(settings).wiped === true;
  }

  setWiped(settings: Settings, wiped: boolean): void {
    if (wiped !== this.isWiped(settings)) this.change(settings, { wiped: wiped || undefined });
  }

  macroWaitOf(settings: Settings): number | undefined {
    return this.read(settings).macroWaitMs;
  }

  /** An empty `macro` is one that has been deleted. */
  setMacro(settings: Settings, macro: Uint8Array): void {
    const macroWaitMs = macro.length ? settings.module.conversation.longestWaitMs?.(macro) : undefined;
    this.change(settings, { macroWaitMs });
  }

  private nameOf({ module, port }: Settings): string {
    return `${createHash('sha256').update(`${module.profile.id} ${port}`).digest('hex').slice(0, 16)}.json`;
  }

  /** The virtual module ends with this process, and so does its record. */
  private fileOf(settings: Settings): string | undefined {
    const lasts = this.folder !== undefined && portKind(settings.port) !== 'virtual';
    return lasts ? join(this.folder, this.nameOf(settings)) : undefined;
  }

  private read(settings: Settings): PortRecord {
    const file = this.fileOf(settings);
    const unwritten = this.unwritten.get(this.nameOf(settings));
    try {
      return unwritten ?? (file ? recordSchema.parse(JSON.parse(readFileSync(file, 'utf8'))) : {});
    } catch {
      return {};
    }
  }

  /** At once, since it must be on the disk before the bytes that it speaks of are on the wire. */
  private change(settings: Settings, change: PortRecord): void {
    const record = { ...this.read(settings), ...change };
    const [file, name] = [this.fileOf(settings), this.nameOf(settings)];
    this.unwritten.set(name, record);
    if (!file) return;
    try {
      if (Object.values(record).some((value) => value !== undefined)) {
        mkdirSync(join(file, '..'), { recursive: true });
        writeFileSync(file, JSON.stringify(record));
      } else {
        rmSync(file, { force: true });
      }
      this.unwritten.delete(name);
    } catch {
      // A home folder that cannot be written must not stop an upload.
    }
  }
}

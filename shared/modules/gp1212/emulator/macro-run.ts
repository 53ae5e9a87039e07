import { equalBytes } from '../../../base/bytes';
import { CommandReader } from '../../../emulate/command-reader';
import type { Host, WarningKind } from '../../../module-contract/machine';
import { FORBIDDEN_IN_MACRO, MACRO_TICK_MS, type Command, type Commands, type Params } from '../commands';
import type { Context } from './context';

/** Who carries out commands, whether the host or the macro gives them. */
export interface Executor {
  execute(command: Command, context: Context): void;
  stream(command: Command, byte: number, index: number, context: Context): void;
}

/** Commands take no time in a macro, but a loop without a wait has to take some. */
const IDLE_PASS_MS = 10;
const IDLE_BYTE_MS = 0.1;
/** After this many macro bytes in one go, the passes that nobody will see are skipped. */
const BYTES_BEFORE_SKIPPING = 0x2000;
const HOUR_TICKS = 3_600_000 / MACRO_TICK_MS;

/** A loop cannot stop itself, so one that ends in about an hour of waits counts as over where they begin. */
function holdStart({ step }: Commands, body: Uint8Array): number {
  const code = step.macroWait({ tenths: 0 }).bytes.subarray(0, -1);
  const size = code.length + 1;
  let [start, ticks] = [body.length, 0];
  for (; start >= size && equalBytes(body.subarray(start - size, start - 1), code); start -= size)
    ticks += body[start - 1] ?? 0;
  return ticks >= HOUR_TICKS ? start : -1;
}

/** The macro while it runs, on a clock of its own that follows the emulator's. */
export class MacroRun implements Context {
  /** When its next command is due. */
  nowMs: number;
  readonly loops: boolean;
  private readonly body: Uint8Array;
  private readonly lastBusyPosition: number;
  private readonly reader: CommandReader<Commands>;
  private readonly offset: number;
  private position = 0;
  private passStartMs: number;
  private firstPass = true;

  constructor(
    commands: Commands,
    { runs, data }: Params<'defineMacro'>,
    private readonly host: Host,
    executor: Executor,
  ) {
    this.body = data;
    this.loops = runs === 'boot';
    this.lastBusyPosition = this.loops ? holdStart(commands, data) : data.length;
    this.nowMs = this.passStartMs = host.nowMs;
    this.offset = host.offset;
    const ignore = (): void => undefined;
    const quiet: Host = { ...host, busy: ignore, trace: ignore, warn: (kind, text) => this.warn(kind, text) };
    this.reader = new CommandReader(commands, quiet, {
      stream: (command, byte, index) => executor.stream(command, byte, index, this),
      execute: (command) => {
        if (command.name === 'macroWait') this.nowMs += command.params.tenths * MACRO_TICK_MS;
        else if (!FORBIDDEN_IN_MACRO.has(command.name)) executor.execute(command, this);
        else this.warn('misuse', `"${commands.declarations.get(command.name)?.title}" is not allowed.`);
      },
    });
  }

  /** Whether it is on its way to an end or a hold. */
  get settling(): boolean {
    return this.firstPass && this.position <= this.lastBusyPosition;
  }

  warn(kind: WarningKind, message: string): void {
    if (this.firstPass) this.host.warn(kind, `In the macro: ${message}`, this.offset);
  }

  doubt(message: string): void {
    if (this.firstPass) this.host.doubt(`In the macro: ${message}`, this.offset);
  }

  /** Carries out what is due, and says whether the macro has ended. */
  runTo(untilMs: number): boolean {
    for (let done = 0; this.nowMs <= untilMs; done++) {
      const byte = this.body[this.position++];
      if (byte !== undefined) {
        this.reader.push(byte);
        continue;
      }
      this.reader.abandon('when the macro ends');
      if (!this.loops) return true;
      this.beginPass(done > BYTES_BEFORE_SKIPPING ? untilMs : 0);
    }
    return false;
  }

  /** Skips whole passes up to the last but one before `skipToMs`. */
  private beginPass(skipToMs: number): void {
    const passMs = this.nowMs - this.passStartMs || Math.max(IDLE_PASS_MS, this.body.length * IDLE_BYTE_MS);
    const passes = Math.max(1, Math.floor((skipToMs - this.passStartMs) / passMs) - 1);
    this.nowMs = this.passStartMs += passes * passMs;
    this.position = 0;
    this.firstPass = false;
  }
}

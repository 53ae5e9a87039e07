import { equalBytes } from '../../../base/bytes';
import { CommandReader, type CommandHandler } from '../../../emulate/command-reader';
import type { Host, WarningKind } from '../../../module-contract/machine';
import { ACTION } from '../../noritake/gu-series/codes';
import { heardCommandsOf, type Command, type HeardCommands } from '../commands';
import { BYTE_MS, SET_UP } from '../commands/layout';
import type { Gu3000Model } from '../models';
import type { Context } from './context';
import type { Macro } from './flash-memory';

/** Beside the whole of the set-up group. */
const NOT_IN_MACROS = ['initialize', 'defineMacro', 'runMacro', 'macroEnd', 'enterRewrite'];
/** After this many macro bytes in one go, the rounds that nobody will see are skipped. */
const BYTES_BEFORE_SKIPPING = 0x2000;
const LONGEST_WAIT = Uint8Array.of(...ACTION, 0x01, 0xff);

/** A macro cannot stop itself, so one that ends in the longest waits counts as over where they begin. */
function holdStart(body: Uint8Array): number {
  let start = body.length;
  while (
    start > 0 &&
    equalBytes(body.subarray(Math.max(0, start - LONGEST_WAIT.length), start), LONGEST_WAIT)
  )
    start -= LONGEST_WAIT.length;
  return start < body.length ? start : -1;
}

export interface Executor {
  execute(command: Command, context: Context): void;
  stream: NonNullable<CommandHandler<Command>['stream']>;
}

/** A macro while it runs, on a clock of its own that follows the emulator's. Its commands take no time. */
export class MacroRun implements Context {
  /** When its next command is due. */
  nowMs: number;
  /** A counted blink cannot be interrupted. */
  deafUntilMs = 0;
  private readonly reader: CommandReader<HeardCommands>;
  private readonly offset: number;
  private readonly holdsAt: number;
  private position = 0;
  private roundStartMs: number;
  private isFirstRound = true;

  constructor(
    private readonly model: Gu3000Model,
    private readonly macro: Macro,
    private readonly host: Host,
    executor: Executor,
  ) {
    const commands = heardCommandsOf(model);
    this.nowMs = this.roundStartMs = host.nowMs;
    this.offset = host.offset;
    this.holdsAt = holdStart(macro.data);
    const ignore = (): void => undefined;
    const quiet: Host = { ...host, busy: ignore, trace: ignore, warn: (kind, text) => this.warn(kind, text) };
    this.reader = new CommandReader(commands, quiet, {
      stream: executor.stream,
      execute: (command) => {
        const { title = '', code = [] } = commands.declarations.get(command.name) ?? {};
        if (NOT_IN_MACROS.includes(command.name) || equalBytes(code.slice(0, SET_UP.length), SET_UP))
          return this.warn('misuse', `"${title}" is not allowed.`);
        executor.execute(command, this);
        if (command.name === 'character') this.wait(macro.characterTicks * model.tickMs);
        if (command.name === 'blink') this.deafUntilMs = this.nowMs;
      },
    });
  }

  /** Whether it is on its way to a hold. */
  get settling(): boolean {
    return this.isFirstRound && this.position <= this.holdsAt;
  }

  wait(ms: number): void {
    this.nowMs += ms;
  }

  reply(bytes: ArrayLike<number>): void {
    if (this.isFirstRound) this.host.reply(bytes);
  }

  warn(kind: WarningKind, message: string): void {
    if (this.isFirstRound) this.host.warn(kind, `In the macro: ${message}`, this.offset);
  }

  doubt(message: string): void {
    if (this.isFirstRound) this.host.doubt(`In the macro: ${message}`, this.offset);
  }

  runTo(untilMs: number): void {
    for (let done = 0; this.nowMs <= untilMs; done++) {
      const byte = this.macro.data[this.position++];
      if (byte === undefined) this.beginRound(done > BYTES_BEFORE_SKIPPING ? untilMs : 0);
      else this.reader.push(byte);
    }
  }

  /** Skips whole rounds up to the last but one before `skipToMs`. A round without a wait has to take some time. */
  private beginRound(skipToMs: number): void {
    const { data, roundTicks } = this.macro;
    const { tickMs } = this.model;
    this.reader.abandon('when the macro ends');
    const roundMs =
      this.nowMs - this.roundStartMs + roundTicks * tickMs || Math.max(tickMs, data.length * BYTE_MS);
    const rounds = Math.max(1, Math.floor((skipToMs - this.roundStartMs) / roundMs) - 1);
    this.nowMs = this.roundStartMs += rounds * roundMs;
    this.position = 0;
    this.isFirstRound = false;
  }
}

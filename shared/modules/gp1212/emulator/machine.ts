import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import type { Link } from '../../../protocol/link';
import { commandsOf, type Command, type Commands } from '../commands';
import { toReports } from '../links';
import type { Gp1212Model } from '../models';
import type { Context } from './context';
import { Display } from './display';
import { FlashMemory } from './flash-memory';
import { MacroRun, type Executor } from './macro-run';
import { ReportReader } from './report-reader';

/** The version in the datasheet's example. */
const ID_REPLY = Uint8Array.from('\x0200.10\x03', (char) => char.charCodeAt(0));

export class Gp1212Machine implements Machine, Executor {
  readonly arrive?: (byte: number) => void;
  private readonly reports: ReportReader | undefined;
  private readonly reader: CommandReader<Commands>;
  private readonly context: Context;
  private display: Display;
  private macro: MacroRun | undefined;

  constructor(
    private readonly model: Gp1212Model,
    private readonly host: Host,
    private readonly link: Link,
    private readonly flash = new FlashMemory(model.flash),
  ) {
    const commands = commandsOf(model);
    if (link.bus === 'hid') {
      const reports = (this.reports = new ReportReader(host));
      this.arrive = (byte) => reports.push(byte);
    }
    const context: Context = (this.context = {
      get nowMs() {
        return host.nowMs;
      },
      warn: (kind, message) => host.warn(kind, message, this.reader.commandOffset),
      doubt: (message) => host.doubt(message, this.reader.commandOffset),
    });
    this.reader = new CommandReader(commands, host, {
      stream: (command, byte, index) => {
        if (!this.macro) this.stream(command, byte, index, context);
      },
      execute: (command) => {
        if (!this.macro || command.name === 'stopMacro') return this.execute(command, context);
        const title = commands.declarations.get(command.name)?.title;
        context.warn('misuse', `"${title}" is ignored: only a stop may be sent while the macro runs.`);
      },
    });
    this.display = new Display(model, flash);
    this.startBootMacro();
  }

  receive(byte: number): void {
    this.reader.push(byte);
  }

  advance(): void {
    if (this.macro?.runTo(this.host.nowMs)) {
      this.macro = undefined;
      this.sendId();
    }
    this.display.scroller.stopIfOver(this.host.nowMs);
  }

  restsAtMs(): number {
    if (!this.macro) return this.display.scroller.endMs;
    return this.macro.settling ? this.macro.nowMs : 0;
  }

  endOfStream(): void {
    this.reports?.end();
    this.reader.abandon('when the stream ends');
  }

  glass(): Glass {
    return this.display.glass(this.context);
  }

  memory(): Memory {
    const sectors = this.flash.sectors.map((bytes, index) => [`Sector ${index + 1}`, bytes.slice()] as const);
    return {
      userCharacters: this.display.glyphs.list(),
      stores: {
        ...Object.fromEntries(sectors),
        Macro: this.flash.macro?.data.slice() ?? new Uint8Array(),
        'Data memory': this.display.data.bytes.slice(),
      },
    };
  }

  afterPowerCycle(): Machine {
    return new Gp1212Machine(this.model, this.host, this.link, this.flash);
  }

  stream(command: Command, byte: number, index: number, context: Context): void {
    if (index === 0) this.display.scroller.stopIfOver(context.nowMs);
    this.display.stream(command, byte, index, context);
  }

  execute(command: Command, context: Context): void {
    this.display.scroller.stopIfOver(context.nowMs);
    switch (command.name) {
      case 'reset':
        this.display = new Display(this.model, this.flash);
        return this.startBootMacro();
      case 'requestId':
        return this.sendId();
      case 'defineMacro':
        this.flash.macro = command.params;
        return;
      case 'deleteMacro':
        this.flash.macro = undefined;
        return;
      case 'runMacro':
        return this.startMacro();
      case 'stopMacro':
        // Nothing says that a wait is cut short, so the module is taken to sit it out.
        if (this.macro) this.host.busy(this.macro.nowMs - context.nowMs);
        this.macro = undefined;
        return;
      case 'macroWait':
        return context.warn('misuse', 'A macro wait does nothing outside a macro.');
      default:
        return this.display.execute(command, context);
    }
  }

  private startMacro(): void {
    this.macro = this.flash.macro && new MacroRun(commandsOf(this.model), this.flash.macro, this.host, this);
  }

  private startBootMacro(): void {
    if (this.flash.macro?.runs === 'boot') this.startMacro();
  }

  private sendId(): void {
    if (!this.link.replies) return;
    // An input report has no report number in front.
    const [reply = ID_REPLY] = this.reports ? toReports(ID_REPLY).map((report) => report.subarray(1)) : [];
    this.host.reply(reply);
  }
}

import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import { heardCommandsOf, type Command, type HeardCommands, type Params } from '../commands';
import type { DownloadSize } from '../commands/fonts';
import { BYTE_MS } from '../commands/layout';
import { ANSWERS, PROGRAM_MACRO } from '../commands/services';
import { RESTART_MS, SWITCH } from '../commands/set-up';
import type { Gu3000Model } from '../models';
import { PICTURE_RAM_BYTES } from '../profile';
import type { Context } from './context';
import { Display } from './display';
import { FlashMemory, type Macro } from './flash-memory';
import { MacroRun, type Executor } from './macro-run';
import { PacketReceiver } from './packet-receiver';
import { Services } from './services';
import { switchedSettings } from './settings';

const RESTORED_BY: readonly (readonly [number, DownloadSize[]])[] = [
  [SWITCH.restoreSmall, ['6x8']],
  [SWITCH.restoreLarge, ['8x16', '12x24', '16x32']],
  [SWITCH.restoreTwoByte, ['16x16', '32x32']],
];
const ANY_BYTE: Params<'macroEnd'> = { endsByCode: false, code: 0, keepsGlass: false };

/** The module in normal command mode, with or without packets. */
export class Gu3000Machine implements Machine {
  readonly arrive?: (byte: number) => void;
  private readonly reader: CommandReader<HeardCommands>;
  private readonly packets: PacketReceiver | undefined;
  private readonly context: Context;
  private readonly executor: Executor;
  private readonly pictureRam = new Uint8Array(PICTURE_RAM_BYTES);
  private display: Display;
  private services: Services;
  private mode: 'normal' | 'setUp' | 'rewrite' = 'normal';
  private ramMacro: Uint8Array = new Uint8Array();
  private macroEnd = ANY_BYTE;
  private running: MacroRun | undefined;

  constructor(
    private readonly model: Gu3000Model,
    private readonly host: Host,
    private readonly inPackets: boolean,
    private readonly flash = new FlashMemory(),
  ) {
    this.context = {
      get nowMs() {
        return host.nowMs;
      },
      wait: (ms) => host.wait(ms),
      reply: (bytes) => host.reply(bytes),
      warn: (kind, message) => host.warn(kind, message, this.reader.commandOffset),
      doubt: (message) => host.doubt(message, this.reader.commandOffset),
    };
    this.executor = {
      execute: (command, context) => this.execute(command, context),
      stream: (command, byte, index) => this.display.stream(command, byte, index),
    };
    this.reader = new CommandReader(heardCommandsOf(model), host, {
      ...this.executor,
      execute: (command) => this.execute(command, this.context),
    });
    if (inPackets) {
      const packets = (this.packets = new PacketReceiver(host, flash));
      this.arrive = (byte) => packets.push(byte);
    }
    this.display = new Display(model, flash, this.pictureRam);
    this.services = new Services(model, flash);
    this.start();
  }

  receive(byte: number): void {
    if (this.mode === 'rewrite' || (this.running && !this.endsMacro(byte, this.running))) return;
    this.display.hearByte();
    // The reader counts the time of a payload; every other byte takes as long.
    if (!this.reader.inPayload) this.host.busy(BYTE_MS);
    this.reader.push(byte);
  }

  advance(): void {
    this.running?.runTo(this.host.nowMs);
  }

  restsAtMs(): number {
    return this.running?.settling ? this.running.nowMs : 0;
  }

  endOfStream(): void {
    this.packets?.endOfStream();
    this.reader.abandon('at the end of the stream');
    if (!this.running) this.display.dropLead(this.context);
    if (this.mode === 'setUp')
      this.context.warn('unfinished', 'The stream ends in set-up mode, where the glass is blank.');
  }

  glass(): Glass {
    const glass = this.display.glass(this.host.nowMs);
    if (this.mode !== 'normal') glass.dots.fill(glass.dots.bounds, 0);
    return glass;
  }

  memory(): Memory {
    const { font, memory } = this.display;
    return {
      userCharacters: font.userCharacters(),
      stores: {
        'Display memory': memory.bytes.slice(),
        'Picture RAM': this.pictureRam.slice(),
        'RAM macro': this.ramMacro,
        ...this.flash.stores(this.model),
      },
    };
  }

  afterPowerCycle(): Machine {
    return new Gu3000Machine(this.model, this.host, this.inPackets, this.flash);
  }

  private initialize(): void {
    this.display = new Display(this.model, this.flash, this.pictureRam);
    this.macroEnd = ANY_BYTE;
    for (const setting of switchedSettings(heardCommandsOf(this.model), this.flash.switches))
      this.execute(setting, this.context);
  }

  /** At power-up, and on leaving set-up mode. */
  private start(): void {
    const { flash } = this;
    this.mode = 'normal';
    this.pictureRam.fill(0);
    this.ramMacro = new Uint8Array();
    this.services = new Services(this.model, flash);
    this.initialize();
    for (const [number, sizes] of RESTORED_BY)
      if (flash.isOn(number)) sizes.forEach((size) => this.display.font.restore(size));
    const macro = flash.macros.get(flash.switches[SWITCH.powerUpMacro] ?? 0);
    if (macro) this.run(macro);
  }

  private run(macro: Macro): void {
    this.running = new MacroRun(this.model, macro, this.host, this.executor);
  }

  /** The byte that ends a macro begins the next command. */
  private endsMacro(byte: number, running: MacroRun): boolean {
    const { endsByCode, code, keepsGlass } = this.macroEnd;
    if (endsByCode && byte !== code) return false;
    this.running = undefined;
    this.host.wait(Math.max(0, running.deafUntilMs - this.host.nowMs));
    this.display.skipMotion();
    this.display.font.lead = undefined;
    if (!keepsGlass) this.display.memory.current.clear();
    return true;
  }

  private execute(command: Command, context: Context): void {
    const { name, params } = command;
    switch (name) {
      case 'initialize':
        return this.initialize();
      case 'enterSetUp':
        if (this.mode === 'normal') context.reply(ANSWERS.setUp);
        this.mode = 'setUp';
        return;
      case 'leaveSetUp':
        if (this.mode !== 'setUp') return;
        this.host.busy(RESTART_MS, true);
        return this.start();
      case 'enterRewrite':
        this.mode = 'rewrite';
        return context.warn(
          'misuse',
          'This starts memory rewrite mode, which can destroy the firmware. The rest is not emulated.',
        );
      case 'defineMacro':
        this.ramMacro = params.data;
        return;
      case 'macroEnd':
        this.macroEnd = params;
        return;
      case 'runMacro': {
        if (params.number >= PROGRAM_MACRO)
          return context.warn('assumed', 'Program macros are not emulated.');
        const data = params.number ? this.flash.macros.get(params.number)?.data : this.ramMacro;
        return data?.length
          ? this.run({ ...params, data })
          : context.warn('misuse', `Macro ${params.number} is not defined.`);
      }
      default: {
        const write = this.flashWrite(command);
        if (write)
          return this.mode === 'setUp'
            ? write()
            : context.warn('misuse', 'Flash is written in set-up mode only.');
        if (!this.services.execute(command, context)) this.display.execute(command, context);
      }
    }
  }

  /** What a command does to the flash, if it needs set-up mode. */
  private flashWrite({ name, params }: Command): (() => void) | undefined {
    const { flash } = this;
    switch (name) {
      case 'storeInFlash':
        return () => flash.storePicture(params);
      case 'storeMacro':
        return () => flash.storeMacro(params);
      case 'saveDownloads':
        return () => this.display.font.save(params.size);
      case 'storeFont':
        return () => flash.fonts.set(params.size, params.data);
      case 'storeExtensionFont':
        return () => (flash.hasExtensionFont = params.defines);
      case 'setSwitch':
      case 'setSwitches':
        return () =>
          (name === 'setSwitch' ? [params] : params.settings).forEach(
            ({ number, value }) => (flash.switches[number] = value),
          );
      default:
        return undefined;
    }
  }
}

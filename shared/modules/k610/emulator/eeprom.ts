import type { Host } from '../../../module-contract/machine';
import type { EepromCommand } from '../commands';
import { MACRO_COUNT } from '../commands/eeprom';

/** What an A4 or A8 keeps through a power cut, and its I/O port, into which nothing is plugged. */
export class Eeprom {
  private macros: Uint8Array[] = [];
  private isLocked = false;
  /** Absent while they are as they were found. */
  private linkSettings: number | undefined;
  private portInputs: number | undefined;
  private portLevels = 0;

  constructor(
    private readonly room: number,
    private readonly host: Host,
  ) {}

  macro(number: number): Uint8Array {
    return this.macros[number] ?? new Uint8Array();
  }

  stores(): Record<string, Uint8Array> {
    if (!this.room) return {};
    const setting = (value: number | undefined) => Uint8Array.from(value === undefined ? [] : [value]);
    return {
      ...Object.fromEntries(Array.from({ length: MACRO_COUNT }, (_, at) => [`Macro ${at}`, this.macro(at)])),
      'Link settings': setting(this.linkSettings),
      'Port inputs': setting(this.portInputs),
    };
  }

  powerUp(): void {
    this.portLevels = this.portInputs ?? 0;
  }

  execute({ name, params }: Exclude<EepromCommand, { name: 'runMacro' }>): void {
    if (name === 'dummy') return;
    if (name === 'readPort') this.host.reply([this.portLevels]);
    else if (name === 'writePort') this.portLevels = params.levels;
    else if (name === 'eepromLock') this.isLocked = params.state === 'locked';
    else if (this.isLocked) this.host.warn('misuse', 'The EEPROM is locked, so nothing is stored.');
    else if (name === 'eraseMacros') this.macros = [];
    else if (name === 'setMacro') this.store(params.macro, params.data);
    else if (name === 'setLink') {
      this.linkSettings = params.settings;
      this.host.doubt('This changes the stored link settings.', this.host.offset);
    } else this.portInputs = this.portLevels = name === 'enablePort' ? params.inputs : 0;
  }

  private store(number: number, data: Uint8Array): void {
    const others = this.macros.reduce((total, { length }, at) => total + (at === number ? 0 : length), 0);
    const over = others + data.length - this.room;
    if (over > 0) return this.host.warn('range', `Macro ${number} is not stored: it is ${over} bytes over.`);
    if (this.macro(number).length)
      this.host.doubt("A macro's room may be freed only by erasing all of them.", this.host.offset);
    this.macros[number] = data.slice();
  }
}

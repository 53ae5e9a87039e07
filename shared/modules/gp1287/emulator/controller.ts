import { TransactionReader } from '../../../emulate/transaction-reader';
import type { Glass, Host, Memory } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { commandsOf, STOPPED, type Command, type Commands, type Params } from '../commands';
import { fullBrightness, MEMORY, type Gp1287Model } from '../models';

const DEFAULTS = { view: { x: 0, y: 0 }, mode: STOPPED, level: 0, standby: false, tubeSet: false };

/** The chip in the glass, as seen from its SPI pins. */
export class Controller {
  readonly reader: TransactionReader<Commands>;
  private readonly dots = new Bitmap(MEMORY.width, MEMORY.height);
  private registers = { ...DEFAULTS };

  /** Behind a `bridged` one, bytes wait while it is busy. Otherwise they are lost. */
  constructor(
    private readonly model: Gp1287Model,
    private readonly host: Host,
    bridged: boolean,
  ) {
    const patient: Host = Object.create(host, { busy: { value: (ms: number) => host.busy(ms) } }) as Host;
    this.reader = new TransactionReader(commandsOf(model), bridged ? patient : host, {
      execute: (command) => this.execute(command),
      stream: ({ name, params }, byte, index) => name === 'write' && this.write(params, byte, index),
    });
  }

  glass(): Glass {
    const { view, mode, level, standby } = this.registers;
    const isDark = standby || mode.stopped || mode.allDark;
    const stored = (x: number, y: number): number =>
      this.dots.get((view.x + x) % MEMORY.width, (view.y + y) % MEMORY.height);
    const dots = Bitmap.from(
      this.model.width,
      this.model.height,
      (x, y) => !isDark && (mode.allLit || stored(x, y) !== Number(mode.inverted)),
    );
    return { dots, brightness: Math.min(1, level / fullBrightness(this.model)) };
  }

  memory(): Memory {
    return { userCharacters: [], stores: { Memory: packArea(this.dots, this.dots.bounds, 'columns', 0) } };
  }

  private doubt(message: string): void {
    this.host.doubt(message, this.reader.commandOffset);
  }

  /** After the memory's last column it goes on from the write's first. */
  private write({ x: left, y: top, bands }: Params<'write'>, byte: number, index: number): void {
    const x = left + (Math.floor(index / bands) % (MEMORY.width - left));
    if (!index && top % BAND)
      this.doubt('A write starts inside a band. The sheets allow that, but its rows may be rounded down.');
    if (x === this.model.width && index % bands === 0)
      this.doubt(
        `A write runs past column ${x - 1}, where the sheet has it wrap round. Drivers count on it not to.`,
      );
    for (let bit = 0; bit < BAND; bit++)
      this.dots.set(x, (top + (index % bands) * BAND + bit) % MEMORY.height, (byte >> bit) & 1);
  }

  private execute({ name, params }: Command): void {
    const { registers, model } = this;
    switch (name) {
      case 'reset':
        this.registers = { ...DEFAULTS };
        this.dots.fill(this.dots.bounds, 0);
        return;
      case 'clear':
        if (registers.mode.stopped) this.dots.fill(this.dots.bounds, 0);
        else
          this.host.warn('misuse', 'Clear memory is ignored while the scan runs.', this.reader.commandOffset);
        return;
      case 'view':
        if (params.y % BAND)
          this.doubt('The view starts inside a band. The sheets allow that, but it may be rounded down.');
        registers.view = params;
        return;
      case 'brightness':
        if (params.level > model.brightnessLimit)
          this.doubt(
            `A brightness of ${params.level} ages the tube. Keep it below ${model.brightnessLimit}.`,
          );
        registers.level = params.level;
        return;
      case 'displayMode':
        if (!params.mode.stopped && !registers.tubeSet)
          this.doubt("The scan starts without this model's tube values, so real glass may stay dark.");
        registers.mode = params.mode;
        return;
      case 'standby':
      case 'wake':
        registers.standby = name === 'standby';
        return;
      case 'tubeMode':
        registers.tubeSet = true;
        return;
      case 'write':
      case 'framePulse':
      case 'oscillator':
      case 'tubeArea':
      case 'scanSpeed':
      case 'secondView':
      case 'internal':
        return;
    }
  }
}

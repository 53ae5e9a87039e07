import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Receiver, Transport } from './transport';

const TICK_MS = 4;

/** An emulator on the wall clock. It keeps its glass and flash between connections, as a powered module does. */
export class VirtualModule {
  private readonly emulator: Emulator;
  private poweredAtMs = performance.now();
  private receiver: Receiver | undefined;
  private ticker: NodeJS.Timeout | undefined;

  constructor(module: DisplayModule, options: Omit<EmulatorOptions, 'onReply'> = {}) {
    this.emulator = new Emulator(module, { ...options, onReply: (bytes) => this.receiver?.data(bytes) });
  }

  /** The emulator, brought up to this moment. */
  now(): Emulator {
    return this.emulator.runTo(Math.max(this.emulator.nowMs, performance.now() - this.poweredAtMs));
  }

  powerCycle(): void {
    this.now().powerCycle();
    this.poweredAtMs = performance.now();
  }

  connect(receiver: Receiver): Transport {
    this.now();
    this.receiver = receiver;
    // Replies that follow a wait, or that a macro sends, need the clock to move while nothing is sent.
    clearInterval(this.ticker);
    this.ticker = setInterval(() => this.now(), TICK_MS);
    return {
      send: async (bytes) => {
        this.now().write(bytes);
        this.now();
      },
      close: async () => {
        if (this.receiver !== receiver) return;
        clearInterval(this.ticker);
        this.receiver = undefined;
      },
    };
  }
}

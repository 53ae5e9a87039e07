import type { Host } from '../../../module-contract/machine';
import type { Command } from '../commands';

const ON_SELECTED_WINDOW: readonly Command['name'][] = ['defineWindow', 'killWindow'];

/** Points out commands whose effect the documents leave open, and for which there is a safer way. */
export class Guesses {
  private hasSelected = false;

  constructor(
    private readonly host: Host,
    private readonly lineEndsAreKnown: boolean,
  ) {}

  /** Comes before the command is carried out. */
  watch({ name }: Command, hasWindowInUse: boolean): void {
    const doubt = (message: string): void => this.host.doubt(message, this.host.offset);
    if (name === 'selectWindow' || name === 'reset') this.hasSelected = name === 'selectWindow';
    if (name === 'reset' && hasWindowInUse)
      doubt('A reset may leave the windows running. Remove them first.');
    if (name === 'drawLine' && !this.lineEndsAreKnown) doubt('A line may leave out the dot at either end.');
    if (ON_SELECTED_WINDOW.includes(name) && !this.hasSelected)
      doubt('Either window may be selected after power-up or a reset. Select one first.');
  }
}

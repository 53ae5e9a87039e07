import type { Host } from '../../../module-contract/machine';
import { BAND, type Size } from '../../../raster/rect';
import { RS_PREFIX, type Command } from '../commands';
import type { Confirmed } from '../moves';

/** Points out commands whose effect the documents leave open, and for which there is a safer way. */
export class Guesses {
  private hasGraphics = false;

  constructor(
    private readonly glass: Size,
    private readonly host: Host,
    private readonly isSerial: boolean,
    private readonly confirmed: Confirmed,
  ) {}

  watch(command: Command, offset: number): void {
    const doubt = this.doubtOf(command);
    if (doubt) this.host.doubt(doubt, offset);
    const { name, params } = command;
    if (name === 'clear') this.hasGraphics = false;
    else if (name === 'image' || name === 'setCursor') this.hasGraphics = true;
    else if (name === 'area') {
      const { left, top, right, bottom, action } = params;
      const isWhole = !left && !top && right >= this.glass.width - 1 && bottom >= this.glass.height - 1;
      this.hasGraphics = action !== 'clear' || (this.hasGraphics && !isWhole);
    }
  }

  private doubtOf({ name, params }: Command): string | undefined {
    if (name === 'clear' && this.hasGraphics)
      return 'Display clear may blank only the text. Clear the graphics with an area command.';
    if (name !== 'area' && name !== 'image') return undefined;
    if (
      name === 'image' &&
      params.order === 'strips' &&
      params.left % BAND &&
      !this.confirmed.rowsStartAnywhere
    )
      return 'The datasheet shows an h image only from a column that is a multiple of 8.';
    if (params.bottom < this.glass.height) return undefined;
    if (!this.isSerial || this.glass.height - 1 !== RS_PREFIX)
      return `Row ${params.bottom} is below the glass. Name its last row instead.`;
    if (name === 'image' || this.confirmed.row16IsClipped) return undefined;
    const survivesWrap = params.top === 0 && (params.action === 'fill' || params.action === 'clear');
    return survivesWrap ? undefined : 'Row 16 may wrap to the top of the glass. Send that row as an image.';
  }
}

import { hex } from '../../../base/bytes';
import type { Params } from '../commands';
import type { Gp1212Model } from '../models';
import type { Context } from './context';
import type { UserGlyphs } from './glyphs';
import type { Source } from './plane';

const ERASED = 0xff;

/** All that outlives a reset or a power cut. */
export class FlashMemory {
  readonly sectors: readonly Uint8Array[];
  characters: UserGlyphs = [];
  macro: Params<'defineMacro'> | undefined;

  constructor(private readonly size: Gp1212Model['flash']) {
    this.sectors = Array.from({ length: size.sectors }, () => new Uint8Array(size.sectorBytes).fill(ERASED));
  }

  /** Erases the sector first, so an empty `data` only erases. */
  write(sector: number, data: ArrayLike<number>): void {
    this.sectors[sector - 1]?.fill(ERASED).set(data);
  }

  picture(
    { sector, address, stride }: Params<'boxFromFlash'>,
    { width, bands }: { width: number; bands: number },
    context: Context,
  ): Source {
    if (bands > stride) {
      context.warn('misuse', `${bands} bands are read from a stored picture that has ${stride}.`);
    } else if (address + (width - 1) * stride + bands > this.size.sectorBytes) {
      context.warn('misuse', `The picture at ${hex(address, 4)}h runs past the end of sector ${sector}.`);
    }
    const bytes = this.sectors[sector - 1];
    return (column, band) => bytes?.[address + column * stride + band] ?? ERASED;
  }
}

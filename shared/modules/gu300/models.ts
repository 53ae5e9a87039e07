import { limitSize, type Model } from '../../module-contract/family';
import type { Size } from '../../raster/rect';

/** A character's cell, spacing included. */
export const CELL: Size = { width: 6, height: 8 };

/** Each refresh RAM is as large as the glass. */
export interface Gu300Model extends Model {
  /**
   * How far the address of a text cell moves for one cell to the right, and for one line down. It is `guessed`
   * unless drivers of this very model bear it out.
   */
  textAddress: { across: number; down: number; guessed: boolean };
  /** The pin numbers of the wiring guide are from its own datasheet. */
  knownPins: boolean;
}

const GU120: Gu300Model = {
  id: 'gu120x32-300',
  name: 'GU120X32-300',
  maker: 'Noritake Itron',
  summary: 'Two refresh RAMs and four write modes; parallel only, reached through a serial bridge.',
  width: 120,
  height: 32,
  dotSize: { width: 0.45, height: 0.5 },
  dotPitch: { width: 0.6, height: 0.65 },
  // As the datasheet implies, though a sister's drivers count along the lines.
  textAddress: { across: 4, down: 1, guessed: true },
  knownPins: true,
};

export const MODELS: readonly [Gu300Model, ...Gu300Model[]] = [
  GU120,
  {
    ...GU120,
    id: 'gu128x32-311',
    name: 'GU128X32-311',
    summary: 'The same blocks on 128 columns, with 21x4 text cells. Its dot size is taken from the -300.',
    basis: 'sister',
    width: 128,
    textAddress: { across: 1, down: 22, guessed: false },
    knownPins: false,
  },
];

/** A text address is one byte, and no module of the series is known with more than four lines. */
const LARGEST: Size = { width: 256, height: 32 };

/** Text is counted as on the -311, where a cell that is cut off by the edge has an address too. */
export function unlistedModel(size: Size): Omit<Gu300Model, 'id' | 'name' | 'basis'> {
  limitSize('300', size, LARGEST);
  const textAddress = { across: 1, down: Math.ceil(size.width / CELL.width), guessed: true };
  return { ...GU120, ...size, textAddress, knownPins: false };
}

import type { Model } from '../../module-contract/family';

/** Each refresh RAM is as large as the glass. */
export interface Gu300Model extends Model {
  /** How far the address of a text cell moves for one cell to the right, and for one line down. */
  textAddress: { across: number; down: number };
}

export const MODELS: readonly [Gu300Model, ...Gu300Model[]] = [
  {
    id: 'gu120x32-300',
    name: 'GU120X32-300',
    maker: 'Noritake Itron',
    summary: 'Two refresh RAMs and four write modes; parallel only, reached through a serial bridge.',
    width: 120,
    height: 32,
    dotSize: { width: 0.45, height: 0.5 },
    dotPitch: { width: 0.6, height: 0.65 },
    // As the datasheet implies, though a sister's drivers count along the lines. A hardware check tells.
    textAddress: { across: 4, down: 1 },
  },
];

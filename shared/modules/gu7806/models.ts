import type { Model } from '../../module-contract/family';

/** There is no memory beyond the glass. */
export interface Gu7806Model extends Model {
  /** The visible cells of the character mode. */
  text: { columns: number; lines: number };
}

export const MODELS: readonly [Gu7806Model, ...Gu7806Model[]] = [
  {
    id: 'gu112x16g-7806ac',
    name: 'GU112X16G-7806AC',
    maker: 'Noritake Itron',
    summary: 'Stands in for a 16×2 HD44780 LCD, with 8 user characters and graphics on top.',
    width: 112,
    height: 16,
    dotSize: { width: 0.33, height: 0.575 },
    dotPitch: { width: 0.47, height: 0.725 },
    text: { columns: 16, lines: 2 },
  },
];

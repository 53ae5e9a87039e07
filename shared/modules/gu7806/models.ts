import { limitSize, type Model } from '../../module-contract/family';
import type { Size } from '../../raster/rect';

/** One cell of the character mode, in dots. */
export const TEXT_CELL = { width: 7, height: 8 } as const;

/** There is no memory beyond the glass. */
export interface Gu7806Model extends Model {
  /** The visible cells of the character mode. */
  text: { columns: number; lines: number };
}

const GU112: Gu7806Model = {
  id: 'gu112x16g-7806ac',
  name: 'GU112X16G-7806AC',
  maker: 'Noritake Itron',
  summary: 'Stands in for a 16×2 HD44780 LCD, with 8 user characters and graphics on top.',
  width: 112,
  height: 16,
  dotSize: { width: 0.33, height: 0.575 },
  dotPitch: { width: 0.47, height: 0.725 },
  text: { columns: 16, lines: 2 },
};

export const MODELS: readonly [Gu7806Model, ...Gu7806Model[]] = [
  GU112,
  {
    ...GU112,
    id: 'gu140x32f-7806a',
    name: 'GU140X32F-7806A',
    summary: 'Stands in for a 20×4 HD44780 LCD, with 8 user characters and graphics on top.',
    basis: 'sister',
    width: 140,
    height: 32,
    dotSize: { width: 0.35, height: 0.53 },
    dotPitch: { width: 0.5, height: 0.68 },
    text: { columns: 20, lines: 4 },
  },
];

/** A coordinate is one byte, and an HD44780 has at most four lines. */
const LARGEST: Size = { width: 256, height: 32 };

export function unlistedModel(size: Size): Omit<Gu7806Model, 'id' | 'name' | 'basis'> {
  limitSize('7806A', size, LARGEST);
  const lines = size.height / TEXT_CELL.height;
  // The third and fourth lines are the second halves of the two in memory.
  const columns = Math.min(Math.floor(size.width / TEXT_CELL.width), lines > 2 ? 20 : 40);
  return { ...GU112, ...size, text: { columns, lines } };
}

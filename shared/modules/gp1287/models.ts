import type { Model } from '../../module-contract/family';
import type { Size } from '../../raster/rect';

/** The GP1247AI's is drawn 253 wide in its sheet, but takes the 256 columns that u8g2 sends. */
export const MEMORY: Size = { width: 256, height: 128 };

/** Two pages fit in the memory. This is the top row of the one that the glass does not show at first. */
export const SECOND_PAGE = 64;

export interface Gp1287Model extends Model {
  /** The parameters of `CC`, and of `E0` where that and `B1` are separate commands. Nothing says what others do to the tube. */
  tube: { mode: readonly number[]; area?: readonly number[] };
  /** It has the command that clears the memory. */
  clears: boolean;
  brightnessOrder: 'high-first' | 'low-first';
  /** Of 1023. Its sheet advises staying below this, to slow the tube's ageing. */
  brightnessLimit: number;
  /** Its pins are those of a carrier board that makes the high voltages, and takes 5 V logic. */
  knownCarrier: boolean;
}

const GP1287BI: Gp1287Model = {
  id: 'gp1287bi',
  name: 'GP1287BI',
  maker: 'Futaba',
  summary: 'A frame buffer on SPI, reached through a serial bridge. Its dot size is assumed.',
  basis: 'sister',
  partNumbers: ['GP1287'],
  width: 256,
  height: 50,
  dotSize: { width: 0.36, height: 0.39 },
  dotPitch: { width: 0.48, height: 0.51 },
  tube: { mode: [0x02, 0x00], area: [0xff, 0x31, 0x00, 0x20, 0x00, 0x00, 0x80] },
  clears: true,
  brightnessOrder: 'high-first',
  // It has no sheet, so it gets the lower of its sisters' limits.
  brightnessLimit: 300,
  knownCarrier: false,
};

export const MODELS: readonly [Gp1287Model, ...Gp1287Model[]] = [
  GP1287BI,
  {
    ...GP1287BI,
    id: 'gp1287ai',
    name: 'GP1287AI',
    summary: 'It takes the same bytes as the GP1287BI.',
    partNumbers: [],
  },
  {
    ...GP1287BI,
    id: 'gp1294ai',
    name: 'GP1294AI',
    summary: 'Often sold as a GP1287, but set up differently.',
    basis: 'datasheet',
    partNumbers: ['GP1294'],
    height: 48,
    tube: { mode: [0x01, 0x1f, 0x00, 0xff, 0x2f, 0x00, 0x20] },
    clears: false,
    brightnessOrder: 'low-first',
    knownCarrier: true,
  },
  {
    ...GP1287BI,
    id: 'gp1247ai',
    name: 'GP1247AI',
    summary: 'The tallest glass of the family.',
    basis: 'datasheet',
    partNumbers: ['GP1247'],
    width: 253,
    height: 63,
    tube: { mode: [0x05, 0x00], area: [0xfc, 0x3e, 0x00, 0x20, 0x80, 0x80, 0x80] },
    brightnessLimit: 500,
  },
];

/** The brightness that stands for 100 %. */
export const fullBrightness = ({ brightnessLimit }: Gp1287Model): number => brightnessLimit - 1;

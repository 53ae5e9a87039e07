import { limitSize, type Model } from '../../module-contract/family';
import type { Size } from '../../raster/rect';

/** What a module's firmware has. The end of its part number names it. */
export interface Firmware {
  name: 'A4' | 'A7' | 'A8';
  /** Windows, with the other commands that came with them: extended fonts, lines, fades and delays. */
  windows: boolean;
  /** The highest code for a scroll's speed. */
  fastestScroll: number;
  /** Room for macros. With it come the other EEPROM commands, the I/O port, and image bytes that start horizontal. */
  macroBytes: number;
  receiveBuffer: number;
  bauds: readonly number[];
  defaultBaud: number;
}

const A4: Firmware = {
  name: 'A4',
  windows: false,
  fastestScroll: 0,
  macroBytes: 480,
  receiveBuffer: 1,
  bauds: [4800, 9600, 19200, 38400],
  defaultBaud: 19200,
};

const A7: Firmware = {
  name: 'A7',
  windows: true,
  fastestScroll: 5,
  macroBytes: 0,
  receiveBuffer: 256,
  bauds: [9600, 19200, 38400, 76800],
  defaultBaud: 9600,
};

/** From two public drivers. Its buffer is taken from the A7, and its default rate from the A4. */
const A8: Firmware = {
  ...A7,
  name: 'A8',
  fastestScroll: 8,
  macroBytes: 472,
  bauds: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800],
  defaultBaud: 19200,
};

export interface K610Model extends Model {
  firmware: Firmware;
  /** A K612, whose serial port has RS-232 levels. */
  rs232?: true;
  /** It was chosen by its size alone, so its part number may be any that understands `firmware`'s commands. */
  anyPart?: true;
}

/** The letter D stands for about this pitch. */
const TYPE_D = {
  maker: 'Noritake Itron',
  dotSize: { width: 0.3, height: 0.3 },
  dotPitch: { width: 0.45, height: 0.45 },
};

export const MODELS: readonly [K610Model, ...K610Model[]] = [
  {
    id: 'gu112x16g-k610a7',
    name: 'GU112X16G-K610A7',
    maker: 'Noritake Itron',
    summary: 'Two windows that flash, wipe and scroll, with patterns, fades and a checksum.',
    width: 112,
    height: 16,
    dotSize: { width: 0.33, height: 0.575 },
    dotPitch: { width: 0.47, height: 0.725 },
    firmware: A7,
  },
  {
    ...TYPE_D,
    id: 'gu126x64d-k610a4',
    name: 'GU126X64D-K610A4',
    summary: 'A power-up screen in EEPROM and a checksum; no windows. Its dot size is assumed.',
    basis: 'sister',
    width: 126,
    height: 64,
    firmware: A4,
  },
  {
    id: 'gu144x40d-k610a4',
    name: 'GU144X40D-K610A4',
    maker: 'Noritake Itron',
    summary: 'A power-up screen in EEPROM and a checksum; no windows.',
    width: 144,
    height: 40,
    dotSize: { width: 0.25, height: 0.25 },
    dotPitch: { width: 0.4, height: 0.4 },
    firmware: A4,
  },
  {
    ...TYPE_D,
    id: 'gu240x64d-k612a8',
    name: 'GU240X64D-K612A8',
    summary: 'Two windows and a power-up screen in EEPROM, at RS-232 levels. Its dot size is assumed.',
    basis: 'sister',
    width: 240,
    height: 64,
    firmware: A8,
    rs232: true,
  },
];

/** A graphic write's length is one byte. */
export const LONGEST_WRITE = 0xff;

/** A coordinate is one byte, and no module of the series is known with more rows. */
const LARGEST: Size = { width: 256, height: 64 };

const FIRMWARES: Readonly<Record<string, Firmware>> = { a4: A4, a7: A7, a8: A8 };

const isK612 = (suffix: string): boolean => suffix.startsWith('k612');

export const describeSuffix = (suffix: string): string =>
  `${isK612(suffix) ? 'RS-232' : 'Logic'} levels, firmware ${suffix.slice(-2).toUpperCase()}`;

export function unlistedModel(size: Size, suffix?: string): Omit<K610Model, 'id' | 'name' | 'basis'> {
  limitSize('K610', size, LARGEST);
  const row = { ...TYPE_D, ...size, summary: '', ...(suffix && isK612(suffix) && { rs232: true as const }) };
  const named = FIRMWARES[suffix?.slice(-2) ?? ''];
  if (named) {
    if (named !== A8) limitSize(`K610${named.name}`, size, { ...LARGEST, width: LONGEST_WRITE });
    return { ...row, firmware: named };
  }
  // An A8 understands all that an A4 does. Only A8s are known to be wider than one write.
  const firmware = size.width > LONGEST_WRITE ? A8 : { ...A4, macroBytes: A8.macroBytes };
  return { ...row, firmware, anyPart: true };
}

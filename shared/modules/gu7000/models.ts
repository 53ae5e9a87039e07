import { limitSize, type Model } from '../../module-contract/family';
import type { Size } from '../../raster/rect';
import type { GuDisplay } from '../noritake/gu-series/display';

export interface Gu7000Model extends Model, GuDisplay {
  /** B models have a later controller, and Futaba wrote its own for the same commands. */
  controller: 'original' | 'b' | 'futaba';
  /** The last digit of the part number: 0 is RS-232 and parallel, 2 logic levels and parallel, 3 logic levels only. */
  port: '0' | '2' | '3' | 'any';
  /** The 8x16 and two-byte fonts and the image flash of the 79xx models. */
  largeFonts: boolean;
  /** What it may draw at switch-on, where a datasheet says. */
  surgeAmps?: number;
  /** Why none of the wirings that we know is safe for it. */
  unknownWiring?: string;
}

type Tube = Pick<Gu7000Model, 'dotSize' | 'dotPitch' | 'surgeAmps'>;

const tube = (width: number, height: number, across: number, down: number, surgeAmps?: number): Tube => ({
  dotSize: { width, height },
  dotPitch: { width: across, height: down },
  surgeAmps,
});

const G_112 = tube(0.33, 0.575, 0.47, 0.725, 0.7);
const G_280 = tube(0.34, 0.5, 0.49, 0.7, 1.1);
const J_140 = tube(0.585, 1.025, 0.735, 1.185, 1.3);
const F_140 = tube(0.35, 0.53, 0.5, 0.68, 1.1);
// No figures were found for these. The letter after the size gives the pitch roughly.
const ANY_G = tube(0.34, 0.5, 0.49, 0.7);
const ANY_D = tube(0.3, 0.3, 0.45, 0.45);

const LARGEST: Size = { width: 512, height: 128 };

/** Every datasheet of 32-high glass gives 256 columns. The others, and the drivers of the 256x64, give 512. */
const memoryWidthOf = ({ width, height }: Size): number => (height === 32 && width < 256 ? 256 : 512);

/** A Noritake part number spells out the size, the fonts, the port and the controller. */
export function noritake(name: string, basis: Model['basis'], glass: Tube, summary?: string): Gu7000Model {
  const [, width, height, series, digit, later] = /^GU(\d+)X(\d+)[A-Z]-7(\d)\d([023])(B?)$/.exec(name) ?? [];
  if (!digit) throw new Error(`${name} is not a GU-7000 part number`);
  const size = { width: Number(width), height: Number(height) };
  const port = digit as Gu7000Model['port'];
  const memoryWidth = memoryWidthOf(size);
  const traits = [
    port === '0' ? 'RS-232 levels' : 'Logic levels',
    `${memoryWidth}-dot memory`,
    ...(later ? ['images and text at any dot'] : []),
    ...(series === '9' ? ['8x16 and Asian fonts'] : []),
  ];
  return {
    id: name.toLowerCase(),
    name,
    maker: 'Noritake Itron',
    summary: summary ?? `${traits.join(', ')}.`,
    basis,
    ...size,
    ...glass,
    memoryWidth,
    controller: later ? 'b' : 'original',
    port,
    largeFonts: series === '9',
  };
}

export const MODELS: readonly [Gu7000Model, ...Gu7000Model[]] = [
  noritake(
    'GU112X16G-7002',
    'datasheet',
    G_112,
    'Hardware scroll through a 512-dot memory, four windows and 16 download characters.',
  ),
  noritake('GU112X16G-7000', 'sister', G_112),
  noritake('GU112X16G-7003', 'sister', G_112),
  noritake('GU140X16G-7003', 'sister', ANY_G),
  noritake('GU140X16J-7003', 'datasheet', J_140),
  noritake('GU280X16G-7000', 'datasheet', G_280),
  noritake('GU128X32D-7003', 'sister', ANY_D),
  noritake('GU140X32F-7000', 'datasheet', F_140),
  noritake('GU140X32F-7003', 'sister', F_140),
  noritake('GU140X32F-7000B', 'datasheet', F_140),
  noritake('GU140X32F-7903', 'datasheet', F_140),
  noritake('GU256X64D-7000', 'sister', ANY_D),
  {
    id: 'nagp1250',
    name: 'NAGP1250',
    partNumbers: ['AB', 'BB'].flatMap((board) =>
      ['', '-0', '-2', '-3'].map((port) => `NAGP1250${board}${port}`),
    ),
    maker: 'Futaba',
    summary: 'The AB and BB boards: two whole pages of memory, 224 user characters, text up to 4x4.',
    width: 140,
    height: 32,
    // Ten times the 0.52 A that it runs on.
    ...tube(0.4, 0.57, 0.5, 0.67, 5.2),
    memoryWidth: 280,
    controller: 'futaba',
    port: 'any',
    largeFonts: false,
  },
];

const INTERFACES: Readonly<Record<string, string>> = {
  0: 'RS-232 levels and parallel',
  1: 'USB',
  2: 'logic levels and parallel',
  3: 'logic levels',
};

/** A suffix's digits, as section 2.1 of the series' application note explains them. */
function readSuffix([, series, supply, port = '']: string) {
  return { isCustom: series === '7', volts: supply === '3' ? 3.3 : 5, port };
}

export function describeSuffix(suffix: string): string {
  const { isCustom, volts, port } = readSuffix(suffix);
  return isCustom ? 'A custom part' : `${volts} V supply, ${INTERFACES[port] ?? 'an unknown interface'}`;
}

function wiringFacts(suffix: string): Pick<Gu7000Model, 'port' | 'unknownWiring'> {
  const { isCustom, volts, port: digit } = readSuffix(suffix);
  const port = digit === '0' || digit === '2' || digit === '3' ? digit : 'any';
  const part = `A -${suffix.toUpperCase()}`;
  if (isCustom)
    return { port, unknownWiring: `${part} is a custom part, with a supply and pins of its own.` };
  if (volts !== 5)
    return { port, unknownWiring: `${part} takes 3.3 V. Never connect 5 V to any of its pins.` };
  if (port !== 'any') return { port };
  return {
    port,
    unknownWiring: `${part} has ${INTERFACES[digit] ?? 'an unknown interface'} instead of the usual ports.`,
  };
}

/** It keeps to the commands that the whole series has. */
export function unlisted(size: Size, suffix?: string): Gu7000Model {
  limitSize('GU-7000', size, LARGEST);
  const wiring = suffix ? wiringFacts(suffix) : { port: 'any' as const };
  return { ...MODELS[0], ...size, ...ANY_D, memoryWidth: memoryWidthOf(size), ...wiring };
}

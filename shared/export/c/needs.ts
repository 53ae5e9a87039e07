import type { Design } from '../design/design';
import { FEATURES, type Feature } from '../design/features';

/** The links that the state holds, with the parts of the runtime that add them. */
const LINKS: Partial<Record<Feature, number>> = { DRAWS: 4, EFFECTS: 1, RECORDINGS: 2, SEQUENCES: 2 };
const BASE = { code: 1400, state: 13, stack: 90 };
const CODE_PER_CALL = 30;

export interface Needs {
  flash: number;
  /** One display's struct. */
  ram: number;
  stack: number;
}

/** On an AVR, in bytes. Flash and stack are estimates. */
export function needsOf(
  { rom, features, settings, routines, fields, wide }: Design,
  maskBytes: number,
): Needs {
  const number = (name: string, feature: Feature = 'DRAWS'): number =>
    features.has(feature) ? Number(settings[name]) : 0;
  const sum = (each: (feature: Feature) => number): number =>
    [...features].reduce((total, feature) => total + each(feature), 0);
  const draws = features.has('DRAWS');
  const links = (draws ? 1 : 2) + sum((feature) => LINKS[feature] ?? 0) + number('BACK_DEPTH', 'GOES_BACK');
  const coordBytes = wide ? 4 : 2;
  const cursorBytes = features.has('FONTS') ? 10 + 6 * coordBytes : 0;
  const sliceBytes =
    cursorBytes + number('TILE_BYTES', 'LAYERS') + (features.has('MENU_FIELDS') ? coordBytes : 0);
  const arrays =
    Number(settings.OUT_BYTES) +
    number('TILE_BYTES') +
    3 * number('VALUE_BYTES') +
    maskBytes * (Number(draws) + number('WIDTH') + number('WIDTH', 'AVOIDS_BYTE')) +
    (features.has('SLICES') ? sliceBytes : 0) +
    number('BANDS', 'COLUMNS') +
    number('FIELD_FLAGS', 'SEQUENCES') +
    number('EVENT_QUEUE', 'EVENTS') +
    number('PACKET_BYTES', 'PACKETS');
  return {
    flash:
      rom.bytes +
      BASE.code +
      sum((feature) => FEATURES[feature][0]) +
      CODE_PER_CALL * (routines.size + fields.size),
    ram:
      BASE.state +
      (draws ? 0 : 2) +
      sum((feature) => FEATURES[feature][1]) +
      links * (rom.banks.length > 1 ? 4 : 2) +
      arrays,
    stack:
      BASE.stack +
      (draws ? 220 : 0) +
      cursorBytes +
      (features.has('SLICES') ? 20 : number('TILE_BYTES', 'LAYERS')) +
      (features.has('SYMBOLS') ? 80 : 0) +
      number('TEXT_LENGTH', 'SYMBOLS') * rom.symbolBytes,
  };
}

export function describeNeeds({ flash, ram, stack }: Needs): string {
  const bytes = (count: number, unit = 1): string => (Math.ceil(count / unit) * unit).toLocaleString('en');
  return `On an AVR it needs about ${bytes(flash, 100)} bytes of flash, ${bytes(ram)} of RAM for each display, and up to ${bytes(stack, 10)} of stack.`;
}

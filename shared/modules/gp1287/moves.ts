import type { Move } from '../../module-contract/evidence';
import type { Gp1287Model } from './models';

const SHEETS = 'The sheets of the GP1247AI and GP1294AI';

export function movesOf({ clears }: Gp1287Model): { pages: Move } & Record<string, Move> {
  return {
    write: {
      name: 'Image write',
      evidence: 'driver',
      source: 'u8g2, GP1287Lib and gp1294ai_pylib_rpi',
      commands: ['write'],
    },
    ...(clears && {
      clear: {
        name: 'Clear',
        evidence: 'datasheet',
        source: 'GP1247AI, p. 12',
        commands: ['displayMode', 'clear'],
      },
    }),
    pages: {
      name: 'Page flip',
      evidence: 'datasheet',
      source: SHEETS,
      check: 'second-page',
      commands: ['view'],
    },
    standby: { name: 'Standby', evidence: 'driver', source: 'u8g2', commands: ['standby'] },
  };
}

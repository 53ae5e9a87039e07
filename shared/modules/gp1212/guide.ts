import type { Guide, Wiring } from '../../module-contract/guide';
import { checksOf } from './hardware-checks';
import type { Gp1212Model } from './models';

const POWER = 'A 5 V supply of 1.4 A or more';
const CAUTIONS = [
  'Switch the power off before touching the module or its cables: it makes a high voltage.',
  'At switch-on it briefly draws about five times its running current.',
];
const FIXED_JUMPERS = [
  { jumper: 'J5', setting: 'Shorted, as delivered' },
  { jumper: 'J6', setting: 'Open (shorted runs the self-test)' },
];

function pins(
  connector: string,
  rows: readonly (readonly [signal: string, to: string])[],
): Wiring['connections'] {
  return rows.map(([signal, to], index) => ({ pin: `${connector}-${index + 1}`, signal, to }));
}

const USB: Wiring = {
  connections: pins('CN3', [
    ['VBUS', 'USB 5 V'],
    ['D+', 'USB D+'],
    ['D-', 'USB D-'],
    ['GND', 'USB ground'],
    ['FG', 'USB shield'],
    ['GND', 'Supply ground'],
    ['+5 V', POWER],
  ]),
  jumpers: FIXED_JUMPERS,
  cautions: ['USB alone cannot power it: pin 7 needs its own supply.', ...CAUTIONS],
};

const I2C: Wiring = {
  connections: pins('CN1', [
    ['5 V', POWER],
    ['SCL', 'Controller SCL'],
    ['SDA', 'Controller SDA'],
    ['GND', 'Controller and supply ground'],
  ]),
  jumpers: FIXED_JUMPERS,
  cautions: ['A high level is 4 V or more, so a 3.3 V controller needs a level shifter.', ...CAUTIONS],
};

const shortedIf = (jumper: string, shorted: boolean) => ({ jumper, setting: shorted ? 'Shorted' : 'Open' });

const wiring: Guide['wiring'] = ({ link, baud, parity, flowControl }) => {
  if (link !== 'uart') return link === 'hid' ? USB : I2C;
  return {
    connections: pins('CN2', [
      ['RTS', flowControl ? 'Host CTS (DE-9 pin 8)' : 'Not connected'],
      ['CTS', 'Host RTS (DE-9 pin 7)'],
      ['GND', 'Host ground (DE-9 pin 5) and supply ground'],
      ['RXD', 'Host TXD (DE-9 pin 3)'],
      ['TXD', 'Host RXD (DE-9 pin 2)'],
      ['+5 V', POWER],
    ]),
    jumpers: [
      shortedIf('J1', baud === 19200),
      shortedIf('J2', baud === 38400),
      shortedIf('J3', parity !== 'none'),
      shortedIf('J4', parity === 'odd'),
      ...FIXED_JUMPERS,
    ],
    cautions: [
      'The port has true RS-232 levels, which would damage a logic-level adapter.',
      ...(flowControl ? [] : ['Its buffer size is not published, so wire RTS if pictures come out damaged.']),
      ...CAUTIONS,
    ],
  };
};

export const guideOf = (model: Gp1212Model): Guide => ({ wiring, checks: () => checksOf(model) });

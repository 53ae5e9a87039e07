import type { Guide, Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import type { Gp1287Model } from './models';

/** Each signal's pin on the GP1294AI's carrier, and what drives it: the bridge sketch, or firmware. */
const SIGNALS = [
  {
    pin: '1',
    signal: 'FILAMENT_EN',
    bridge: 'Uno 8, ESP32 22, Pico 21',
    firmware: 'A host output; high is on',
  },
  { pin: '2', signal: 'CLK', bridge: 'Uno 13, ESP32 18, Pico 18', firmware: 'SCK: mode 3, LSB first, 1 MHz' },
  {
    pin: '3',
    signal: '/CS',
    bridge: 'Uno 10, ESP32 5, Pico 17',
    firmware: 'A host output, low for each transaction',
  },
  { pin: '4', signal: 'DATA', bridge: 'Uno 11, ESP32 23, Pico 19', firmware: 'MOSI' },
  {
    pin: '5',
    signal: '/RESET',
    bridge: 'Uno 9, ESP32 21, Pico 20',
    firmware: 'A host output: 1 ms low, then wait 1 ms',
  },
];

const SUPPLY_ORDER =
  'Logic first: switch the 3.3 V logic supply on before the high voltages, and off after them. High voltage without it can light the whole glass and ruin it.';
const FILAMENT =
  'With FILAMENT_EN unwired, the glass stays dark. The pin is high while the scan runs, and low when the power is off.';

function cautionsOf({ knownCarrier, name }: Gp1287Model): string[] {
  return knownCarrier
    ? [
        SUPPLY_ORDER,
        'Logic levels: the EPC-INBN0BV1294UD carrier, whose pins these are, takes 3.3 or 5 V. Give any other board, or a bare tube, 3.3 V only.',
        'The carrier draws up to 680 mA from its own socket. Its pin 8, +5V OUT, is an output: feed nothing into it.',
      ]
    : [
        SUPPLY_ORDER,
        'Logic levels are 3.3 V, and 5 V can destroy the tube: put a level shifter after an Uno or Nano, unless the carrier has one.',
        `The ${name} needs a carrier board for its filament and up to 96 V. Some draw over 2 A, so give it its own supply, and find its pins by name.`,
      ];
}

function wiringOf(model: Gp1287Model, { link, baud, flowControl }: Parameters<Guide['wiring']>[0]): Wiring {
  const bridged = link === 'uart';
  const pinOf = (pin: string): string => (model.knownCarrier ? pin : 'By name');
  const bridge = [
    'Load firmware/bridge/gp1287-bridge into an AVR, ESP32 or RP2040 board first, and use its own USB port.',
    ...(flowControl ? ['The bridge has no CTS line and needs none: turn flow control off.'] : []),
  ];
  return {
    connections: [
      ...SIGNALS.map(({ pin, signal, bridge, firmware }) => ({
        pin: pinOf(pin),
        signal,
        to: bridged ? bridge : firmware,
      })),
      { pin: pinOf('6, 7'), signal: 'GND', to: 'Ground of the supply and the host' },
    ],
    jumpers: bridged ? [{ jumper: 'BAUD in the sketch', setting: String(baud) }] : [],
    cautions: [...cautionsOf(model), FILAMENT, ...(bridged ? bridge : [])],
    cautionsFirst: true,
  };
}

export const guideOf = (model: Gp1287Model): Guide => ({
  wiring: (settings) => wiringOf(model, settings),
  checks: () => hardwareChecksOf(model),
});

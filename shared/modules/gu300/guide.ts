import type { Guide, Wiring } from '../../module-contract/guide';
import type { Commands } from './commands';
import { hardwareChecksOf } from './hardware-checks';
import type { Gu300Model } from './models';

/** The Arduino pins that firmware/bridge/gu120x32-bridge drives D0 to D7 with start here. */
const FIRST_DATA_PIN = 2;

const POWER = [
  { pin: '11', signal: 'T0', to: 'Nothing; held low at power-up, it starts the self-test' },
  { pin: '13, 14', signal: 'GND', to: 'Ground of the supply and the host' },
  { pin: '15, 16', signal: 'VCC', to: 'A 5 V supply of 2 A that rises within 50 ms' },
];
const CAUTIONS = [
  'The module draws up to 1 A, and twice that at switch-on: USB cannot power it.',
  'Connect it only with the power off, and drive no signal into an unpowered module.',
];

const dataLines = (to: (bit: number) => string) =>
  Array.from({ length: 8 }, (_, index) => ({
    pin: `${index + 1}`,
    signal: `D${7 - index}`,
    to: to(7 - index),
  }));

function wiring({ link, baud, flowControl }: Parameters<Guide['wiring']>[0]): Wiring {
  if (link === 'parallel') {
    const connections = [
      ...dataLines(() => 'A host output'),
      { pin: '9', signal: '/WR', to: 'A host output' },
      { pin: '10', signal: '/RESET', to: 'A host output: 1 ms low, then wait 200 ms' },
      { pin: '12', signal: 'BUSY', to: 'A host input; high means wait' },
      ...POWER,
    ];
    return { connections, jumpers: [], cautions: CAUTIONS };
  }
  return {
    connections: [
      ...dataLines((bit) => `Arduino pin ${FIRST_DATA_PIN + bit}`),
      { pin: '9', signal: '/WR', to: 'Arduino pin 10' },
      { pin: '10', signal: '/RESET', to: 'Arduino pin 11' },
      { pin: '12', signal: 'BUSY', to: 'Arduino pin 12' },
      ...POWER,
      {
        pin: 'Arduino 0',
        signal: 'RX',
        to: flowControl ? 'TX of a 5 V USB-UART adapter' : "The board's own USB port",
      },
      { pin: 'Arduino A0', signal: 'CTS#', to: flowControl ? "The adapter's CTS#" : 'Nothing' },
    ],
    jumpers: [{ jumper: 'BAUD in the sketch', setting: String(baud) }],
    cautions: [
      'Load firmware/bridge/gu120x32-bridge into a 5 V Arduino Uno or Nano first.',
      flowControl
        ? "The board's own USB port has no CTS line. To use it instead of an adapter, turn flow control off."
        : 'Opening the port restarts the board, which loses the first bytes. Once the sketch is loaded, fit 10 µF from RESET to GND.',
      ...CAUTIONS,
    ],
  };
}

export function guideOf(model: Gu300Model, commands: Commands): Guide {
  return { wiring, checks: () => hardwareChecksOf(model, commands) };
}

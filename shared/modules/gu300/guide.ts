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
      {
        pin: 'Arduino 1',
        signal: 'TX',
        to: flowControl ? "The adapter's RX, for the bridge's answers" : "The board's own USB port",
      },
      { pin: 'Arduino A0', signal: 'CTS#', to: flowControl ? "The adapter's CTS#" : 'Nothing' },
    ],
    jumpers: [{ jumper: 'BAUD in the sketch', setting: String(baud) }],
    cautions: [
      'Load firmware/bridge/gu120x32-bridge into a 5 V Arduino Uno or Nano first.',
      flowControl
        ? "The board's own USB port has no CTS line. To use it instead of an adapter, turn flow control off."
        : 'Opening the port may restart the board. Glowdot waits for it; other programs must wait 2.5 s before they send.',
      ...CAUTIONS,
    ],
  };
}

/** The same signals, to be found by name. */
function withoutPinNumbers({ connections, jumpers, cautions }: Wiring): Wiring {
  return {
    connections: [
      ...connections
        .filter(({ signal }) => signal !== 'T0')
        .map((wire) => (wire.pin.startsWith('Arduino') ? wire : { ...wire, pin: 'By name' })),
      { pin: 'By name', signal: '/CS', to: 'Ground, if the module has it' },
      { pin: 'By name', signal: '/BLANK', to: '5 V, if the module has it' },
    ],
    jumpers,
    cautions: [
      "This model's pin numbers and current are not known to Glowdot. Take them from its datasheet.",
      ...cautions,
    ],
  };
}

export function guideOf(model: Gu300Model, commands: Commands): Guide {
  return {
    wiring: model.knownPins ? wiring : (settings) => withoutPinNumbers(wiring(settings)),
    checks: () => hardwareChecksOf(model, commands),
  };
}

import { noWiring, type Guide, type Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './checks';
import { packetLink } from './links';
import type { K610Model } from './models';

type Settings = Parameters<Guide['wiring']>[0];

const GROUND = 'Ground of the supply and the host';
const RESET = 'Nothing, or a host output that pulls it low to reset';

/** Where their numbers are not known to us, pins go by the names of their signals. */
const pin = (signal: string, to: string) => ({ pin: signal, signal, to });

const supply = (amps: number | undefined) =>
  pin('VDD', `A 5 V supply that can give ${amps ? `${amps} A` : 'what the board asks for; allow 1 A'}`);

function signals({ link, flowControl }: Settings): Wiring['connections'] {
  const busy = pin('MB', 'A host input; high means wait');
  if (link === 'i2c') return [pin('SDA', "The host's SDA"), pin('SCL', "The host's SCL"), busy];
  if (link === 'parallel') {
    return [
      pin('PA0 to PA7', 'Eight host outputs'),
      pin('ENABLE', 'A host output; data is taken as it rises'),
      busy,
    ];
  }
  if (link === 'spi') {
    return [
      pin('SIN', "The host's data output"),
      pin('SOUT', "The host's data input, to read the checksum"),
      pin('SCK', "The host's clock output"),
      pin('/SS', 'A host output, low during each byte'),
      busy,
    ];
  }
  return [
    pin('RXD', 'TX of a 5 V USB-UART adapter'),
    pin('TXD', "The adapter's RX, for the module's answers"),
    pin('MB', flowControl ? "The adapter's CTS#, with no inverter" : 'Nothing'),
    pin('HB', 'Ground; the module does not answer while it is high'),
  ];
}

/** Which of J0 to J4 are linked. */
function linkedJumpers({ link, baud, parity }: Settings): boolean[] {
  if (link === 'spi' || link === 'i2c') return [false, link === 'i2c', false, false, false];
  return [true, parity === 'even', baud === 19200 || baud === 76800, baud >= 38400, link === packetLink.id];
}

const jumperedWiring = ({ basis }: K610Model, settings: Settings): Wiring => ({
  connections: [
    supply(basis ? undefined : 0.4),
    pin('GND', GROUND),
    ...signals(settings),
    pin('/RES', RESET),
  ],
  jumpers: linkedJumpers(settings).map((linked, index) => ({
    jumper: `J${index}`,
    setting: linked ? 'Linked' : 'Open',
  })),
  cautions: [
    'Pins are named by signal here: take their positions from the drawing in the datasheet.',
    'Inputs need at least 3.7 V, so a 3.3 V output is out of specification. RS-232 levels would damage them.',
    'The jumpers are on CON2. Reset the module or cycle its power after changing them.',
  ],
});

/** Where the GU144X40D-K610A4's datasheet has each signal. */
const A4_PINS: Readonly<Record<string, string>> = {
  VDD: 'CON1 1',
  SCK: 'CON1 2',
  RXD: 'CON1 3',
  '/SS': 'CON1 3',
  SIN: 'CON1 4',
  GND: 'CON1 5',
  SOUT: 'CON1 6',
  TXD: 'CON1 7',
  '/RES': 'CON1 8',
  MB: 'CON1 9',
  HB: 'CON1 10',
  ENABLE: 'CON2 2',
  'PA0 to PA7': 'CON2 3 to 10',
};

const rs232Signals = ({ flowControl }: Settings): Wiring['connections'] => [
  pin('RXD', 'TXD of an RS-232 port (pin 3 of 9)'),
  pin('TXD', "The port's RXD (pin 2), for the module's answers"),
  pin('MB', flowControl ? "The port's CTS (pin 8)" : 'Nothing'),
  pin('HB', "The module's own MB, which switches its handshake off"),
];

/** The A4 and A8 have a button and a menu instead of jumpers. */
function menuWiring({ firmware, rs232, basis, anyPart }: K610Model, settings: Settings): Wiring {
  const { link, baud, parity } = settings;
  const isSerial = link !== 'spi' && link !== 'parallel';
  const connections = [
    supply(basis ? undefined : 0.5),
    pin('GND', GROUND),
    ...(isSerial && rs232 ? rs232Signals(settings) : signals(settings)),
    pin('/RES', RESET),
  ];
  const clocked = link === 'spi' ? 'SPI, rising edge, bit 7 first' : 'Parallel, rising edge';
  const extras = `, buffer on, packets ${link === packetLink.id ? 'on' : 'off'}`;
  const serial = `Asynchronous, ${baud} baud, ${parity === 'even' ? 'even' : 'no'} parity${firmware.windows ? extras : ''}`;
  const levels =
    isSerial && rs232
      ? 'The serial port has RS-232 levels. A logic-level adapter needs a level converter, and the module can damage it.'
      : 'Inputs are logic inputs that need at least 3.0 V. RS-232 levels would damage them.';
  return {
    connections: basis
      ? connections
      : connections.map((each) => ({ ...each, pin: A4_PINS[each.signal] ?? each.pin })),
    jumpers: [{ jumper: 'The button on the back, COMMS', setting: isSerial ? serial : clocked }],
    cautions: [
      ...(basis
        ? ['Pins are named by signal here: take their positions from your board or its datasheet.']
        : []),
      levels,
      ...(anyPart && isSerial
        ? [
            'This wiring is for a K610. A K612 has RS-232 levels: type its part number into the module picker.',
          ]
        : []),
      'A new module listens on SPI. Press the button until an item is marked, and wait 2 seconds to choose it. No design changes these settings.',
      ...(firmware.receiveBuffer === 1
        ? ['The module has no receive buffer, so a host must watch MB or pause after each command.']
        : []),
    ],
  };
}

export const guideOf = (model: K610Model): Guide => ({
  wiring(settings) {
    if (model.firmware.name !== 'A7') return menuWiring(model, settings);
    return model.rs232
      ? noWiring('A K612A7 has RS-232 levels, and Glowdot knows only the jumpers of the K610A7.')
      : jumperedWiring(model, settings);
  },
  checks: () => hardwareChecksOf(model),
});

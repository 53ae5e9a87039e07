import type { Guide, Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import { packetLink } from './links';
import type { K610Model } from './models';

type Settings = Parameters<Guide['wiring']>[0];

/** The datasheet's pin numbers are not known to us, so pins go by the names of their signals. */
const pin = (signal: string, to: string) => ({ pin: signal, signal, to });

function signals({ link, flowControl }: Settings): Wiring['connections'] {
  const busy = pin('MB', 'A host input; high means wait');
  if (link === 'i2c') return [pin('SDA', "The host's SDA"), pin('SCL', "The host's SCL"), busy];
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
    pin('TXD', "The adapter's RX, for the checksum and packet answers"),
    pin('MB', flowControl ? "The adapter's CTS#, with no inverter" : 'Nothing'),
    pin('HB', 'Ground; the module does not answer while it is high'),
  ];
}

/** Which of J0 to J4 are linked. */
function linkedJumpers({ link, baud, parity }: Settings): boolean[] {
  if (link === 'spi' || link === 'i2c') return [false, link === 'i2c', false, false, false];
  return [true, parity === 'even', baud === 19200 || baud === 76800, baud >= 38400, link === packetLink.id];
}

export const guideOf = (model: K610Model): Guide => ({
  wiring: (settings) => ({
    connections: [
      pin('VDD', 'A 5 V supply that can give 0.4 A'),
      pin('GND', 'Ground of the supply and the host'),
      ...signals(settings),
      pin('/RES', 'Nothing, or a host output that pulls it low to reset'),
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
  }),
  checks: () => hardwareChecksOf(model),
});

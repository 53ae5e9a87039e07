import type { Guide, Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import type { Gu3000Model } from './models';

type Settings = Parameters<Guide['wiring']>[0];

const SUPPLY =
  'The supply that its own datasheet names: 5 V on some models (0.85 A for a 256x128), 24 V on others';

const GENERAL = [
  'Check the supply voltage on the board before you connect it. The pins are those that owners report, so compare them too.',
  'Never set switch 7 on: it starts firmware rewriting.',
  'Power the module before its signals, and keep their wires under 30 cm. Its high voltage can last for over a minute after switch-off.',
];

const switches = (link: string, rate: string): Wiring['jumpers'] => [
  { jumper: 'Switches 1 to 4', setting: 'Off (address 0)' },
  { jumper: 'Switch 5', setting: rate },
  { jumper: 'Switch 6', setting: link === 'dma' ? 'On (graphic DMA mode)' : 'Off' },
  { jumper: 'Switch 7', setting: 'Off' },
  { jumper: 'Switch 8', setting: link === 'packet' ? 'On (packet mode)' : 'Off' },
];

const BAUD_CODES: Readonly<Record<number, number>> = {
  4800: 1,
  9600: 2,
  19200: 3,
  38400: 4,
  57600: 5,
  115200: 6,
};

function serialWiring({ link, baud, parity, flowControl }: Settings): Wiring {
  const rate =
    baud === 38400 && parity === 'none'
      ? 'Off (38400 baud, no parity)'
      : `On, once memory switch 48 is ${BAUD_CODES[baud]} and 49 is ${['none', 'even', 'odd'].indexOf(parity)}. Set those in the console, in set-up mode, at 38400 baud`;
  return {
    connections: [
      { pin: '1', signal: 'RXD', to: 'TXD of an RS-232 port or USB-RS-232 adapter (pin 3 of a DE-9)' },
      { pin: '2', signal: 'DTR', to: flowControl ? 'Its CTS (pin 8 of a DE-9)' : 'Nothing' },
      { pin: '3', signal: 'DSR', to: 'Its DTR (pin 4 of a DE-9), which is at space while the port is open' },
      { pin: '4', signal: 'TXD', to: 'Its RXD (pin 2 of a DE-9)' },
      { pin: '6', signal: 'VCC', to: SUPPLY },
      { pin: '7', signal: 'GND', to: 'Ground of the supply and the port (pin 5 of a DE-9)' },
    ],
    jumpers: switches(link, rate),
    cautions: [
      'The supply is on the serial connector, so pin 6 must not reach the port.',
      'The signals are at RS-232 levels. A logic-level adapter or a microcontroller needs a converter such as the MAX3232.',
      'Without DSR the module holds its answers back, and stops once it has no room for more.',
      ...(flowControl
        ? []
        : [
            "Without the module's DTR, writes to flash are timed by guesses. Wire it before you store anything.",
          ]),
      ...GENERAL,
    ],
  };
}

const parallelWiring = (link: string): Wiring => ({
  connections: [
    { pin: 'Power connector', signal: 'VCC', to: SUPPLY },
    { pin: 'Power connector', signal: 'GND', to: 'Ground of the supply and the host' },
    { pin: 'Parallel connector', signal: 'D0 to D7', to: 'Eight host outputs' },
    { pin: 'Parallel connector', signal: '/WR', to: 'A host output; the byte is taken as it rises' },
    { pin: 'Parallel connector', signal: 'RDY', to: 'A host input; low means wait' },
  ],
  jumpers: switches(link, 'Either'),
  cautions: [
    "Take the pin numbers and logic levels from your module's hardware specification. A 5 V RDY needs a divider on a 3.3 V board.",
    ...(link === 'dma'
      ? ['In this mode the module takes images and brightness only: no text, effects, flash or macro.']
      : []),
    ...GENERAL,
  ],
});

export const guideOf = (model: Gu3000Model): Guide => ({
  wiring: (settings) =>
    ['parallel', 'dma'].includes(settings.link) ? parallelWiring(settings.link) : serialWiring(settings),
  checks: () => hardwareChecksOf(model),
});

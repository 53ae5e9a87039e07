import type { Guide, Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import { NIBBLE_LINK } from './links';
import type { Gu7806Model } from './models';

const POWER = 'A 5 V supply that can give 0.55 A at switch-on';
const GROUND = 'Ground of the supply and the host';
const RESET = 'Nothing, or a host output that pulls it low to reset';
const BUSY = 'A host input; high means wait';
const CAUTIONS = [
  'Inputs need at least 4.0 V, so a 3.3 V output is out of specification.',
  'Keep signal wires under 30 cm, connect them only with the power off, and wait 8 ms after power-up.',
];

function parallelWiring(isFourBit: boolean): Wiring {
  return {
    connections: [
      { pin: 'CN1 1', signal: 'GND', to: GROUND },
      { pin: 'CN1 2', signal: 'VCC', to: POWER },
      { pin: 'CN1 3', signal: 'BUSY', to: BUSY },
      { pin: 'CN1 4', signal: 'RS', to: 'A host output; low for the first byte of a command' },
      { pin: 'CN1 5', signal: 'R/W', to: 'Ground, or a host output that is low for writes' },
      { pin: 'CN1 6', signal: 'E', to: 'A host output; data is taken on its falling edge' },
      { pin: 'CN1 7 to 10', signal: 'D0 to D3', to: isFourBit ? 'Nothing' : 'Four host outputs' },
      { pin: 'CN1 11 to 14', signal: 'D4 to D7', to: 'Four host outputs' },
    ],
    jumpers: [
      { jumper: 'J2 and J4', setting: '2-3' },
      { jumper: 'J3', setting: '1-2, which puts BUSY on pin 3' },
      { jumper: 'J5 and J6', setting: 'Open' },
    ],
    cautions: CAUTIONS,
  };
}

const SPI_WIRING: Wiring = {
  connections: [
    { pin: 'CN2 1', signal: 'VCC', to: POWER },
    { pin: 'CN2 2', signal: 'SCK', to: "The host's clock output" },
    { pin: 'CN2 3', signal: '/SS', to: 'A host output, low during each byte' },
    { pin: 'CN2 4', signal: 'SIN', to: "The host's data output" },
    { pin: 'CN2 5', signal: 'GND', to: GROUND },
    { pin: 'CN2 6', signal: 'SOUT', to: "The host's data input, for reads" },
    { pin: 'CN2 8', signal: '/RESET', to: RESET },
    { pin: 'CN2 9', signal: 'MB', to: BUSY },
  ],
  jumpers: [{ jumper: 'J6', setting: 'Open' }],
  cautions: ['The first byte on either SPI or the parallel bus switches the other off.', ...CAUTIONS],
};

function uartWiring(baud: number, flowControl: boolean): Wiring {
  const baudLink = (pins: string, rate: number) => ({
    jumper: `J5 ${pins}`,
    setting: baud === rate ? 'Linked' : 'Open',
  });
  return {
    connections: [
      { pin: 'CN2 1', signal: 'VCC', to: POWER },
      { pin: 'CN2 3', signal: 'RXD', to: 'TX of a 5 V USB-UART adapter' },
      { pin: 'CN2 4', signal: 'LINK1', to: 'Pin 6 of CN2' },
      { pin: 'CN2 5', signal: 'GND', to: GROUND },
      { pin: 'CN2 7', signal: 'TXD', to: "The adapter's RX, for the acknowledgement" },
      { pin: 'CN2 8', signal: '/RES', to: RESET },
      { pin: 'CN2 9', signal: 'MB', to: flowControl ? "The adapter's CTS#, with no inverter" : 'Nothing' },
      { pin: 'CN2 10', signal: 'HB', to: 'Ground; the module does not answer while it is high' },
    ],
    jumpers: [
      { jumper: 'J6', setting: 'Linked' },
      { jumper: 'J2 and J4', setting: '1-2' },
      baudLink('1-2', 19200),
      baudLink('3-4', 38400),
      { jumper: 'J5 7-8', setting: 'Open; linked, it starts the self test' },
    ],
    cautions: [
      'The datasheet calls the baud links J5 in one place and J7 in another.',
      'The module has no receive buffer. Above 9600 baud a host must pause after slow commands.',
      'RXD is a logic input: RS-232 levels would damage it.',
      ...CAUTIONS,
    ],
  };
}

const SISTER_CAUTION =
  'Pins, jumpers, baud rates and current are those of the GU112X16G-7806AC. Compare them with your board, and allow more current for larger glass.';

function wiringOf({ link, baud, flowControl }: Parameters<Guide['wiring']>[0]): Wiring {
  if (link === 'uart') return uartWiring(baud, flowControl);
  return link === 'spi' ? SPI_WIRING : parallelWiring(link === NIBBLE_LINK);
}

export const guideOf = (model: Gu7806Model): Guide => ({
  wiring(settings) {
    const wiring = wiringOf(settings);
    return model.basis ? { ...wiring, cautions: [SISTER_CAUTION, ...wiring.cautions] } : wiring;
  },
  checks: () => hardwareChecksOf(model),
});

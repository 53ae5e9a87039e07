import { noWiring, type Guide, type Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import type { Gu7000Model } from './models';
import { isFutaba, profileOf } from './profile';

type Settings = Parameters<Guide['wiring']>[0];

const GROUND = 'Ground of the supply and the host';
const SHORT_WIRES = 'Keep signal wires under 30 cm, and connect them only with the power off.';

/** It was chosen by its size alone, so its part number may be any of the series. */
const isAnyPart = ({ basis, port }: Gu7000Model): boolean => basis === 'untested' && port === 'any';

function power(model: Gu7000Model): string {
  const { surgeAmps } = model;
  if (isFutaba(model))
    return `A 5 V supply that can give 0.52 A, and up to ten times that (${surgeAmps} A) for 50 µs at switch-on`;
  const supply = isAnyPart(model) ? "A supply of the part number's voltage (see below)" : 'A 5 V supply';
  return `${supply} that can give ${surgeAmps ? `${surgeAmps} A` : "twice the datasheet's current"} at switch-on`;
}

const logicLevels = (model: Gu7000Model): string =>
  `Inputs need ${isFutaba(model) ? '3.5 V, and SCK' : 'at least'} 4.0 V, so a 3.3 V output is out of specification. Outputs swing to 5 V.`;

/** What is true of this model on any link. */
function general(model: Gu7000Model): string[] {
  return [
    SHORT_WIRES,
    ...(model.basis === 'datasheet' || !model.basis
      ? []
      : [
          'Pins and jumpers are those of a sister module. Compare them with the print on the board before you connect power.',
        ]),
    ...(isAnyPart(model)
      ? [
          'This wiring is for 5 V parts. One such as -7032, with a 3 as its third digit, takes 3.3 V, and 5 V can destroy it. Type the whole part number into the module picker to get its own wiring.',
        ]
      : []),
  ];
}

function parallelWiring(model: Gu7000Model): Wiring {
  return {
    connections: [
      { pin: '1', signal: 'GND', to: GROUND },
      { pin: '2', signal: 'VCC', to: power(model) },
      { pin: '3', signal: 'PBUSY', to: 'A host input; high means wait' },
      { pin: '4', signal: isFutaba(model) ? 'NC' : 'RS', to: 'Nothing' },
      { pin: '5', signal: '/WR', to: 'A host output' },
      { pin: '6', signal: '/RD', to: '5 V' },
      { pin: '7 to 14', signal: 'D0 to D7', to: 'Eight host outputs' },
    ],
    jumpers: [
      {
        jumper: 'JRB',
        setting: `${isFutaba(model) ? '2 shorted to 3' : 'C shorted to B'}, which puts PBUSY on pin 3`,
      },
    ],
    cautions: [
      ...(model.port === 'any' ? ['Only parts that end in 0 or 2 have the parallel port.'] : []),
      logicLevels(model),
      ...general(model),
    ],
  };
}

const jumper = (name: string, shorted: boolean) => ({ jumper: name, setting: shorted ? 'Shorted' : 'Open' });

function serialPins(model: Gu7000Model, data: string, busy: string, clock?: string): Wiring['connections'] {
  return [
    { pin: '1', signal: 'VCC', to: power(model) },
    { pin: '2', signal: 'SIN', to: data },
    { pin: '3', signal: 'GND', to: GROUND },
    { pin: '4', signal: 'SBUSY', to: busy },
    { pin: '5', signal: clock ? 'SCK' : 'NC', to: clock ?? 'Nothing' },
    { pin: '6', signal: '/RESET', to: 'Nothing, or a host output that pulls it low for 1 ms' },
  ];
}

function clockedWiring(model: Gu7000Model): Wiring {
  return {
    connections: serialPins(
      model,
      "The host's data output",
      'A host input; high means wait',
      "The host's clock output, high when idle (SPI mode 3)",
    ),
    jumpers: [jumper('J2', true)],
    cautions: [
      ...(model.port === 'any' ? ['Only parts that end in 2 or 3 have clocked serial.'] : []),
      logicLevels(model),
      ...general(model),
    ],
  };
}

const RS232 = {
  data: 'TXD of an RS-232 port or USB-RS-232 adapter (pin 3 of a DE-9)',
  busy: 'Its CTS (pin 8 of a DE-9)',
};
const LOGIC = { data: 'TX of a 5 V USB-UART adapter', busy: "The adapter's CTS#, with no inverter" };
const EITHER = {
  data: 'TX of a 5 V USB-UART adapter, or TXD of an RS-232 port if the part number ends in 0',
  busy: "That adapter's or port's CTS, with no inverter",
};

function uartWiring(model: Gu7000Model, { baud, flowControl }: Settings): Wiring {
  const { port } = model;
  const { data, busy } = { '0': RS232, '2': LOGIC, '3': LOGIC, any: EITHER }[port];
  const logic = ['SIN is a logic input: RS-232 levels would damage it.', logicLevels(model)];
  const levels = {
    '0': [
      'SIN and SBUSY are at RS-232 levels, and so inverted. A logic-level adapter or a microcontroller needs an inverter or a level converter such as the MAX232 on both.',
    ],
    '2': logic,
    '3': logic,
    any: [
      'Read the last digit of the part number first. A 0 takes RS-232 levels, so a logic-level adapter needs an inverter. A 2 or 3 takes logic levels, and RS-232 levels would damage it.',
      logicLevels(model),
    ],
  }[port];
  const slack = isFutaba(model) ? 16 : profileOf(model).receiveBuffer;
  const pacing = flowControl
    ? `An adapter that sends more than ${slack} bytes after CTS says stop overruns the module. If pictures come out garbled, use 38400 baud or less.`
    : 'Without SBUSY the host must pause after commands. A stream sent as it is loses bytes.';
  return {
    connections: serialPins(model, data, flowControl ? busy : 'Nothing'),
    jumpers: [
      jumper('J0', baud === 19200 || baud === 115200),
      jumper('J1', baud === 9600 || baud === 115200),
      jumper('J2', false),
    ],
    cautions: [...levels, pacing, ...general(model)],
  };
}

export const guideOf = (model: Gu7000Model): Guide => ({
  wiring(settings) {
    if (model.unknownWiring) return noWiring(model.unknownWiring);
    if (settings.link === 'parallel') return parallelWiring(model);
    return settings.link === 'spi' ? clockedWiring(model) : uartWiring(model, settings);
  },
  checks: () => hardwareChecksOf(model),
});

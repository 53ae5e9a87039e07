import type { Guide, Wiring } from '../../module-contract/guide';
import { hardwareChecksOf } from './hardware-checks';
import type { Gu7000Model } from './models';

const POWER = 'A 5 V supply that can give 0.7 A at switch-on';
const CAUTIONS = [
  'Inputs need at least 4.0 V, so a 3.3 V output is out of specification. Outputs swing to 5 V.',
  'Keep signal wires under 30 cm, and connect them only with the power off.',
];

function parallelWiring(): Wiring {
  return {
    connections: [
      { pin: '1', signal: 'GND', to: 'Ground of the supply and the host' },
      { pin: '2', signal: 'VCC', to: POWER },
      { pin: '3', signal: 'PBUSY', to: 'A host input; high means wait' },
      { pin: '4', signal: 'RS', to: 'Nothing' },
      { pin: '5', signal: '/WR', to: 'A host output' },
      { pin: '6', signal: '/RD', to: '5 V' },
      { pin: '7 to 14', signal: 'D0 to D7', to: 'Eight host outputs' },
    ],
    jumpers: [{ jumper: 'JRB', setting: 'C shorted to B, which puts PBUSY on pin 3' }],
    cautions: CAUTIONS,
  };
}

function serialWiring({ link, baud, flowControl }: Parameters<Guide['wiring']>[0]): Wiring {
  const clocked = link === 'spi';
  const jumper = (name: string, shorted: boolean) => ({
    jumper: name,
    setting: shorted ? 'Shorted' : 'Open',
  });
  const busy = flowControl ? "The adapter's CTS#, with no inverter" : 'Nothing';
  const pacing = flowControl
    ? 'An adapter that sends more than 12 bytes after CTS# rises overruns the module. If pictures come out garbled, use 38400 baud or less.'
    : 'Without SBUSY the host must pause after commands. A stream sent as it is loses bytes at 115200 baud.';
  return {
    connections: [
      { pin: '1', signal: 'VCC', to: POWER },
      { pin: '2', signal: 'SIN', to: clocked ? "The host's data output" : 'TX of a 5 V USB-UART adapter' },
      { pin: '3', signal: 'GND', to: 'Ground of the supply and the host' },
      { pin: '4', signal: 'SBUSY', to: clocked ? 'A host input; high means wait' : busy },
      { pin: '5', signal: clocked ? 'SCK' : 'NC', to: clocked ? "The host's clock output" : 'Nothing' },
      { pin: '6', signal: '/RESET', to: 'Nothing, or a host output that pulls it low for 1 ms' },
    ],
    jumpers: clocked
      ? [jumper('J2', true)]
      : [
          jumper('J0', baud === 19200 || baud === 115200),
          jumper('J1', baud === 9600 || baud === 115200),
          jumper('J2', false),
        ],
    cautions: clocked
      ? CAUTIONS
      : ['SIN is a logic input: RS-232 levels would damage it.', pacing, ...CAUTIONS],
  };
}

export const guideOf = (model: Gu7000Model): Guide => ({
  wiring: (settings) => (settings.link === 'parallel' ? parallelWiring() : serialWiring(settings)),
  checks: () => hardwareChecksOf(model),
});

import { identityOf } from '../../module-contract/family';
import type { Profile } from '../../module-contract/profile';
import type { Gp1287Model } from './models';

/** The module has hundreds, but each costs exported code some flash. */
const BRIGHTNESS_LEVELS = [0, 2, ...Array.from({ length: 20 }, (_, index) => 5 * (index + 1))];

export function profileOf(model: Gp1287Model): Profile {
  return {
    ...identityOf(model),
    brightnessLevels: BRIGHTNESS_LEVELS,
    // The buffer and the serial port are those of firmware/bridge/gp1287-bridge.
    receiveBuffer: 512,
    serial: {
      defaultBaud: 115200,
      bauds: [9600, 19200, 38400, 57600, 115200, 230400, 250000],
      parities: ['none'],
      flowControl: false,
    },
    romFonts: [],
    userCharacters: [],
  };
}

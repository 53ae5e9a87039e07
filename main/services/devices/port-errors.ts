import { messageOf, UserError } from '@shared/base/errors';
import { DEVICE_LIST } from '../wording';

const SEE_LIST = `pick it from ${DEVICE_LIST}`;

/** Drivers give no error codes here, only the system's words, which differ between platforms. */
export function serialOpenError(path: string, error: unknown, platform = process.platform): UserError {
  const cause = messageOf(error).replace(/^Error:? /, '');
  if (/no such (file|device)|file not found/i.test(cause)) {
    return new UserError(`There is no serial port at ${path}.`, `Plug the adapter in and ${SEE_LIST}.`);
  }
  // Windows says "Access denied" of a port that another program holds.
  if (/cannot lock|busy|temporarily unavailable|access denied/i.test(cause)) {
    return new UserError(
      `The port ${path} is busy.`,
      'Close the program that has it open, such as a terminal or another Glowdot.',
    );
  }
  if (/permission denied|not permitted/i.test(cause)) {
    return new UserError(
      `You do not have permission to open ${path}.`,
      platform === 'linux'
        ? 'Join the group that owns it (sudo usermod -aG dialout $USER) and log in again.'
        : "Allow the adapter and its driver in the system's security settings, and plug it in again.",
    );
  }
  return new UserError(
    `The path ${path} cannot be opened as a serial port (${cause}).`,
    `Plug the adapter in again and ${SEE_LIST}.`,
  );
}

export function serialListError(error: unknown): UserError {
  const cause = messageOf(error);
  return /udevadm/.test(cause)
    ? new UserError(
        'Serial ports cannot be listed, because udevadm is missing.',
        "Install the udev package, or type the port's path, such as /dev/ttyUSB0.",
      )
    : new UserError(`Serial ports cannot be listed (${cause}).`, "Type the port's path instead.");
}

export function hidLoadError(error: unknown): UserError {
  const [cause] = messageOf(error).split('\n');
  const library = /libusb|libudev/.exec(messageOf(error))?.[0];
  if (!library) {
    return new UserError(
      `USB support did not load (${cause}).`,
      'Install Glowdot again, or use a serial port.',
    );
  }
  return new UserError(
    `USB modules cannot be reached, because ${library} is missing.`,
    'Install it (sudo apt install libusb-1.0-0 libudev1), or use a serial port.',
  );
}

export function hidOpenError(path: string, vendor: string, platform = process.platform): UserError {
  const rule = `, add the udev rule KERNEL=="hidraw*", ATTRS{idVendor}=="${vendor}", TAG+="uaccess"`;
  return new UserError(
    `The USB module at ${path} is busy, or you do not have permission to open it.`,
    `Close other programs that use it${platform === 'linux' ? rule : ''} and plug it in again.`,
  );
}

/** The device is still there, but the system gave up on handing it a report. */
export class NotTaken extends UserError {
  constructor() {
    super('The USB module takes no more bytes.', 'Switch its power off and on, and try once more.');
  }
}

export function lostError(port: string): UserError {
  return new UserError(
    `The connection to ${port} was lost.`,
    'Check the cable and the power, then try again.',
  );
}

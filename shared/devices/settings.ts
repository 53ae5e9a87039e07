import { UserError } from '../base/errors';
import type { Target } from '../compile/target';
import { byteTimeMs } from '../compile/timing';
import { getLink, type DisplayModule } from '../module-contract/display-module';
import type { Parity } from '../module-contract/profile';
import type { Connection } from '../project/project';
import type { Link } from '../protocol/link';

export const VIRTUAL_PORT = 'virtual';
/** The only module on USB. `hid:PATH` names one of several. */
export const HID_PORT = 'hid';

export type PortKind = 'virtual' | 'hid' | 'serial';

/** A connection with the module's defaults filled in. */
export interface Settings extends Target {
  port: string;
  parity: Parity;
  flowControl: boolean;
  /** The port is set to heed CTS but may not, so `flowControl` is off and the host keeps the pace itself. */
  doubtfulCts?: true;
  /** Without it no reply is awaited. */
  verify: boolean;
}

export function portKind(port: string): PortKind {
  if (port === VIRTUAL_PORT) return 'virtual';
  return port === HID_PORT || port.startsWith(`${HID_PORT}:`) ? 'hid' : 'serial';
}

/** The links that a port of this kind can carry, the default first. */
export function linksFor(module: DisplayModule, port: string): Link[] {
  const bus = portKind(port) === 'hid' ? 'hid' : 'uart';
  return module.links.filter((link) => link.bus === bus);
}

function chooseLink(module: DisplayModule, { port, link: id }: Connection): Link {
  const usable = linksFor(module, port);
  const [first] = usable;
  if (!first) throw new UserError(`The ${module.profile.name} has no USB link.`, 'Choose a serial port.');
  const link = id === undefined ? first : getLink(module, id);
  if (usable.includes(link)) return link;
  throw new UserError(
    `The port "${port}" cannot carry the ${link.id} link.`,
    `Choose ${usable.map((each) => each.id).join(' or ')}, or export the bytes for your firmware.`,
  );
}

function oneOf<T>(module: DisplayModule, what: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value;
  throw new UserError(
    `The ${module.profile.name} cannot be set to ${what}.`,
    `Choose one of ${allowed.join(', ')}, to match how it is set up.`,
  );
}

/** Throws where the connection asks for something that the module or the port cannot do. */
export function settingsOf(module: DisplayModule, connection: Connection): Settings {
  const { serial } = module.profile;
  const { port, baud = serial.defaultBaud, parity = serial.parities[0] ?? 'none' } = connection;
  return {
    module,
    port,
    link: chooseLink(module, connection),
    baud: oneOf(module, `${baud} baud`, baud, serial.bauds),
    parity: oneOf(module, `${parity} parity`, parity, serial.parities),
    // USB holds the sender back by itself.
    flowControl: portKind(port) === 'hid' || (connection.flowControl ?? serial.flowControl),
    verify: connection.verify ?? true,
  };
}

/**
 * The rate and parity that an export is made for: those given, else those saved with the project, else the module's
 * own. Only a serial link is bound to the module's rates; on the others the rate just plans the timing.
 */
export function exportLine(
  module: DisplayModule,
  saved: Connection,
  given: Pick<Connection, 'link' | 'baud' | 'parity'>,
): Pick<Connection, 'baud' | 'parity'> {
  if (getLink(module, given.link).bus !== 'uart') return { baud: given.baud };
  const usual = fitConnection(module, saved);
  const { baud, parity } = settingsOf(module, {
    port: VIRTUAL_PORT,
    baud: given.baud ?? usual.baud,
    parity: given.parity ?? usual.parity,
  });
  return { baud, parity };
}

/** The connection without whatever this module cannot do, as after a change of module or port. */
export function fitConnection(module: DisplayModule, connection: Connection): Connection {
  const { serial } = module.profile;
  const port = linksFor(module, connection.port).length ? connection.port : VIRTUAL_PORT;
  const { link, baud, parity, flowControl, verify, plain, clock, answers, options } = connection;
  return {
    port,
    ...(linksFor(module, port).some(({ id }) => id === link) && { link }),
    ...(baud !== undefined && serial.bauds.includes(baud) && { baud }),
    ...(parity !== undefined && serial.parities.includes(parity) && { parity }),
    ...(flowControl !== undefined && { flowControl }),
    ...(verify !== undefined && { verify }),
    ...(plain && { plain }),
    ...(clock && { clock }),
    ...(answers && { answers }),
    ...(options && { options }),
  };
}

/** Whether the host must keep to the module's pace by time. */
export function isPaced({ module, flowControl }: Settings): boolean {
  return !flowControl || module.profile.serial.alwaysPaced === true;
}

/** One byte's time on the wire. A parity bit makes eleven bits of its ten. */
export function wireByteMs({ link, baud, parity }: Settings): number {
  return byteTimeMs(link, baud) * (parity === 'none' || link.bus === 'hid' ? 1 : 1.1);
}

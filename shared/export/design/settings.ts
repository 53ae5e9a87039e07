import type { RomRecord } from '../format/parts';
import { byteGapMicroseconds, wireMs } from './scripts/script';
import type { Writer } from './writer';

/** What the runtimes know by name: numbers, and the records that they start from. */
export type Settings = Record<string, number | RomRecord>;

const ANSWER_US = 1_000_000;
/** Shorter than the link allows, to spare RAM. Five of them are framing. */
const ADDRESSED_PACKET_BYTES = 69;

export function linkSettings(w: Writer, storing: boolean): Settings {
  const { link, module } = w.target;
  const { packet, addressed, doubled, nibbles, registerSelect, singleBytes, transactions } =
    link.signalling ?? {};
  if (packet) w.uses('PACKETS');
  if (addressed) w.uses('ADDRESSED');
  if (registerSelect) w.uses('REGISTER_SELECT');
  if (transactions) w.uses('TRANSACTIONS');
  if (nibbles) w.uses('NIBBLES', 'REWORKS');
  if (doubled !== undefined) w.uses('DOUBLES', 'REWORKS');
  if (link.bus === 'uart' && module.profile.serial.alwaysPaced) w.uses('ALWAYS_PACED');
  // Header, length, sum and footer.
  const packetBytes = addressed ? ADDRESSED_PACKET_BYTES : packet && packet.longest + 4;
  return {
    OUT_BYTES: 64,
    TILE_BYTES: nibbles || doubled !== undefined ? 32 : 64,
    // An Arduino's I2C buffer holds no more.
    WRITE_BYTES: packetBytes ?? 32,
    BYTE_US: Math.floor(wireMs(w.target) * 1000),
    BYTE_GAP_US: byteGapMicroseconds(w.target, storing),
    BURST: link.bus === 'parallel' || singleBytes ? 1 : Math.max(1, module.profile.receiveBuffer >> 1),
    DOUBLED: doubled ?? 0,
    PACKET_BYTES: packetBytes ?? 0,
    PACKET_HEADER: (packet ?? addressed)?.header ?? 0,
    PACKET_FOOTER: (packet ?? addressed)?.footer ?? 0,
    ...(addressed && { PACKET_ADDRESS: addressed.address }),
    ACCEPTED: packet?.accepted ?? 0,
    REFUSED: packet?.refused ?? 0,
    ANSWER_US,
  };
}

export function idleSettings(w: Writer): Settings {
  const { dim, shift, blank } = w.project.idle;
  if (dim) w.uses('TIMED', 'IDLES', 'DIMS');
  if (blank) w.uses('TIMED', 'IDLES', 'BLANKS');
  if (shift) w.uses('TIMED', 'SHIFTS');
  return {
    DIM_MS: dim?.afterMs ?? 0,
    DIM_PERCENT: Math.round(dim?.percent ?? 100),
    BLANK_MS: blank?.afterMs ?? 0,
    SHIFT_MS: shift?.everyMs ?? 0,
    MARGIN: Number(Boolean(shift) || w.features.has('AVOIDS_BYTE')),
  };
}

import { hex } from '../base/bytes';
import type { CDriver } from './c/driver';
import { embed, flagsOf, type Embedding } from './c/embed';
import type { Design } from './design/design';
import type { DriverPlan } from './routines';

const FRAMINGS = { none: 'SERIAL_8N1', even: 'SERIAL_8E1', odd: 'SERIAL_8O1' };

/** What a sketch must know of the link. */
export function portEmbedding(
  { target, names, main }: DriverPlan,
  { features, settings }: Design,
): Required<Omit<Embedding, 'generated' | 'renamed'>> {
  const { link, baud, parity = 'none' } = target;
  const { lsbFirst, spiMode = 0, handshake, readyPin, packet, transactions } = link.signalling ?? {};
  const buses = ['uart', 'spi', 'i2c', 'parallel'].map((bus) => [bus.toUpperCase(), bus === link.bus]);
  const keptRoom = Math.max(256, 2 ** Math.ceil(Math.log2(Number(settings.SAVE_BYTES ?? 1))));
  return {
    prefix: names.project,
    flags: {
      ...flagsOf(features),
      ...Object.fromEntries(buses),
      CLOCK_IDLES_HIGH: spiMode === 3,
      HANDSHAKE: Boolean(handshake),
      READY_PIN: Boolean(readyPin),
      ENDLESS: !main.plays,
      POLLED: false,
    },
    values: {
      BAUD: baud,
      FRAMING: FRAMINGS[parity],
      BIT_ORDER: lsbFirst ? 'LSBFIRST' : 'MSBFIRST',
      SPI_MODE: `SPI_MODE${spiMode}`,
      CLOCK_HZ: transactions?.clockHz ?? 0,
      I2C_ADDRESS: `0x${hex(link.address ?? 0)}`,
      RESET_MS: handshake?.resetMs ?? 0,
      START_UP_MS: handshake?.startUpMs ?? 0,
      ACCEPTED: `0x${hex(packet?.accepted ?? 0)}`,
      // With room to spare, since an earlier version of the design may have kept more.
      KEPT_ROOM: keptRoom,
      SECOND_COPY: Math.max(keptRoom, 512),
      // A whole packet, or else few enough bytes that writing them does not hold the loop up.
      ROOM: packet ? Number(settings.PACKET_BYTES) : transactions ? 32 : 4,
    },
  };
}

/** The C driver with the callbacks and the `setup` that make it a whole sketch. */
export function arduinoSketch(plan: DriverPlan, design: Design, { source }: CDriver): string {
  const port = portEmbedding(plan, design);
  const values = { ...port.values, MAIN: `${port.prefix}_${plan.main.identifier}` };
  return `${source}\n${embed('blocking.ino', { ...port, values })}\n`;
}

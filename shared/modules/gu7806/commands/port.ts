import { bit, bitChoice, byte, lengthOf, packed, payload, selecting } from '../../../protocol/fields';
import { instruction } from './instruction';

/** They let a host on the parallel bus use the serial connector as a port of its own. */
export const portCommands = {
  configurePins: instruction({
    title: 'Port configure: pins',
    summary: 'Parallel only. Makes inputs of the set bits: HB, MB, TXD, MISO, MOSI, RXD, SCK from bit 6.',
    code: [0xf4],
    fields: { inputs: selecting(byte(0, 0x7f, 0x80)) },
  }),
  configureClocked: instruction({
    title: 'Port configure: clocked',
    summary: 'Parallel only. Makes the serial connector a clocked serial master.',
    code: [0xf4],
    fields: {
      port: packed(
        {
          txdHigh: bit(5),
          handshake: bit(4),
          idleHigh: bit(3),
          risingEdge: bit(2),
          clock: bitChoice(0, 2, ['4 MHz', '1 MHz', '250 kHz', '125 kHz']),
        },
        { mask: 0xc0, bits: 0x00 },
      ),
    },
  }),
  configureUart: instruction({
    title: 'Port configure: UART',
    summary: 'Parallel only. Makes the serial connector a UART for another device.',
    code: [0xf4],
    fields: {
      port: packed(
        {
          misoHigh: bit(5),
          handshake: bit(4),
          parity: bit(3),
          odd: bit(2),
          baud: bitChoice(0, 2, ['4800', '9600', '19200', '38400']),
        },
        { mask: 0xc0, bits: 0x40 },
      ),
    },
  }),
  readPortStatus: instruction({
    title: 'Port status',
    summary: 'Parallel only. The next read tells whether a byte has left (bit 2) or arrived (bit 1).',
    code: [0xf5],
  }),
  writePort: instruction({
    title: 'Port out',
    summary: 'Parallel only. Sets the pins and their pull-ups, or sends one byte.',
    code: [0xf6],
    fields: { value: byte() },
  }),
  readPort: instruction({
    title: 'Port in',
    summary: 'Parallel only. The next read gives the pin levels, or the byte last received.',
    code: [0xf7],
  }),
  sendPortBuffer: instruction({
    title: 'Port buffer send',
    summary: 'Parallel only. Sends up to 128 bytes through the serial connector.',
    code: [0xf8],
    fields: { length: lengthOf(byte(0, 128)), data: payload(128) },
  }),
};

// What does not draw and works in any mode: questions, general memory, ports and macros.
import { command } from '../../../protocol/command-set';
import { byte, choice, lengthOf, payload, word } from '../../../protocol/fields';
import { US } from '../../noritake/gu-series/codes';
import { MACRO_BYTES, MACRO_SLOTS } from '../profile';
import { SAVED_CODES } from './fonts';
import { counted, INTERFACE, PORT, SET_UP, strict, triple } from './layout';
import { SWITCH_NUMBER } from './set-up';

export const GENERAL_RAM_BYTES = 0x400;
export const GENERAL_AREA_BYTES = 0x1000;
/** Added to a macro's number, it runs as a program macro. */
export const PROGRAM_MACRO = 0x80;

/** How the module's answers begin. */
export const ANSWERS = {
  setUp: [0x28, 0x65, 0x01, 0x00],
  switches: [0x28, 0x65, 0x04],
  general: [0x28, 0x65, 0x28],
  status: [0x28, 0x65, 0x40],
  port: [0x28, 0x70, 0x20],
  dotText: [0x28, 0x64, 0x30],
};
export const STATUS_LENGTHS = {
  bootVersion: 4,
  version: 4,
  twoByteCode: 15,
  language: 15,
  product: 15,
  width: 3,
  height: 3,
};

const GENERAL = { memory: choice({ ram: 0x30, flash: 0x31 }), address: triple(0, 0xffff) };
const GENERAL_LENGTH = triple(1, GENERAL_AREA_BYTES);

function beyondArea(memory: 'ram' | 'flash', address: number, length: number): string | undefined {
  const excess =
    memory === 'ram'
      ? address + length - GENERAL_RAM_BYTES
      : (address % GENERAL_AREA_BYTES) + length - GENERAL_AREA_BYTES;
  return excess > 0 ? 'it runs past the end of its area' : undefined;
}

export function serviceCommands() {
  const port = byte(0, 1);
  return {
    restoreDownloads: strict({
      title: 'Restore download characters',
      summary: 'Copies the saved ones of one size to RAM.',
      code: [...SET_UP, 0x21],
      fields: { size: choice(SAVED_CODES) },
    }),
    readSwitch: strict({
      title: 'Read memory switch',
      summary: 'Answers 28 65 04 and its value.',
      code: [...SET_UP, 0x04],
      fields: { number: SWITCH_NUMBER },
    }),
    readSwitches: strict({
      title: 'Read memory switches',
      summary: 'Answers 28 65 04 and their values.',
      code: [...SET_UP, 0x04, 0xff],
      fields: { numbers: counted(SWITCH_NUMBER) },
    }),
    writeGeneral: strict({
      title: 'Write general memory',
      summary: 'Keeps bytes in 1 KB of RAM, or in one of 16 flash areas of 4 KB, whose rest becomes FFh.',
      code: [...SET_UP, 0x18],
      fields: { length: lengthOf(GENERAL_LENGTH), ...GENERAL, data: payload(GENERAL_AREA_BYTES) },
      rule: ({ memory, address, data }) => beyondArea(memory, address, data.length),
    }),
    copyGeneral: strict({
      title: 'Copy general memory',
      summary: 'Writes to general memory from another place in it.',
      code: [...SET_UP, 0x19],
      fields: { count: GENERAL_LENGTH, ...GENERAL, fromMemory: GENERAL.memory, fromAddress: GENERAL.address },
      rule: ({ count, memory, address, fromMemory, fromAddress }) =>
        beyondArea(memory, address, count) ?? beyondArea(fromMemory, fromAddress, count),
    }),
    readGeneral: strict({
      title: 'Read general memory',
      summary: 'Answers 28 65 28 and the bytes.',
      code: [...SET_UP, 0x28],
      fields: { count: GENERAL_LENGTH, ...GENERAL },
      rule: ({ count, memory, address }) => beyondArea(memory, address, count),
    }),
    status: strict({
      title: 'Status',
      summary: 'Answers 28 65 40 and one fact about the module.',
      code: [...SET_UP, 0x40],
      fields: {
        fact: choice({
          bootVersion: 1,
          version: 2,
          twoByteCode: 0x10,
          language: 0x11,
          product: 0x30,
          width: 0x40,
          height: 0x41,
        }),
      },
    }),
    checksum: strict({
      title: 'Memory checksum',
      summary: 'Answers 28 65 40 and four bytes, by a method that is not published.',
      code: [...SET_UP, 0x40, 0x20],
      fields: { firstBlock: byte(), blocks: byte() },
    }),
    serialSettings: strict({
      title: 'Serial settings',
      summary: 'Changes the rate and parity until the next start.',
      code: [...INTERFACE, 0x10],
      fields: {
        baud: choice({ default: 0, '4800': 1, '9600': 2, '19200': 3, '38400': 4, '57600': 5, '115200': 6 }),
        parity: choice({ none: 0, even: 1, odd: 2 }),
      },
    }),
    portDirection: strict({
      title: 'Port direction',
      summary: 'Makes outputs of the pins whose bits are 1.',
      code: [...PORT, 0x01],
      fields: { port, outputs: byte() },
    }),
    writePort: strict({
      title: 'Write port',
      summary: 'Sets the outputs of an I/O port.',
      code: [...PORT, 0x10],
      fields: { port, value: byte() },
    }),
    readPort: strict({
      title: 'Read port',
      summary: 'Answers 28 70 20 and its pins.',
      code: [...PORT, 0x20],
      fields: { port },
    }),
    defineMacro: strict({
      title: 'Define macro in RAM',
      summary: 'Macro 0. An empty one deletes.',
      code: [US, 0x3a],
      fields: { length: lengthOf(word(0, MACRO_BYTES)), data: payload(MACRO_BYTES) },
    }),
    runMacro: command({
      title: 'Run macro',
      summary:
        'Repeats macro 0 (RAM) or 1 to 4 (flash) until a byte arrives. 128 more runs it as a program macro.',
      code: [US, 0x5e],
      fields: { number: byte(0, PROGRAM_MACRO + MACRO_SLOTS), characterTicks: byte(), roundTicks: byte() },
      rule: ({ number }) =>
        number % PROGRAM_MACRO > MACRO_SLOTS ? `there is no macro ${number}` : undefined,
    }),
  };
}

import { command } from '../../../protocol/command-set';
import { byte, choice, lengthOf, payload, selecting } from '../../../protocol/fields';
import { ESC, plain, quick, setting, takes } from './shorthand';

export const MACRO_COUNT = 8;
export const LONGEST_MACRO = 0xff;
/** What the datasheet allows for one byte of stored settings. */
const EEPROM_BYTE_MS = 10;

const stored = takes(EEPROM_BYTE_MS + 0.05);

/** What the A4 and A8 have, and the A7 has not. */
export const eepromCommands = {
  dummy: plain([0x00], 'Dummy byte', 'Does nothing. A clocked host sends it to fetch an answer.'),
  runMacro: setting([], 'Run macro', 'Carries out one of the stored macros 1 to 7.', {
    macro: selecting(byte(1, MACRO_COUNT - 1)),
  }),
  setMacro: command({
    title: 'Set macro',
    summary: 'Stores commands in EEPROM. Macro 0 runs at power-up, and only then.',
    code: [ESC],
    fields: {
      macro: selecting(byte(0, MACRO_COUNT - 1)),
      length: lengthOf(byte()),
      data: payload(LONGEST_MACRO),
    },
    // The datasheet gives these bytes no time, so each gets that of any other stored byte, as do its place and length.
    dataPauseMs: 2 * EEPROM_BYTE_MS,
    byteMs: EEPROM_BYTE_MS,
    stores: true,
    busyMs: quick,
    pauseMs: 2 * EEPROM_BYTE_MS,
  }),
  eraseMacros: plain([ESC, 0x4d], 'Erase macros', 'Removes all eight macros.', takes(80)),
  eepromLock: command({
    title: 'EEPROM lock',
    summary: 'While it is locked, nothing that is stored can change.',
    code: [ESC],
    fields: { state: selecting(choice({ locked: 0x4c, unlocked: 0x55 })) },
    busyMs: stored,
  }),
  setLink: command({
    title: 'Set communications',
    summary: 'Stores the baud rate and parity for the next power-up. No design sends it.',
    code: [ESC, 0x49],
    fields: { settings: byte() },
    busyMs: stored,
  }),
  enablePort: command({
    title: 'Enable I/O port',
    summary: 'Makes inputs of the set bits and outputs of the rest, and stores that.',
    code: [ESC, 0x44],
    fields: { inputs: byte() },
    busyMs: takes(20.05),
  }),
  writePort: setting([ESC, 0x4f], 'Set port lines', 'Sets the outputs, and the pull-ups of the inputs.', {
    levels: byte(),
  }),
  readPort: plain([ESC, 0x52], 'Read port', 'Answers with the levels of the eight lines.'),
  scanKeys: plain([ESC, 0x4b], 'Enable key scanning', 'Scans a 4x4 key matrix, and stores that.', stored),
};

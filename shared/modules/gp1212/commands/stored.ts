import { command } from '../../../protocol/command-set';
import { byte, choice, lengthOf, payload, selecting, word, zeroMeans } from '../../../protocol/fields';
import { BAND, type Size } from '../../../raster/rect';
import type { Gp1212Model } from '../models';
import { CELLS, DOUBLE_CELLS } from './fonts';
import { ESC, sizedFields, someData } from './parameters';

/** No flash time is published. A sector of such flash takes about a second; a blind host allows three. */
const flashTime = { busyMs: () => 1000, pauseMs: 3000 };

const glyphBytes = (cell: Size): number => (cell.width * cell.height) / BAND;

export function storedCommands(model: Gp1212Model) {
  const { memoryAddress, flashAddress, sector, width, bands } = sizedFields(model);
  const { sectorBytes, macroBytes } = model.flash;
  return {
    writeSector: command({
      title: 'Write a flash sector',
      summary: 'Replaces a whole sector from its start; the rest reads FFh, which is lit.',
      code: [ESC, 0x6a, 0x53],
      fields: {
        sector,
        length: lengthOf(zeroMeans(sectorBytes, word(1, sectorBytes))),
        data: someData(sectorBytes),
      },
      ...flashTime,
    }),
    eraseSector: command({
      title: 'Erase a flash sector',
      summary: 'Sets every byte of a sector to FFh.',
      code: [ESC, 0x6a, 0x41],
      fields: { sector },
      ...flashTime,
    }),
    memoryFromFlash: command({
      title: 'Flash to data memory',
      summary: 'Copies a rectangle of a stored picture to the hidden screens.',
      code: [ESC, 0x6a, 0x55],
      fields: { to: memoryAddress, width, bands, sector, address: flashAddress, stride: bands },
    }),
    defineCharacter: command({
      title: 'Define a user character',
      summary: 'Gives a single-byte code new dots, column by column. Each size keeps its latest 16.',
      code: [ESC, 0x6a, 0x47],
      fields: {
        size: selecting(choice({ '6x8': 0x30, '8x16': 0x31, '12x24': 0x32, '16x32': 0x33 })),
        code: byte(0x20, 0xff),
        data: payload(glyphBytes(CELLS['16x32'])),
      },
      dataLength: ({ size }) => glyphBytes(CELLS[size]),
    }),
    defineDoubleCharacter: command({
      title: 'Define a double-byte user character',
      summary: 'The same for a Shift-JIS code, whose trail byte is sent first here.',
      code: [ESC, 0x6a, 0x47],
      fields: {
        size: selecting(choice({ '16x16': 0x34, '24x24': 0x35, '32x32': 0x36 })),
        code: word(0x8140, 0xfcfc),
        data: payload(glyphBytes(DOUBLE_CELLS['32x32'])),
      },
      dataLength: ({ size }) => glyphBytes(DOUBLE_CELLS[size]),
    }),
    storeCharacters: command({
      title: 'Store the user characters',
      summary: 'Copies all of them from RAM to flash.',
      code: [ESC, 0x6a, 0x45, 0x30],
      ...flashTime,
    }),
    transferCharacters: command({
      title: 'Transfer the user characters',
      summary: 'Copies the stored ones from flash to RAM, as is needed after each reset.',
      code: [ESC, 0x6a, 0x45, 0x31],
    }),
    deleteCharacters: command({
      title: 'Delete the user characters',
      summary: 'Removes all of them from both RAM and flash.',
      code: [ESC, 0x6a, 0x45, 0x32],
      ...flashTime,
    }),
    defineMacro: command({
      title: 'Define the macro',
      summary: 'Stores commands in flash, to run once on request or in a loop from each reset.',
      code: [ESC, 0x6a, 0x6d],
      fields: {
        runs: choice({ once: 0x30, boot: 0x31 }),
        length: lengthOf(word(1, macroBytes)),
        data: someData(macroBytes),
      },
      ...flashTime,
    }),
    deleteMacro: command({
      title: 'Delete the macro',
      summary: 'Removes it from flash.',
      code: [ESC, 0x6a, 0x64, 0x30],
      ...flashTime,
    }),
    runMacro: command({
      title: 'Run the macro',
      summary: 'Starts it. One that runs once sends the ID reply when it ends.',
      code: [ESC, 0x6a, 0x64, 0x31],
    }),
    stopMacro: command({
      title: 'Stop the macro',
      summary: 'The only command that may be sent while the macro runs. It may act only once a wait is over.',
      code: [ESC, 0x6a, 0x64, 0x32],
    }),
    macroWait: command({
      title: 'Macro wait',
      summary: 'Pauses the macro for up to 25.5 s. It does nothing outside one.',
      code: [ESC, 0x6a, 0x77],
      fields: { tenths: byte() },
    }),
    requestId: command({
      title: 'Request the ID',
      summary: 'The module answers 02h, five characters of its firmware version, and 03h.',
      code: [ESC, 0x6a, 0x49, 0x44],
    }),
    blinkPeriod: command({
      title: 'Blink period',
      summary: 'Sets the one period that all blinking boxes share.',
      code: [ESC, 0x6a, 0x42],
      fields: { period: choice({ '0.5 s': 0x30, '1 s': 0x31, '1.5 s': 0x32 }) },
    }),
  };
}

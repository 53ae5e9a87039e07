import { command } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { byte, choice, flag, lengthOf, payload, word } from '../../../protocol/fields';
import { BAND } from '../../../raster/rect';
import { FONT } from '../../noritake/gu-series/codes';
import type { Gu3000Model } from '../models';
import { BASE_FLASH_BYTES, BLOCK_BYTES, MACRO_BYTES, MACRO_SLOT_BYTES, MACRO_SLOTS } from '../profile';
import { FLASH_FONT_GLYPHS, FONT_CODES, FONTS, SAVED_CODES } from './fonts';
import { counted, INTERFACE, SET_UP, strict, triple } from './layout';
import { flashEndOf } from './pictures';

export const SWITCHES = 64;
/** The memory switches that are not simply the defaults of a command. */
export const SWITCH = {
  restoreSmall: 16,
  restoreLarge: 17,
  restoreTwoByte: 18,
  powerUpMacro: 19,
  address: 50,
  acknowledge: 51,
  endsByCode: 52,
  endCode: 53,
  keepsGlass: 54,
};

/** Nothing may be sent while the flash is written. No time is published, so the pause is twice a guess. */
const busyFor = (ms: number) =>
  ({ busyMs: () => ms, pauseMs: 2 * ms, firmPause: true, dropsInput: true }) as const;
export const RESTART_MS = 400;
const SMALL_WRITE = busyFor(150);
const LARGE_WRITE = busyFor(750);

const even = (field: Field<number>): Field<number> => ({ ...field, read: (input) => field.read(input) & ~1 });

const FLASH_DATA: Field<Uint8Array> = { ...payload(), form: { kind: 'bytes', min: 2, max: BLOCK_BYTES } };

export const SWITCH_NUMBER = byte(0, SWITCHES - 1);
const SETTING: Field<{ number: number; value: number }> = {
  form: { kind: 'group', members: { number: SWITCH_NUMBER.form, value: byte().form } },
  write: ({ number, value }) => [number, value],
  read: (input) => ({ number: input.take(), value: input.take() }),
};

/** Those that work only between the first two. */
export function setUpCommands(model: Gu3000Model) {
  return {
    enterSetUp: command({
      title: 'Enter set-up mode',
      summary: 'Blanks the glass, answers 28 65 01 00, and allows writes to flash.',
      code: [...SET_UP, 0x01, 0x49, 0x4e],
    }),
    leaveSetUp: command({
      title: 'Leave set-up mode',
      summary: 'Restarts the module, which empties its buffer.',
      code: [...SET_UP, 0x02, 0x4f, 0x55, 0x54],
      pauseMs: 2 * RESTART_MS,
      firmPause: true,
    }),
    storeInFlash: strict({
      title: 'Store picture in flash',
      summary: 'Writes an even number of bytes. From 010000h on, the rest of that 64 KB block becomes FFh.',
      code: [...SET_UP, 0x10],
      fields: {
        address: triple(0, flashEndOf(model) - 1),
        length: lengthOf(even(triple(2, BLOCK_BYTES))),
        data: FLASH_DATA,
      },
      rule({ address, data }) {
        if (data.length % 2) return 'the length is odd';
        const room =
          (address < BLOCK_BYTES ? BASE_FLASH_BYTES : BLOCK_BYTES) - ((address & ~1) % BLOCK_BYTES);
        return data.length > room ? 'it runs past the end of its block' : undefined;
      },
      ...LARGE_WRITE,
    }),
    saveDownloads: strict({
      title: 'Save download characters',
      summary: 'Copies those of one size to flash.',
      code: [...SET_UP, 0x11],
      fields: { size: choice(SAVED_CODES) },
      ...SMALL_WRITE,
    }),
    storeMacro: strict({
      title: 'Store macro in flash',
      summary:
        'An empty one deletes. One of over 4 KB takes the next slots too. The times count at power-up.',
      code: [...SET_UP, 0x12],
      fields: {
        slot: byte(1, MACRO_SLOTS),
        length: lengthOf(word(0, MACRO_BYTES)),
        characterTicks: byte(),
        roundTicks: byte(),
        data: payload(MACRO_BYTES),
      },
      rule: ({ slot, data }) =>
        (slot - 1) * MACRO_SLOT_BYTES + data.length > MACRO_BYTES ? 'it runs past the last slot' : undefined,
      ...LARGE_WRITE,
    }),
    storeFont: strict({
      title: 'Store font in flash',
      summary: 'All 128 glyphs of the code page "flash", for one size.',
      code: [...SET_UP, 0x13],
      fields: { size: choice(FONT_CODES), data: payload(0x2000) },
      dataLength: ({ size }) => (FLASH_FONT_GLYPHS * FONTS[size].width * FONTS[size].height) / BAND,
      ...LARGE_WRITE,
    }),
    setSwitch: strict({
      title: 'Set memory switch',
      summary: 'Changes a setting that the module starts with.',
      code: [...SET_UP, 0x03],
      fields: { number: SWITCH_NUMBER, value: byte() },
      ...SMALL_WRITE,
    }),
    setSwitches: strict({
      title: 'Set memory switches',
      summary: 'Changes several at once.',
      code: [...SET_UP, 0x03, 0xff],
      fields: { settings: counted(SETTING) },
      ...SMALL_WRITE,
    }),
  };
}

/** Those of the B models. */
export function laterCommands() {
  return {
    macroEnd: strict({
      title: 'Macro end condition',
      summary: 'Whether only one byte ends a macro, and whether the glass is then kept.',
      code: [...INTERFACE, 0x20],
      fields: { endsByCode: flag(), code: byte(), keepsGlass: flag() },
    }),
    storeExtensionFont: strict({
      title: 'Store extension font',
      summary: 'Stores 64 KB in a format that is not published, or deletes them.',
      code: [...SET_UP, 0x15, 0x01],
      fields: { defines: flag(), data: payload(BLOCK_BYTES) },
      dataLength: ({ defines }) => (defines ? BLOCK_BYTES : 0),
      ...LARGE_WRITE,
    }),
    extensionFont: strict({
      title: 'Extension font',
      summary: 'Chooses one of those fonts; 0 is the built-in one.',
      code: [...FONT, 0x05],
      fields: { font: byte() },
    }),
  };
}

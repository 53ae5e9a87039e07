import { command } from '../../../protocol/command-set';
import { byte, choice, flag, selecting } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { ESC, FONT, US } from './codes';
import { FIRST_CHARACTER, LAST_CHARACTER } from './download-field';
import { pacedFor, timingOf } from './timing';

export function textCommands(model: Gu7000Model) {
  const { busy, pause } = timingOf(model);
  const paced = pacedFor(model);
  const most = mostMagnifiedOf(model);
  const single = (code: number, title: string, summary: string) =>
    command({ title, summary, code: [code], pauseMs: pause.command });
  return {
    character: command({
      title: 'Character',
      summary: 'Prints one character at the cursor.',
      code: [],
      fields: { code: selecting(byte(FIRST_CHARACTER, LAST_CHARACTER)) },
      busyMs: () => busy.character,
      pauseMs: pause.character,
    }),
    nothing: command({ title: 'Null', summary: 'Does nothing. Drivers send it as padding.', code: [0x00] }),
    backspace: single(0x08, 'Backspace', 'Moves the cursor one character left.'),
    tab: single(0x09, 'Horizontal tab', 'Moves the cursor one character right.'),
    lineFeed: single(0x0a, 'Line feed', 'Moves the cursor one line down.'),
    home: single(0x0b, 'Home', 'Moves the cursor to the top left of the window.'),
    clear: command({
      title: 'Clear',
      summary: 'Blanks the current window and homes the cursor.',
      code: [0x0c],
      busyMs: () => busy.clear,
      pauseMs: pause.clear,
    }),
    carriageReturn: single(0x0d, 'Carriage return', 'Moves the cursor to the start of its line.'),
    internationalSet: paced({
      title: 'International set',
      summary: "Replaces twelve ASCII signs with a country's own.",
      code: [ESC, 0x52],
      fields: {
        set: choice({
          america: 0,
          france: 1,
          germany: 2,
          england: 3,
          denmark1: 4,
          sweden: 5,
          italy: 6,
          spain1: 7,
          japan: 8,
          norway: 9,
          denmark2: 10,
          spain2: 11,
          latinAmerica: 12,
          korea: 13,
        }),
      },
    }),
    codePage: paced({
      title: 'Code page',
      summary: 'Chooses the characters of codes 80h to FFh.',
      code: [ESC, 0x74],
      fields: {
        page: choice({
          cp437: 0,
          'jis-x0201': 1,
          cp850: 2,
          cp860: 3,
          cp863: 4,
          cp865: 5,
          cp1252: 16,
          cp866: 17,
          cp852: 18,
          cp858: 19,
        }),
      },
    }),
    overflow: paced({
      title: 'Overflow mode',
      summary: 'What text does at the end of the current window (MD1, MD2, MD3).',
      code: [US],
      fields: { mode: selecting(choice({ overwrite: 1, scrollUp: 2, scrollLeft: 3 })) },
    }),
    textScrollSpeed: paced({
      title: 'Text scroll speed',
      summary: 'How MD3 text moves: 0 by characters, then from 1 (fast) to 31 by dots.',
      code: [US, 0x73],
      fields: { speed: byte(0, 31) },
    }),
    characterWidth: paced({
      title: 'Character width',
      summary: 'Fixed or proportional, with a blank column on the right (1) or on both sides (2).',
      code: [...FONT, 0x03],
      fields: { width: choice({ fixed1: 0, fixed2: 1, proportional1: 2, proportional2: 3 }) },
    }),
    magnify: command({
      title: 'Magnify',
      summary: 'Enlarges the characters that follow, spacing included.',
      code: [...FONT, 0x40],
      fields: { x: byte(1, most.x), y: byte(1, most.y) },
      pauseMs: pause.setting,
    }),
  };
}

/** Those of the 79xx models. */
export function largeFontCommands(model: Gu7000Model) {
  const paced = pacedFor(model);
  return {
    fontSize: paced({
      title: 'Font size',
      summary: 'Chooses the one-byte font. Character width has no effect on the 8x16 one.',
      code: [...FONT, 0x01],
      fields: { size: choice({ '5x7': 1, '8x16': 2 }) },
    }),
    twoByteCharacters: paced({
      title: 'Two-byte characters',
      summary: 'Lets pairs of codes print 16x16 characters while the 8x16 font is selected.',
      code: [...FONT, 0x02],
      fields: { on: flag() },
    }),
    twoByteSet: paced({
      title: 'Two-byte set',
      summary: 'Chooses Japanese, Korean, Simplified or Traditional Chinese.',
      code: [...FONT, 0x0f],
      fields: { set: choice({ 'shift-jis': 0, 'ks-c-5601': 1, gb2312: 2, big5: 3 }) },
    }),
  };
}

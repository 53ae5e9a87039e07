import { command, CommandSet, type CommandOf } from '../../../protocol/command-set';
import { byte, choice, lengthOf, payload, selecting, word } from '../../../protocol/fields';
import type { Gu300Model } from '../models';
import { BRIGHTNESS_LEVELS } from '../profile';
import { addressesOf } from './addresses';

const HEADER = 0x01;
const CONTROL = [HEADER, 0x4f];

export const FLICKERLESS_SLOWDOWN = 4;

export type WriteSpeed = 'quick' | 'flickerless';

const mix = choice({ copy: 0x53, or: 0x4f, and: 0x41, xor: 0x45 });

function declare(model: Gu300Model, speed: WriteSpeed) {
  const { bands, ramBytes, lineCells, ofCell } = addressesOf(model);
  // Times are the datasheet's maxima for quick write mode.
  const ms = (us: number): number => (us / 1000) * (speed === 'quick' ? 1 : FLICKERLESS_SLOWDOWN);
  const controlTime = (lastByteUs: number) => (): number => ms(30 + 30 + lastByteUs);
  const blockTime = (headerBytes: number) => (): number => ms(30 + 35 * (headerBytes - 1));
  const graphics = (opcode: number, title: string, summary: string) =>
    command({
      title,
      summary,
      code: [HEADER, opcode],
      fields: {
        address: word(0, ramBytes - 1, 'high-first'),
        length: lengthOf(word(1, 0xffff, 'high-first')),
        mix,
        data: payload(0xffff),
      },
      byteMs: ms(50),
      busyMs: blockTime(7),
    });

  return new CommandSet({
    text: command({
      title: 'Characters',
      summary: 'Prints from a cell onwards, line by line.',
      code: [HEADER, 0x43],
      fields: {
        address: byte(0, ofCell({ x: lineCells - 1, y: bands - 1 })),
        length: lengthOf(byte(1)),
        mix,
        data: payload(0xff),
      },
      byteMs: ms(75),
      busyMs: blockTime(5),
    }),
    graphicsDown: graphics(
      0x47,
      'Graphics, vertical',
      `Writes down each column from address x * ${bands} + band, with bit 0 on top.`,
    ),
    graphicsAcross: graphics(0x48, 'Graphics, horizontal', 'Writes the same bytes along each band.'),
    showRam: command({
      title: 'Show RAM',
      summary: 'Chooses the refresh RAM that the glass shows.',
      code: CONTROL,
      fields: { ram: selecting(choice({ first: 0x44, second: 0x45 })) },
      busyMs: controlTime(30),
    }),
    writeRam: command({
      title: 'Write RAM',
      summary: 'Chooses the refresh RAM that blocks are written to.',
      code: CONTROL,
      fields: { ram: selecting(choice({ first: 0x48, second: 0x4b })) },
      busyMs: controlTime(30),
    }),
    clear: command({
      title: 'Clear RAM',
      summary: 'Blanks one refresh RAM or both.',
      code: CONTROL,
      fields: { ram: selecting(choice({ first: 0x4c, second: 0x4d, both: 0x50 })) },
      busyMs: ({ ram }) => controlTime(ram === 'both' ? 1000 : 500)(),
    }),
    writeSpeed: command({
      title: 'Write speed',
      summary: 'Flickerless writing takes up to four times as long as quick writing.',
      code: CONTROL,
      fields: { mode: selecting(choice({ quick: 0x51, flickerless: 0x52 })) },
      busyMs: controlTime(35),
    }),
    display: command({
      title: 'Display',
      summary: 'Switches the glass off or on, and keeps the RAM.',
      code: CONTROL,
      fields: { state: selecting(choice({ off: 0x53, on: 0x54 })) },
      busyMs: controlTime(40),
    }),
    luminance: command({
      title: 'Luminance',
      summary: 'Dims the glass; 0 is the brightest.',
      code: CONTROL,
      fields: { dimming: selecting(byte(0, BRIGHTNESS_LEVELS.length - 1, 0x61)) },
      busyMs: controlTime(45),
    }),
    characterTable: command({
      title: 'Character table',
      summary: 'Chooses the characters of later text.',
      code: CONTROL,
      fields: { table: selecting(choice({ international: 0x30, katakana: 0x31 })) },
      busyMs: controlTime(30),
    }),
  });
}

export const commandsOf = (model: Gu300Model, speed: WriteSpeed = 'quick'): Commands => declare(model, speed);

export type Commands = ReturnType<typeof declare>;
export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];

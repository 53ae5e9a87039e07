import { hex } from '../../../base/bytes';
import { byte, choice, flag, word } from '../../../protocol/fields';
import { ACTION, DOT_UNIT, US } from '../../noritake/gu-series/codes';
import { displayCommands, dotFields } from '../../noritake/gu-series/commands';
import { memoryBytesOf } from '../../noritake/gu-series/display';
import type { Gu3000Model } from '../models';
import { strict } from './layout';

/** A transition takes this many ticks for each unit of its `slowness`. */
export const TRANSITION_TICKS = 32;
/** The code of a dark glass, among those that count in eighths. */
export const EIGHTHS = 0x10;

export const BRIGHTNESS = {
  fields: { level: byte(0, EIGHTHS + 8) },
  rule: ({ level }: { level: number }) =>
    level > 4 && level < EIGHTHS ? `level is ${hex(level)}h, not 0 to 4 or 10h to 18h` : undefined,
};

/** From 0 to 1. */
export const brightnessOf = (level: number): number => (level < EIGHTHS ? level / 4 : (level - EIGHTHS) / 8);

export function screenCommands(model: Gu3000Model) {
  const { tickMs } = model;
  const common = displayCommands(model, tickMs);
  const { x, y } = dotFields(model);
  const way = choice({ rightwards: 0, leftwards: 1, outwards: 2, inwards: 3 });
  const address = word(0, memoryBytesOf(model) - 1);
  const waitMs = ({ slowness }: { slowness: number }): number => slowness * TRANSITION_TICKS * tickMs;
  const lasting = `It blocks for \`slowness\` times ${TRANSITION_TICKS * tickMs} ms.`;
  return {
    ...common,
    // No time is published.
    initialize: { ...common.initialize, pauseMs: 20 },
    scroll: strict(common.scroll),
    blink: strict(common.blink),
    image: strict(common.image),
    defineWindow: strict(common.defineWindow),
    brightness: strict({
      title: 'Brightness',
      summary: "0 to 4 in quarters, or 10h to 18h in eighths. A GU-7000's 5 to 8 mean nothing here.",
      code: [US, 0x58],
      ...BRIGHTNESS,
    }),
    shortWait: strict({
      title: 'Short wait',
      summary: `Holds up later commands, in ticks of ${tickMs} ms.`,
      code: [...ACTION, 0x02],
      fields: { ticks: byte() },
      waitMs: ({ ticks }) => ticks * tickMs,
    }),
    curtain: strict({
      title: 'Curtain',
      summary: `Draws one byte over all the glass. ${lasting}`,
      code: [...ACTION, 0x12],
      fields: { way, slowness: byte(), pattern: byte() },
      waitMs,
    }),
    spring: strict({
      title: 'Spring',
      summary: `Brings in the picture at an address of display memory. ${lasting}`,
      code: [...ACTION, 0x13],
      fields: { way, slowness: byte(), address },
      waitMs,
    }),
    dissolve: strict({
      title: 'Dissolve',
      summary: `Changes to the picture at an address of display memory, in 8 random steps. ${lasting}`,
      code: [...ACTION, 0x14],
      fields: { slowness: byte(), address },
      waitMs,
    }),
    power: strict({
      title: 'Power',
      summary: 'Switches the tube. With autoOff it goes off after a time, unless a byte arrives.',
      code: [...ACTION, 0x40],
      fields: { mode: choice({ powerOff: 0, powerOn: 1, autoOff: 0x10 }) },
    }),
    autoOffTime: strict({
      title: 'Auto-off time',
      summary: 'Sets that time, which is 30 minutes at first.',
      code: [...ACTION, 0x40, 0x11],
      fields: { minutes: byte(1) },
    }),
    dot: strict({
      title: 'Dot',
      summary: 'Lights or blanks one dot.',
      code: [...DOT_UNIT, 0x10],
      fields: { lit: flag(), x, y },
    }),
    shape: strict({
      title: 'Line or box',
      summary: 'Lights or blanks a line, an outline or a filled box between two dots.',
      code: [...DOT_UNIT, 0x11],
      fields: { shape: choice({ line: 0, outline: 1, box: 2 }), lit: flag(), x, y, toX: x, toY: y },
    }),
  };
}

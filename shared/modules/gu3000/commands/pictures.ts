import { hex } from '../../../base/bytes';
import { byte, choice, constant, flag, lengthOf, payload, selecting, word } from '../../../protocol/fields';
import { DOT_UNIT, IMAGE } from '../../noritake/gu-series/codes';
import { dotFields, dotImageCommand } from '../../noritake/gu-series/commands';
import { bandsOf, memoryBytesOf } from '../../noritake/gu-series/display';
import type { Gu3000Model } from '../models';
import { BASE_FLASH_BYTES, BLOCK_BYTES, capacityOf, PICTURE_RAM_BYTES } from '../profile';
import { strict, triple } from './layout';

export type Source = 'ram' | 'flash' | 'display';

export const flashEndOf = (model: Gu3000Model): number =>
  model.isB ? capacityOf(model).sectors * BLOCK_BYTES : BASE_FLASH_BYTES;

/** The address after the last that can be read on from `address`. The blocks of the extension follow each other. */
export function endOf(model: Gu3000Model, source: Source, address: number): number {
  if (source === 'flash') return address < BLOCK_BYTES ? BASE_FLASH_BYTES : flashEndOf(model);
  return source === 'ram' ? PICTURE_RAM_BYTES : memoryBytesOf(model);
}

/** How long a scrolling picture takes for each dot. */
export const ticksPerDot = (slowness: number): number => (slowness > 1 ? slowness - 1 : (slowness + 1) / 4);

function sourceOf(model: Gu3000Model) {
  return {
    fields: {
      source: choice({ ram: 0, flash: 1, display: 2 }),
      address: triple(0, flashEndOf(model) - 1),
      stride: word(0, 0xffff),
    },
    rule: ({ source, address }: { source: Source; address: number }) =>
      address < endOf(model, source, address)
        ? undefined
        : `the address ${hex(address, 6)}h is outside that memory`,
  };
}

export function pictureCommands(model: Gu3000Model) {
  const { fields: from, rule } = sourceOf(model);
  const rows = { bands: word(1, bandsOf(model)), planes: constant(1) };
  return {
    storeInRam: strict({
      title: 'Store picture in RAM',
      summary: 'Writes to the 4 KB of picture RAM.',
      code: [...IMAGE, 0x01],
      fields: {
        address: triple(0, PICTURE_RAM_BYTES - 1),
        length: lengthOf(triple(1, PICTURE_RAM_BYTES)),
        data: payload(PICTURE_RAM_BYTES),
      },
    }),
    storedImage: strict({
      title: 'Stored image',
      summary:
        'Draws at the cursor from RAM, flash or display memory, whose columns are `stride` bytes apart.',
      code: [...IMAGE, 0x10],
      fields: { ...from, width: word(1, model.memoryWidth), ...rows },
      rule,
    }),
    scrollIn: strict({
      title: 'Scroll stored image',
      summary:
        "Moves `width` columns in from the right of the current window, at the cursor's height. It blocks.",
      code: [...IMAGE, 0x90],
      fields: { ...from, width: word(1, 0xffff), ...rows, slowness: byte(0, 31) },
      rule,
      waitMs: ({ width, slowness }) => width * ticksPerDot(slowness) * model.tickMs,
    }),
  };
}

/** Those of the B models. None of them moves the cursor. */
export function dotUnitCommands(model: Gu3000Model) {
  const { fields: from, rule } = sourceOf(model);
  const { x, y, size } = dotFields(model);
  const text = { y, answers: flag(), length: lengthOf(byte()), data: payload(0xff) };
  return {
    dotImage: strict(dotImageCommand(model)),
    dotStoredImage: strict({
      title: 'Dot-unit stored image',
      summary: 'Draws any part of a stored picture at any dot.',
      code: [...DOT_UNIT, 0x20],
      fields: { x, y, ...from, fromX: word(0, 0xffff), fromY: word(0, 0xffff), ...size },
      rule,
    }),
    moreDotText: strict({
      title: 'More dot-unit text',
      summary: 'Prints on from where the last dot-unit text ended.',
      code: [...DOT_UNIT, 0x30],
      fields: { low: selecting(constant(0xff)), high: selecting(constant(0xff)), ...text },
    }),
    dotText: strict({
      title: 'Dot-unit text',
      summary:
        'Prints plain characters at any dot, and may answer with the next x. 11h turns reverse on, and 10h off.',
      code: [...DOT_UNIT, 0x30],
      fields: { x, ...text },
    }),
  };
}

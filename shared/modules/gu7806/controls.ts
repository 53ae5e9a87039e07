import type { Controls, UserCharacter } from '../../module-contract/controls';
import type { Link } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { commandsOf, ROWS_PER_SLOT, RS_PREFIX } from './commands';
import { clearGraphics } from './edges';
import { NIBBLE_LINK } from './links';
import type { Gu7806Model } from './models';
import { BRIGHTNESS_LEVELS, USER_CHARACTER } from './profile';

/** A bit that a user character's row does not show. It turns the row 0Fh into one that can be sent. */
const UNSHOWN_BIT = 0x20;

export const showWithoutCursor = (model: Gu7806Model): Step =>
  commandsOf(model).step.displayControl({ show: { display: true, cursor: false } });

function rowCode(dots: Bitmap, y: number): number {
  let code = 0;
  for (let x = 0; x < USER_CHARACTER.width; x++) code = (code << 1) | dots.get(x, y);
  return code === RS_PREFIX ? code | UNSHOWN_BIT : code;
}

export function defineCharacters(model: Gu7806Model, characters: readonly UserCharacter[]): Step[] {
  const { step } = commandsOf(model);
  return characters.flatMap(({ code, dots }, index) => [
    // The address runs on from one slot into the next.
    ...(characters[index - 1]?.code === code - 1
      ? []
      : [step.setGlyphAddress({ address: code * ROWS_PER_SLOT })]),
    ...Array.from({ length: ROWS_PER_SLOT }, (_, y) => step.writeData({ code: rowCode(dots, y) })),
  ]);
}

/**
 * The resting state: display on, cursor hidden, display memory all spaces and unshifted, the address counting
 * up, and the LCD font in character mode. The mode, the addresses, the graphic font and its spacing may be
 * anything, so every run of steps starts with a command, and graphic text picks its own font and spacing.
 */
export function controlsOf(model: Gu7806Model): Controls {
  const { step } = commandsOf(model);
  /** The halves 3, 3, 3, 2 reach 4-bit transfers from either width, even from the middle of a byte. */
  const enterNibbleMode = [3, 2].map((ignored) => step.selectBus({ bus: { eightBit: true, ignored } }));

  const selectBus = step.selectBus({ bus: { eightBit: true, ignored: 0 } });
  const enterBusWidth = (link: Link): Step[] => (link.id === NIBBLE_LINK ? enterNibbleMode : []);

  function brightness(level: number): Step[] {
    const code = BRIGHTNESS_LEVELS.filter((brighter) => brighter > level).length;
    return [selectBus, step.writeData({ code })];
  }

  return {
    open: (link) => [
      ...enterBusWidth(link),
      ...brightness(100),
      showWithoutCursor(model),
      clearGraphics(model),
      step.clear(),
    ],
    setUp: (link) => [...enterBusWidth(link), selectBus, showWithoutCursor(model)],
    brightness,
    power: {
      off: [step.displayControl({ show: { display: false, cursor: false } })],
      afterOpening: [],
      intervalMs: 0,
    },
    defineCharacters: (characters) =>
      characters.length ? [...defineCharacters(model, characters), step.setTextAddress({ address: 0 })] : [],
  };
}

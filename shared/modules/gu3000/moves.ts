import type { Move, Policy } from '../../module-contract/evidence';
import { movesAllowed } from '../noritake/moves';
import type { Gu3000Model } from './models';

/** A move that the model lacks is `false`. The sections are those of the GU-3900B's software specification. */
function declare(model: Gu3000Model) {
  return {
    image: {
      name: 'Images of whole bands',
      evidence: 'driver',
      source: 'Section 4.7.4.34, as graphlcd sends it; in DMA mode, section 5.4.1.2.',
      commands: ['setCursor', 'image', 'clear', 'shortWait', 'wait', 'dmaBox', 'dmaShow', 'dmaBrightness'],
    },
    dotImage: model.isB && {
      name: 'Dot-unit images',
      evidence: 'driver',
      source: "Section 4.7.4.32, and Noritake's library.",
      commands: ['dotImage'],
      check: 'dot-image',
    },
    shapes: {
      name: 'Dots, level lines and boxes',
      evidence: 'driver',
      source:
        'Sections 4.7.4.29 and 30, and the gu3000 library. Slanted lines are not specified to the dot, so none is sent.',
      commands: ['dot', 'shape'],
      check: 'shapes',
    },
    downloads: {
      name: 'Download characters',
      evidence: 'datasheet',
      source: 'Sections 4.7.4.45 and 4.9.',
      commands: [
        'useDownloads',
        'define6x8',
        'define8x16',
        'define12x24',
        'define16x32',
        'fontSize',
        'character',
      ],
      check: 'download',
    },
    text: {
      name: 'Module text',
      evidence: 'datasheet',
      source: 'Section 4.7.2.1. The width is chosen by 67h 04h, not by 03h as on a GU-7000.',
      commands: [
        'character',
        'fontSize',
        'characterWidth',
        'magnify',
        'reverse',
        'codePage',
        'internationalSet',
        'twoByteCharacters',
        'twoByteSet',
      ],
    },
    copies: {
      name: 'Copying within display memory',
      evidence: 'datasheet',
      source: 'Section 4.7.4.37.',
      commands: ['storedImage'],
      check: 'copy',
    },
    transitions: {
      name: 'Curtain, spring and dissolve',
      evidence: 'datasheet',
      source: 'Sections 4.7.4.24 to 26.',
      commands: ['curtain', 'spring', 'dissolve'],
      check: 'spring',
    },
    scroll: {
      name: 'Sliding through the hidden area',
      evidence: 'datasheet',
      source: 'Section 4.7.4.22, whose figure moves the view and leaves the addresses.',
      commands: ['scroll', 'screenMode'],
      check: 'scroll',
    },
    ticker: {
      name: 'Scrolling a picture from RAM',
      evidence: 'driver',
      source: "Sections 4.7.4.35 and 38, and Noritake's library.",
      commands: ['storeInRam', 'storedImage', 'scrollIn', 'defineWindow', 'selectWindow'],
      check: 'scroll-in',
    },
    blink: { name: 'Blinking', evidence: 'datasheet', source: 'Section 4.7.4.23.', commands: ['blink'] },
    flash: {
      name: 'Showing pictures from flash',
      evidence: 'driver',
      source: 'Sections 4.7.4.36 and 37, and HumJ.Iot.GU256X128C.',
      commands: ['storeInFlash', 'storedImage'],
      check: 'flash',
    },
    setUp: {
      name: 'A power-up macro, and characters in flash',
      evidence: 'datasheet',
      source: 'Sections 4.7.4.51, 55, 56, 61, 64 and 69.',
      commands: [
        'enterSetUp',
        'leaveSetUp',
        'storeMacro',
        'runMacro',
        'saveDownloads',
        'setSwitch',
        'status',
      ],
    },
  } satisfies Record<string, Move | false>;
}

/** Whether the model has each move, and may use it. */
export type Uses = Readonly<Record<keyof ReturnType<typeof declare>, boolean>>;

export function movesOf(model: Gu3000Model, policy: Policy): { moves: Move[]; uses: Uses } {
  const { moves, uses } = movesAllowed(declare(model), policy);
  return {
    moves,
    uses: { ...uses, dotImage: uses.dotImage && !policy.plain, flash: uses.flash && !policy.plain },
  };
}

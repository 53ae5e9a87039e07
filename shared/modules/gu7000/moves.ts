import type { Move, Policy } from '../../module-contract/evidence';
import type { Gu7000Model } from './models';
import { hasHiddenArea, isFutaba } from './profile';
import { movesAllowed } from '../noritake/moves';

/** A move that the model lacks is `false`. */
function declare(model: Gu7000Model) {
  const [futaba, later] = [isFutaba(model), model.controller === 'b'];
  const downloading = futaba ? ['useSet', 'defineInSet'] : ['useDownloads', 'defineDownloads'];
  const printing = [...downloading, 'character', 'characterWidth', 'setCursor', 'home', 'lineFeed'];
  const knownRows = model.height === 16 || model.height === 32;
  return {
    image: {
      name: 'Images of whole bands',
      evidence: 'datasheet',
      source: 'Real-time bit image, with the byte order of four drivers.',
      commands: ['setCursor', 'home', 'lineFeed', 'image', 'clear'],
    },
    fullDownloads: {
      name: '7x8 download characters',
      evidence: 'datasheet',
      source: "Character display format; the bit order is that of Noritake's library.",
      commands: printing,
      check: 'full-download',
    },
    narrowDownloads: {
      name: 'Narrow download characters',
      evidence: knownRows ? 'datasheet' : 'assumed',
      source: knownRows
        ? 'Character display format.'
        : 'That they stand in the top rows of every line, as on 32-high glass.',
      commands: printing,
      check: 'lower-line',
    },
    flipping: {
      name: 'Inverting with download characters',
      evidence: 'datasheet',
      source: 'Write mixture mode, which covers characters.',
      commands: ['writeMode'],
      check: 'xor-download',
    },
    magnifiedDownloads: {
      name: 'Magnified download characters',
      evidence: 'assumed',
      source:
        'That magnification, which is described for built-in characters, enlarges downloads in the same way.',
      commands: ['magnify'],
      check: 'magnified-download',
    },
    scroll: hasHiddenArea(model) && {
      name: 'Scrolling round the ring of memory',
      evidence: model.basis === 'untested' ? 'assumed' : futaba ? 'datasheet' : 'driver',
      source:
        model.basis === 'untested'
          ? `That memory is ${model.memoryWidth} columns wide.`
          : futaba
            ? 'Display memory, and Display memory scroll.'
            : "A GU112X16G-7003 driver; the ring's width is from the datasheets of glass of this height, or from drivers.",
      commands: ['screenMode', 'scroll'],
      check: 'memory-ring',
    },
    scrolledWrites: hasHiddenArea(model) &&
      !futaba && {
        name: 'Writing while the view is scrolled',
        evidence: 'driver',
        source: 'A GU112X16G-7003 driver: the cursor still addresses memory.',
        check: 'scrolled-cursor',
      },
    unscrolling: !futaba &&
      hasHiddenArea(model) && {
        name: 'Initialize after an interrupted scroll',
        evidence: 'assumed',
        source: 'That Initialize returns the view to column 0.',
        check: 'initialize-scroll',
        unavoidable: 'The module cannot say where its view is, and no other command resets it.',
      },
    moduleText: {
      name: 'Module text, windows and blink',
      evidence: 'datasheet',
      source: 'The character, font, window and blink commands.',
      commands: [
        ...printing,
        'codePage',
        'magnify',
        'reverse',
        'carriageReturn',
        'defineWindow',
        'cancelWindow',
        'windowShortcut',
        'overflow',
        'blink',
        'screenMode',
      ],
    },
    marks: {
      name: 'Cursor, screen savers, power and the speed of scrolling text',
      evidence: 'datasheet',
      source: 'Cursor on/off, Screen saver and Horizontal scroll speed.',
      commands: ['showCursor', 'screenSaver', 'nothing', 'textScrollSpeed'],
    },
    internationalSets: {
      name: 'International sets',
      evidence: 'assumed',
      source: 'That they hold the same signs as ESC/POS.',
      commands: ['internationalSet'],
      check: 'international-set',
      unavoidable: 'They are used only where the design chooses one.',
    },
    magnifiedUserCharacters: {
      name: 'User characters in magnified module text',
      evidence: 'assumed',
      source: 'That they are enlarged as the built-in ones are.',
      check: 'magnified-download',
      unavoidable: 'It matters only where the design has them.',
    },
    spacing: {
      name: 'The spacing round module text',
      evidence: 'assumed',
      source: 'That it is overwritten and reversed with its character.',
      check: 'spacing',
      unavoidable: 'It is part of printing. It shows only in reverse, or over drawn dots.',
    },
    katakana: {
      name: 'Katakana in module text',
      evidence: 'assumed',
      source: 'That the katakana page is JIS X 0201.',
      check: 'katakana',
      unavoidable: 'No other page has them.',
    },
    largeFonts: model.largeFonts && {
      name: '8x16 and two-byte module text',
      evidence: 'driver',
      source: "The datasheet, and Noritake's library with text in all four sets.",
      commands: ['fontSize', 'twoByteCharacters', 'twoByteSet'],
    },
    dotImage: later && {
      name: 'Dot-unit images',
      evidence: 'driver',
      source: "The datasheet, and Noritake's library.",
      commands: ['dotImage'],
      check: 'dot-image',
    },
    dotCopy: later &&
      hasHiddenArea(model) && {
        name: 'Copying from the hidden area',
        evidence: 'datasheet',
        source: 'Dot-unit defined bit image, from display memory.',
        commands: ['dotCopy'],
        check: 'dot-copy',
      },
    dotText: later && {
      name: 'Module text at any dot',
      evidence: 'datasheet',
      source: 'Dot-unit character display.',
      commands: ['dotText', 'moreDotText'],
      check: 'dot-text',
    },
  } satisfies Record<string, Move | false>;
}

/** Whether the model has each move, and may use it. */
export type Uses = Readonly<Record<keyof ReturnType<typeof declare> | 'shortMoves', boolean>>;

export function movesOf(model: Gu7000Model, policy: Policy): { moves: Move[]; uses: Uses } {
  const { moves, uses } = movesAllowed(declare(model), policy);
  return {
    moves,
    uses: { ...uses, dotImage: uses.dotImage && !policy.plain, shortMoves: !policy.plain },
  };
}

import type { ModuleOption, Move } from '../../module-contract/evidence';
import type { Gu300Model } from './models';

export const FLICKERLESS: ModuleOption = {
  id: 'flickerless',
  label: 'Flickerless writing',
  hint: 'The glass does not flicker while it is written to, and writing takes up to four times as long.',
};

const TEXT = ['characterTable', 'text'];

export type Moves = Record<
  'across' | 'down' | 'clear' | 'secondRam' | 'text' | 'textAddress' | 'katakana' | 'filler',
  Move
>;

export function movesOf({ textAddress }: Gu300Model): Moves {
  const driversOf311 = 'pydisplay and LCD4Linux, on the GU128X32-311';
  return {
    across: {
      name: 'Image along a band',
      evidence: 'driver',
      source: 'pydisplay, on the GU128X32-311',
      commands: ['graphicsAcross'],
    },
    down: {
      name: 'Image down the columns',
      evidence: 'datasheet',
      source: 'GU120X32-300, 8.3.2',
      check: 'column-order',
      commands: ['graphicsDown'],
    },
    clear: { name: 'Clear', evidence: 'datasheet', source: 'GU120X32-300, 8.3.4', commands: ['clear'] },
    secondRam: {
      name: 'Page flip',
      evidence: 'datasheet',
      source: 'GU120X32-300, 8.1 and 8.3.4',
      check: 'second-ram',
      commands: ['showRam', 'writeRam'],
    },
    text: textAddress.guessed
      ? {
          name: 'Module text',
          evidence: 'assumed',
          source: 'Cells are 6x8 and fill the line, as on the GU128X32-311',
          check: 'text-cell',
          commands: TEXT,
          unavoidable: 'It is used only where the design has module text.',
        }
      : { name: 'Module text', evidence: 'driver', source: driversOf311, commands: TEXT },
    textAddress: {
      name: 'Text from any cell',
      check: 'text-address',
      ...(textAddress.guessed
        ? {
            evidence: 'assumed',
            source: 'The datasheet and the drivers of the GU128X32-311 count cells differently',
          }
        : { evidence: 'driver', source: driversOf311 }),
    },
    katakana: {
      name: 'Katakana',
      evidence: 'assumed',
      source: 'Table 1 has them where JIS X 0201 has',
      check: 'katakana',
      unavoidable: 'They are used only where module text has them, and the design then has a warning.',
    },
    filler: {
      name: 'Filler',
      evidence: 'assumed',
      source: 'Zeros between blocks are ignored',
      check: 'stray-bytes',
      unavoidable: 'Nothing else ends a block that was cut short.',
    },
  };
}

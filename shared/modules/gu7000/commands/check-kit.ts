import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND } from '../../../raster/rect';
import { blocksOn, corner, solid, type Answer, type Block } from '../../noritake/check-answers';
import type { Gu7000Model } from '../models';
import { FULL_GLYPH, GLYPH, narrowDownloadOf } from '../profile';
import { commandsOf } from '.';
import { defineDownload, selectSet, setOf } from './download-steps';

export const CODE_OF_A = 0x41;

/** What the checks of one model are made from. */
export function kitOf(model: Gu7000Model) {
  const { step } = commandsOf(model);
  const downloads = (dots: Bitmap, count = 1): Step[] => [
    selectSet(model, setOf(model, CODE_OF_A)),
    ...Array.from({ length: count }, (_, index) => defineDownload(model, { code: CODE_OF_A + index, dots })),
  ];
  const narrow = narrowDownloadOf(model);
  return {
    step,
    middle: Math.floor((model.width - BAND) / 2),
    at: (x: number, band = 0) => step.setCursor({ x, band }),
    answer: (label: string, ...blocks: Block[]): Answer => ({ label, rows: blocksOn(model, ...blocks) }),
    bar: (width = BAND) => step.image({ width, bands: 1, data: solid(width) }),
    print: (text: string) => [...text].map((character) => step.character({ code: character.charCodeAt(0) })),
    /** Makes solid 5x7 blocks of the letters from A onwards. */
    solidLetters: (count: number) =>
      downloads(new Bitmap(narrow.width, narrow.height).fill({ x: 0, y: 0, ...GLYPH }), count),
    cornerLetter: downloads(Bitmap.fromRows(blocksOn(FULL_GLYPH, ...corner(0, 0)))),
  };
}

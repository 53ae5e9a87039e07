import { bandAndColumnRowRanges, imageOf } from '../../../compile/moves';
import type { RowRange, Painter, Store } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { perColumn, perWidth, withVariables } from '../../../protocol/variables';
import { BAND, type Rect } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { imagePieces, imageSteps, LONGEST_IMAGE } from '../commands/image-steps';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { hiddenWidthOf } from '../../noritake/gu-series/display';
import { glyphsOf, moveCursor } from './glyphs';
import { hasRoomToPan, pan } from './pan';
import { rowRangesOf } from '../../noritake/gu-series/images';

/** A B model copies from its hidden area, unless a ticker or a slide needs that. */
function storeOf(model: Gu7000Model): Store {
  const { step } = commandsOf(model);
  return {
    width: hiddenWidthOf(model),
    height: model.height,
    load: (picture, { x, y }) => [
      ...imageSteps(model, picture, { x: model.width + x, y }),
      step.setCursor({ x: 0, band: 0 }),
    ],
    recall: (area, from) => [
      { ...step.dotCopy({ ...area, fromX: model.width + from.x, fromY: from.y }), area },
    ],
    overwrittenBy: ({ command }) => command === 'screenMode',
  };
}

export function painterOf(model: Gu7000Model, uses: Uses): Painter {
  const { step } = commandsOf(model);

  const image = (area: Rect, data: Uint8Array): Step =>
    imageOf(
      withVariables(step.image({ width: area.width, bands: area.height / BAND, data }), {
        width: perWidth(),
      }),
      area,
      'columns',
    );

  /** A dot-unit image is two bytes shorter than Set cursor and an image, but longer than Home and an image. */
  function imageAnywhere(area: Rect, data: Uint8Array): Step[] {
    if (uses.dotImage)
      return [
        imageOf(
          withVariables(step.dotImage({ ...area, data }), { x: perColumn(), width: perWidth() }),
          area,
          'columns',
        ),
      ];
    return [
      withVariables(step.setCursor({ x: area.x, band: area.y / BAND }), { x: perColumn() }),
      image(area, data),
    ];
  }

  const pans = uses.scroll && uses.scrolledWrites && hasRoomToPan(model);
  const takesOneWrite = ({ height }: RowRange): boolean => (model.width * height) / BAND <= LONGEST_IMAGE;
  return {
    rowRanges: rowRangesOf(model).filter(takesOneWrite),
    template: {
      rowRanges: bandAndColumnRowRanges(model).filter(takesOneWrite),
      topBit: 7,
      steps: imageAnywhere,
    },
    write: (target, whole) =>
      imagePieces(target, whole).flatMap(({ area, data }) => {
        const move = moveCursor(model, area, uses.shortMoves);
        return move[0]?.command === 'setCursor' ? imageAnywhere(area, data) : [...move, image(area, data)];
      }),
    clear: () => [step.clear()],
    glyphs: glyphsOf(model, uses),
    // Both need the hidden area.
    pan: pans ? (...run) => pan(model, ...run) : undefined,
    store: uses.dotCopy && !pans ? storeOf(model) : undefined,
    settings: ['characterWidth'],
  };
}

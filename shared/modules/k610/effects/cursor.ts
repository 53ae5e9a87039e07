import type { Effect } from '../../../module-contract/effects';
import type { EffectElement, ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import type { Rect } from '../../../raster/rect';
import type { Finding } from '../../noritake/findings';
import { GAP } from '../../noritake/module-text';
import { commandsOf, restingMode } from '../commands';
import type { K610Model } from '../models';
import { ANY_DOT } from './overlays';
import { changeFont, fontHolder, styleOf } from './text';

type Cursor = ElementOf<'cursor'>;

/** It lies under the place of a glyph whose top left is the element's. */
export function underscoreOf(model: K610Model, element: Cursor): Rect {
  const { width, height } = styleOf(model, element).face.size;
  return { x: element.x, y: element.y + height, width, height: 1 };
}

export const cursorOf = (model: K610Model): Effect<Cursor> => ({
  label: 'Cursor',
  hint: "An underscore at the place where firmware's next character will go. Its shape and pace in the preview are stand-ins.",
  defaults: { width: 6, height: 8, romFont: '5x7', flashing: true },
  grid: ANY_DOT,
  size(element) {
    const { width, height } = styleOf(model, element).face.size;
    return { width: width + GAP, height: height + GAP };
  },
  restarts: true,
  animated: ({ flashing }) => flashing,
  draw: (element, glass) => void glass.fill(underscoreOf(model, element)),
});

export function cursorFindings(model: K610Model, element: Cursor, all: readonly EffectElement[]): Finding[] {
  return [
    all.find(({ kind }) => kind === 'cursor') !== element && [
      'error',
      'The module has one cursor. Remove this one or the other.',
    ],
    styleOf(model, fontHolder(all) ?? element).font !== styleOf(model, element).font && [
      'error',
      'The cursor has the size of the font that scrolls. Give both the same module font.',
    ],
  ];
}

export function cursorSteps(model: K610Model, element: Cursor, all: readonly EffectElement[]): Step[] {
  const { step } = commandsOf(model);
  const { x, y } = underscoreOf(model, element);
  return [
    ...(fontHolder(all) === element ? changeFont(model, undefined, element) : []),
    step.setCursor({ x, y }),
    step.writeMode({ mode: { ...restingMode(model), underscore: true, flashing: element.flashing } }),
  ];
}

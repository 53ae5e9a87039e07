import type { DisplayModule } from '../module-contract/display-module';
import { displaced, followingPin, growthOf, withPin } from '../project/boxes';
import { placedElements } from '../project/components';
import { isEffect, type Element } from '../project/elements';
import type { Project } from '../project/project';
import type { Size } from '../raster/rect';
import { effectOf } from '../render/screen';
import { mapKept } from './everywhere';

/** Where the elements go that are not pinned. */
export type Anchor = 'centre' | 'topLeft';

/** The coarsest grid that the effects among the elements must keep to on a module. */
function gridFor(project: Project, elements: Element[], module: DisplayModule): Size {
  const grids = placedElements(project, { elements })
    .flatMap((element) => (isEffect(element) ? (effectOf(module, element) ?? []) : []))
    .filter(({ wholeGlass }) => !wholeGlass)
    .map(({ grid }) => grid);
  const coarsest = (side: keyof Size): number => grids.reduce((most, grid) => Math.max(most, grid[side]), 1);
  return { width: coarsest('width'), height: coarsest('height') };
}

function mapScreenElements(project: Project, change: (element: Element) => Element): Project {
  const screens = project.screens.map((screen) => ({
    ...screen,
    elements: mapKept(screen.elements, change),
  }));
  return { ...project, screens };
}

/** Pins each ticker that reaches the right edge of the glass, and starts on a glass as wide as `to`, to stretch. */
export function withTickersStretching(project: Project, from: Size, to: Size): Project {
  return mapScreenElements(project, (element) => {
    const isAtEdge = element.kind === 'ticker' && element.x + element.width === from.width;
    return isAtEdge && element.x < to.width && !element.pin?.x ? withPin(element, 'x', 'stretch') : element;
  });
}

/** The design on another module. Elements follow their pins; the others move alike, and keep their sizes. */
export function onModule(project: Project, from: Size, module: DisplayModule, anchor: Anchor): Project {
  const { width, height } = module.profile;
  const growth = growthOf(from, module.profile);
  const everything = project.screens.flatMap(({ elements }) => elements);
  const commonGrid = gridFor(project, everything, module);

  function moved(element: Element): Element {
    const effect = isEffect(element) ? effectOf(module, element) : undefined;
    if (effect?.wholeGlass) return { ...element, x: 0, y: 0, width, height };
    const along = (axis: 'x' | 'y', side: keyof Size): [number, number] => {
      const pin = element.pin?.[axis];
      const [shift, stretch] = followingPin(pin ?? (anchor === 'centre' ? 'middle' : 'start'), growth[side]);
      // What moves to the middle goes by one grid, so that it stays together.
      const unit = (pin === 'end' ? gridFor(project, [element], module) : commonGrid)[side];
      return [Math.trunc(shift / unit) * unit || 0, stretch];
    };
    const [[x, wider], [y, taller]] = [along('x', 'width'), along('y', 'height')];
    const staysAtEdge =
      effect?.endsAtRightEdge && !element.pin?.x && element.x + element.width === from.width;
    return displaced(element, {
      x: staysAtEdge ? Math.max(growth.width, -element.x) : x,
      y,
      width: wider,
      height: taller,
    });
  }

  // Link, baud, parity and options were chosen for the other module. Answers are kept by module.
  const { port, plain, answers } = project.connection;
  return {
    ...mapScreenElements(project, moved),
    module: module.profile.id,
    connection: {
      port: port === 'hid' ? 'virtual' : port,
      ...(plain && { plain }),
      ...(answers && { answers }),
    },
  };
}

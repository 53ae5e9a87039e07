import { LIMITS } from '../base/limits';
import type { DisplayModule } from '../module-contract/display-module';
import { placedElements } from '../project/components';
import { isEffect, type Element } from '../project/elements';
import type { Project } from '../project/project';
import { clamp, type Point, type Size } from '../raster/rect';
import { effectOf } from '../render/screen';

export type Anchor = 'centre' | 'topLeft';

/** How far every screen moves to stay centred: as near as the effects' grids on the new module allow. */
export function centringOffset(project: Project, from: Size, module: DisplayModule): Point {
  const grids = project.screens
    .flatMap((screen) => placedElements(project, screen))
    .flatMap((element) => (isEffect(element) ? (effectOf(module, element) ?? []) : []))
    .filter(({ wholeGlass }) => !wholeGlass)
    .map(({ grid }) => grid);
  const along = (side: keyof Size): number => {
    const unit = grids.reduce((coarsest, grid) => Math.max(coarsest, grid[side]), 1);
    // Towards zero, so that moving there and back again changes nothing.
    return Math.trunc((module.profile[side] - from[side]) / 2 / unit) * unit || 0;
  };
  return { x: along('width'), y: along('height') };
}

function moved(element: Element, offset: Point, from: Size, module: DisplayModule): Element {
  const { width, height } = module.profile;
  if (isEffect(element) && effectOf(module, element)?.wholeGlass)
    return { ...element, x: 0, y: 0, width, height };
  const within = (value: number): number => clamp(value, -LIMITS.extent, LIMITS.extent);
  const [x, y] = [within(element.x + offset.x), within(element.y + offset.y)];
  // A ticker that came in at the right edge still does.
  if (element.kind !== 'ticker' || element.x + element.width !== from.width || x >= width)
    return { ...element, x, y };
  return { ...element, x: Math.max(0, x), y, width: width - Math.max(0, x) };
}

/** The design on another module, with nothing scaled or lost. Components count from their instances, so they stay. */
export function onModule(project: Project, from: Size, module: DisplayModule, anchor: Anchor): Project {
  const offset = anchor === 'centre' ? centringOffset(project, from, module) : { x: 0, y: 0 };
  // Link, baud, parity and options were chosen for the other module. Answers are kept by module.
  const { port, plain, answers } = project.connection;
  return {
    ...project,
    module: module.profile.id,
    connection: {
      port: port === 'hid' ? 'virtual' : port,
      ...(plain && { plain }),
      ...(answers && { answers }),
    },
    screens: project.screens.map((screen) => ({
      ...screen,
      elements: screen.elements.map((element) => moved(element, offset, from, module)),
    })),
  };
}

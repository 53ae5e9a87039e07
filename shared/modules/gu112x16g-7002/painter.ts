import type { Painter } from '../../compile/painter';
import { imageSteps } from './image-steps';

export const painter: Painter = {
  write: (target, area) => imageSteps(target.crop(area), area).map((step) => ({ ...step, area })),
};

import { blankGlass, type Target } from '../../compile/target';
import { Emulator } from '../../emulate/emulator';
import type { Step } from '../../protocol/program';

/**
 * The opening without the steps that would disturb a picture. Nothing if what is left does not ready a module that has
 * just been switched on.
 */
export function setUpSteps({ module, link }: Target): Step[] | undefined {
  const { controls, painter, profile } = module;
  const picture = blankGlass(module);
  for (let x = 0; x < picture.width; x++) picture.set(x, x % picture.height);
  const level = profile.brightnessLevels.find((percent) => percent > 0) ?? 0;
  const drawing = [...controls.brightness(level), ...painter.write(picture, picture.bounds)];
  const glassAfter = (steps: readonly Step[]) => {
    const emulator = new Emulator(module, { link });
    for (const { bytes, rsLow } of link.frame(steps)) emulator.write(bytes, rsLow).drain();
    return emulator.glass();
  };
  const opening = controls.open(link);
  const wanted = glassAfter([...opening, ...drawing]);
  const showsPicture = (...steps: Step[]): boolean => {
    const { dots, brightness } = glassAfter(steps);
    return dots.equals(picture) && brightness === wanted.brightness;
  };
  const kept: Step[] = [];
  for (const step of opening) if (showsPicture(...opening, ...drawing, ...kept, step)) kept.push(step);
  return showsPicture(...kept, ...drawing) ? kept : undefined;
}

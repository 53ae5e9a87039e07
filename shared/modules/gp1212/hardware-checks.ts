import type { HardwareCheck } from '../../module-contract/guide';
import { drawingChecks } from './checks/drawing';
import { glyphChecks } from './checks/glyphs';
import { storedChecks } from './checks/stored';
import type { Gp1212Model } from './models';

export function checksOf(model: Gp1212Model): HardwareCheck[] {
  return [...glyphChecks(model), ...drawingChecks(model), ...storedChecks(model)];
}

import type { UserCharacter } from '../../../module-contract/controls';
import type { Step } from '../../../protocol/program';
import { packArea } from '../../../raster/packing';
import type { Gu7000Model } from '../models';
import { downloadCodesOf, isFutaba } from '../profile';
import { commandsOf } from '.';
import { FIRST_CHARACTER } from '../../noritake/gu-series/commands';
import { SET_SIZE } from './downloads';

/** The set that holds a code. Futaba's are filled in the order of the codes, so that they also work as one table. */
export function setOf(model: Gu7000Model, code: number): number {
  return isFutaba(model) ? 1 + Math.floor((code - FIRST_CHARACTER) / SET_SIZE) : 1;
}

/** The set that is in use at rest: that of the first slots. */
export const restingSetOf = (model: Gu7000Model): number => setOf(model, downloadCodesOf(model)[0] ?? 0);

/** Whether a download may stand in for the built-in character of a code, at rest. */
export function mayBeHidden(model: Gu7000Model, code: number): boolean {
  return setOf(model, code) === restingSetOf(model) && downloadCodesOf(model).includes(code);
}

/** Set 0 turns download characters off. */
export function selectSet(model: Gu7000Model, set: number): Step {
  const { step } = commandsOf(model);
  return isFutaba(model) ? step.useSet({ set }) : step.useDownloads({ on: set > 0 });
}

export function defineDownload(model: Gu7000Model, { code, dots }: UserCharacter): Step {
  const { step } = commandsOf(model);
  const characters = { first: code, glyphs: [packArea(dots, dots.bounds, 'columns')] };
  return isFutaba(model)
    ? step.defineInSet({ set: setOf(model, code), characters })
    : step.defineDownloads({ characters });
}

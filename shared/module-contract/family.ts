import { UserError } from '../base/errors';
import type { Element } from '../project/elements';
import type { Size } from '../raster/rect';
import type { DisplayModule } from './display-module';
import type { Policy } from './evidence';
import type { Profile } from './profile';

/** One row of a family's table: the glass's size in dots, and what else differs between sisters. */
export interface Model extends Size {
  id: string;
  name: string;
  maker: string;
  /** What is special about it, in a line. */
  summary: string;
  /** What its facts rest on: its own datasheet unless given, a sister's and public drivers, or nothing but its family. */
  basis?: 'datasheet' | 'sister' | 'untested';
  /** Other part numbers that mean this row, as they are printed on boards. */
  partNumbers?: readonly string[];
  /** In millimetres. */
  dotSize: Size;
  dotPitch: Size;
}

/** The part of a profile that is its row's own. */
export function identityOf(model: Model): Pick<Profile, keyof Model & keyof Profile> {
  const { id, name, maker, summary, width, height, dotSize, dotPitch } = model;
  return { id, name, maker, summary, width, height, dotSize, dotPitch };
}

/** Modules that share a command set. A family adds columns of its own to `Model`. */
export interface Family<Row extends Model = Model> {
  id: string;
  name: string;
  models: readonly [Row, ...Row[]];
  /**
   * The row for a size that is not listed, and for the `suffix` of its part number where that is known. The size is at
   * least 32x16 and whole bands high; refuse the rest with `limitSize`.
   */
  unlisted?(size: Size, suffix?: string): Omit<Row, 'id' | 'name' | 'basis'>;
  /** Matches what follows the dash in the part numbers of unlisted sizes, in lower case. */
  partSuffix?: RegExp;
  /** The supply, levels and firmware that a suffix spells out. Parts that differ in these must not stand in for each other. */
  describeSuffix?(suffix: string): string;
  /** An element as format versions 1 and 2 showed it, where the family has since begun to heed one of its properties. */
  fromFormat2?(element: Element): Element;
  /** The module uses only the moves that `policy` allows. */
  createModule(model: Row, policy: Policy): DisplayModule;
}

/** Refuses a size beyond the `largest` that a family can address. */
export function limitSize(familyName: string, { width, height }: Size, largest: Size): void {
  if (width <= largest.width && height <= largest.height) return;
  throw new UserError(
    `Glowdot cannot address ${width}x${height} dots on the ${familyName} family.`,
    `Give a size of at most ${largest.width}x${largest.height}.`,
  );
}

/** Makes a part of a module once for each row, so that whatever needs it may simply ask again. */
export function perModel<Row extends Model, Part>(make: (model: Row) => Part): (model: Row) => Part {
  const made = new WeakMap<Row, Part>();
  return (model) => {
    const part = made.get(model) ?? make(model);
    made.set(model, part);
    return part;
  };
}

import { UserError } from '../base/errors';
import type { Family, Model } from '../module-contract/family';
import { BAND, type Size } from '../raster/rect';

/** No module is smaller, and the hardware checks need this much room. */
const SMALLEST: Size = { width: 32, height: 16 };

const dots = ({ width, height }: Size): string => `${width}x${height}`;

export const unlistedId = (family: Family, size: Size): string => `${family.id}-${dots(size)}`;

/** The family and size that an id such as `gu7000-160x80` names. */
export function parseUnlistedId(families: readonly Family[], id: string): [Family, Size] | undefined {
  const [, familyId, width, height] = /^([a-z0-9]+)-(\d{1,6})x(\d{1,6})$/.exec(id) ?? [];
  const family = families.find((each) => each.id === familyId);
  return family && [family, { width: Number(width), height: Number(height) }];
}

/** The family and size that a part number such as `GU160X80E-7900B` implies. */
export function parsePartNumber(families: readonly Family[], text: string): [Family, Size] | undefined {
  const [, width, height, suffix = ''] = /^gu(\d{2,3})x(\d{1,3})[a-z]?[- ]+(\w+)$/.exec(text) ?? [];
  const family = suffix ? families.find(({ partSuffix }) => partSuffix?.test(suffix)) : undefined;
  return family && [family, { width: Number(width), height: Number(height) }];
}

/** A row for a size that no table lists. Throws if the family cannot address it. */
export function unlistedModel(family: Family, { width, height }: Size): Model {
  const size = { width, height };
  if (!family.unlisted) {
    const ids = family.models.map(({ id }) => id).join(', ');
    throw new UserError(`The ${family.name} family comes in its listed sizes only.`, `Choose ${ids}.`);
  }
  if (width < SMALLEST.width || height < SMALLEST.height)
    throw new UserError(`No module is as small as ${dots(size)} dots.`, `Give at least ${dots(SMALLEST)}.`);
  if (height % BAND) {
    throw new UserError(
      `The ${family.name} family is written in bands of ${BAND} rows, so it cannot be ${height} dots high.`,
      `Give a height that is a multiple of ${BAND}.`,
    );
  }
  return {
    ...family.unlisted(size),
    ...size,
    id: unlistedId(family, size),
    name: `${family.name} ${dots(size)} (untested)`,
    summary: 'A size that is not listed. Run the hardware check before you rely on it.',
    basis: 'untested',
    partNumbers: [],
  };
}

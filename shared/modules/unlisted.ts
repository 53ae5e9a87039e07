import { UserError } from '../base/errors';
import type { Family, Model } from '../module-contract/family';
import { BAND, type Size } from '../raster/rect';

/** No module is smaller, and the hardware checks need this much room. */
const SMALLEST: Size = { width: 32, height: 16 };

const dots = ({ width, height }: Size): string => `${width}x${height}`;

/** A module that no table need list. */
export interface Part {
  family: Family;
  size: Size;
  /** What follows the dash in its part number, in lower case, where the family reads anything from that. */
  suffix?: string;
}

export const unlistedId = ({ family, size, suffix }: Part): string =>
  `${family.id}-${dots(size)}${suffix ? `-${suffix}` : ''}`;

function partOf(family: Family, width: string, height: string, suffix?: string): Part {
  const size = { width: Number(width), height: Number(height) };
  return { family, size, suffix: family.describeSuffix && suffix };
}

/** The part that an id such as `gu7000-160x80` or `gu7000-256x64-7003` names. */
export function parseUnlistedId(families: readonly Family[], id: string): Part | undefined {
  const [, familyId, width = '', height = '', suffix] =
    /^([a-z0-9]+)-(\d{1,6})x(\d{1,6})(?:-([a-z0-9]{1,12}))?$/.exec(id) ?? [];
  const family = families.find((each) => each.id === familyId);
  if (!family || (suffix && !family.partSuffix?.test(suffix))) return undefined;
  return partOf(family, width, height, suffix);
}

/** The part that a number such as `GU160X80E-7900B` implies. A mark after the suffix, as in `-7003-01`, is ignored. */
export function parsePartNumber(families: readonly Family[], text: string): Part | undefined {
  const [, width = '', height = '', suffix] =
    /^(?:gu[- ]?)?(\d{2,3}) ?x ?(\d{1,3})(?:[a-z][-_ ]*|[-_ ]+)([a-z0-9]{1,12})(?:[- ].*)?$/.exec(text) ?? [];
  const family = suffix ? families.find(({ partSuffix }) => partSuffix?.test(suffix)) : undefined;
  return family && partOf(family, width, height, suffix);
}

/** What the part number says of supply, levels and firmware. */
export const describePart = ({ family, suffix }: Part): string | undefined =>
  suffix && family.describeSuffix?.(suffix);

/** A row for a part that no table lists. Throws if the family cannot address it. */
export function unlistedModel(part: Part): Model {
  const { family, suffix } = part;
  const { width, height } = part.size;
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
    ...family.unlisted(size, suffix),
    ...size,
    id: unlistedId(part),
    name: `${family.name} ${dots(size)}${suffix ? `-${suffix.toUpperCase()}` : ''} (untested)`,
    summary: 'A size that is not listed. Run the hardware check before you rely on it.',
    basis: 'untested',
    partNumbers: [],
  };
}

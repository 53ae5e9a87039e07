import { UserError } from '@shared/base/errors';
import { FAMILIES, getModule, LISTINGS, ORIGINALS } from '@shared/modules/registry';

/** One module of each family, for tests that are too slow to run on all. */
export const MODULES = ORIGINALS.map(({ model }) => getModule(model.id));

/** Large glass is slow to search, and these differ from a sister in size alone. Their family's own tests try each. */
const OTHER_SIZES = /^gu(256x32|320x32|384x32|128x128|256x128)-3900b$|^gu256x64-3900$/;

export const SISTERS = LISTINGS.slice(ORIGINALS.length)
  .filter(({ model }) => !OTHER_SIZES.test(model.id))
  .map(({ model }) => getModule(model.id));

/** The smallest size, an odd one and a tall one, on each family that can address them. */
export const UNLISTED = FAMILIES.flatMap(({ id }) =>
  ['32x16', '101x24', '160x80'].flatMap((size) => {
    try {
      return getModule(`${id}-${size}`);
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  }),
);

export const EVERY_MODULE = [...MODULES, ...SISTERS, ...UNLISTED];

import { UserError } from '@shared/base/errors';
import { FAMILIES, getModule, LISTINGS, ORIGINALS } from '@shared/modules/registry';

/** One module of each family, for tests that are too slow to run on all. */
export const MODULES = ORIGINALS.map(({ model }) => getModule(model.id));

export const SISTERS = LISTINGS.slice(ORIGINALS.length).map(({ model }) => getModule(model.id));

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

import { impliedBy, LISTINGS, partKey, type Listing } from './registry';

function keysOf({ family, model: { name, partNumbers = [], width, height, maker } }: Listing): string[] {
  return [name, ...partNumbers, `${width}x${height}`, family.name, maker].map(partKey);
}

/**
 * The models that match what was typed: any part of a number as it is printed, or several words. For a part number
 * that is not listed, those of its family and size.
 */
export function searchModels(query: string): Listing[] {
  const matching = (words: string[]): Listing[] =>
    LISTINGS.filter((listing) =>
      words.every((word) => keysOf(listing).some((key) => key.includes(partKey(word)))),
    );
  const [family, size] = impliedBy(query) ?? [];
  const alike = LISTINGS.filter(
    (each) => each.family === family && each.model.width === size?.width && each.model.height === size.height,
  );
  return [matching([query]), matching(query.split(/\s+/))].find(({ length }) => length) ?? alike;
}

import { impliedBy, LISTINGS, partKey, type Listing } from './registry';
import { describePart, type Part } from './unlisted';

function keysOf({ family, model: { name, partNumbers = [], width, height, maker } }: Listing): string[] {
  return [name, ...partNumbers, `${width}x${height}`, family.name, maker].map(partKey);
}

/** The listed models that can stand in for a part: of its family and size, and wired and driven as it is. */
export function modelsLike(part: Part): Listing[] {
  return LISTINGS.filter(({ family, model }) => {
    const own = impliedBy(model.name);
    return (
      family === part.family &&
      model.width === part.size.width &&
      model.height === part.size.height &&
      (!part.suffix || (own && describePart(own)) === describePart(part))
    );
  });
}

/**
 * The models that match what was typed: any part of a number as it is printed, or several words. For a part number
 * that is not listed, those that can stand in for it.
 */
export function searchModels(query: string): Listing[] {
  const matching = (words: string[]): Listing[] =>
    LISTINGS.filter((listing) =>
      words.every((word) => keysOf(listing).some((key) => key.includes(partKey(word)))),
    );
  const whole = matching([query]);
  if (whole.length) return whole;
  // Word by word, "7000" would match every model of the GU-7000 family.
  const part = impliedBy(query);
  return part ? modelsLike(part) : matching(query.split(/\s+/));
}

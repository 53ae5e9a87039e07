import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import { policyOf, type PolicySource } from '../module-contract/evidence';
import type { Family, Model } from '../module-contract/family';
import { gp1212 } from './gp1212';
import { gp1287 } from './gp1287';
import { gu300 } from './gu300';
import { gu3000 } from './gu3000';
import { gu7000 } from './gu7000';
import { gu7806 } from './gu7806';
import { k610 } from './k610';
import { plainOf } from '../module-contract/plain';
import { parsePartNumber, parseUnlistedId, unlistedId, unlistedModel, type Part } from './unlisted';

export interface Listing {
  family: Family;
  model: Model;
}

export const FAMILIES: readonly [Family, ...Family[]] = [gp1212, gu7000, k610, gu7806, gu300, gp1287, gu3000];

/** How far a model's facts can be trusted, in the user's words. */
export const BASIS_LABELS: Readonly<Record<NonNullable<Model['basis']>, string>> = {
  datasheet: 'Own datasheet',
  sister: "Sister's datasheet",
  untested: 'Untested',
};

export const basisOf = ({ basis }: Model): keyof typeof BASIS_LABELS => basis ?? 'datasheet';

/** The first model of each family. */
export const ORIGINALS: readonly Listing[] = FAMILIES.map((family) => ({ family, model: family.models[0] }));

/** Every row of every table, the originals first. */
export const LISTINGS: readonly Listing[] = [
  ...ORIGINALS,
  ...FAMILIES.flatMap((family) => family.models.slice(1).map((model) => ({ family, model }))),
];

/** It gains the unlisted sizes as they are asked for, so that an id always gives the same row. */
const byId = new Map(LISTINGS.map((listing) => [listing.model.id, listing]));

/** Lower case, with the signs that datasheets and keyboards use for the x and the dash made plain. */
const plainSpelling = (text: string): string =>
  text
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replaceAll('×', 'x')
    .replace(/\p{Pd}/gu, '-');

/** A part number without its spaces and dashes, for comparing. */
export const partKey = (text: string): string => plainSpelling(text).replace(/[\s_-]/g, '');

function findUnlisted(id: string): Listing | undefined {
  const named = parseUnlistedId(FAMILIES, id);
  if (!named) return undefined;
  const model = unlistedModel(named);
  const listing = byId.get(model.id) ?? { family: named.family, model };
  byId.set(model.id, listing);
  return listing;
}

/** The part that a number implies, whether or not it is listed. */
export const impliedBy = (partNumber: string): Part | undefined =>
  parsePartNumber(FAMILIES, plainSpelling(partNumber));

/** Takes an id, a part number as it is printed on the board, or a family with a size: `gu7000-160x80`. */
export function getListing(text: string): Listing {
  const found =
    byId.get(text) ??
    LISTINGS.find(({ model: { id, name, partNumbers = [] } }) =>
      [id, name, ...partNumbers].some((known) => partKey(known) === partKey(text)),
    ) ??
    findUnlisted(plainSpelling(text));
  if (found) return found;
  const implied = impliedBy(text);
  const originals = ORIGINALS.map(({ model }) => model.id).join(', ');
  throw new UserError(
    `Glowdot knows no module "${text}".`,
    implied
      ? `Its part number belongs to the ${implied.family.name} family: try the untested size ${unlistedId(implied)}.`
      : `Choose one of ${originals}, or a sister from the module picker or from "glowdot modules".`,
  );
}

const made = new Map<string, DisplayModule>();

/** The module as a connection has set it up, made when it is first needed. The same settings give the same object. */
export function getModule(id: string, connection: PolicySource = {}): DisplayModule {
  const { family, model } = getListing(id);
  const { plain = false, answers, options = [] } = connection;
  const key = JSON.stringify([model.id, plain, answers?.[model.id] ?? {}, options]);
  let module = made.get(key);
  if (!module) {
    const whole = family.createModule(model, policyOf(model.id, connection));
    made.set(key, (module = plain ? plainOf(whole) : whole));
  }
  return module;
}

/** The module that a project is designed for. */
export function moduleOf({
  module,
  connection,
}: {
  module: string;
  connection?: PolicySource;
}): DisplayModule {
  return getModule(module, connection);
}

import { composeMarks } from '../base/marks';
import type { UserCharacter } from '../module-contract/controls';
import type { Profile, UserCharacterBank } from '../module-contract/profile';
import type { Font } from '../project/assets';
import type { Project } from '../project/project';
import { glyphCell, typefaceOf } from '../project/typeface';
import type { Size } from '../raster/rect';
import { codePointsOf, isControl } from './characters';
import { fitsIn, glyphInk } from './glyph-bounds';
import { charactersUsed } from './usage';

export interface FontCharacter {
  /** The id of a project font. */
  font: string;
  codePoint: number;
  /** The designer asked for it, so it keeps its code. Other characters only borrow a slot for the screens. */
  kept: boolean;
}

export interface PlannedCharacter extends UserCharacter, FontCharacter {
  /** Indexes into the profile's banks and into that bank's codes. */
  bank: number;
  slot: number;
}

/** A character that gets no slot. Screens still show it exactly, as plain dots; firmware cannot print it. */
export interface Misfit extends FontCharacter {
  reason: 'full' | 'oversized' | 'undrawn';
}

export interface UserCharacterPlan {
  characters: PlannedCharacter[];
  misfits: Misfit[];
}

export interface Placement {
  bank: UserCharacterBank;
  size: Size;
}

/** A character that could take a slot, and the one that its font has recorded for it. */
export interface Claim extends Omit<PlannedCharacter, 'slot' | 'code'> {
  recorded?: number;
}

/** The smallest user-character size that holds a cell, and its bank. */
export function placementFor(cell: Size, profile: Profile): Placement | undefined {
  return profile.userCharacters
    .flatMap((bank) => bank.sizes.map((size) => ({ bank, size })))
    .filter(({ size }) => size.width >= cell.width && size.height >= cell.height)
    .sort((a, b) => a.size.width * a.size.height - b.size.width * b.size.height)[0];
}

/** The characters under "Also send". */
export function askedFor({ downloadExtra }: Font): number[] {
  return [...new Set(codePointsOf(composeMarks(downloadExtra)))].filter((code) => !isControl(code));
}

/** Sorts some characters of a font into those that could take a slot and those that never could. */
export function claimsOf(
  font: Font,
  codePoints: readonly number[],
  profile: Profile,
): { claims: Claim[]; misfits: Misfit[] } {
  const [claims, misfits]: [Claim[], Misfit[]] = [[], []];
  const placement = font.download && placementFor(font, profile);
  if (!placement) return { claims, misfits };
  const { width, height } = placement.size;
  const bank = profile.userCharacters.indexOf(placement.bank);
  const [asked, recorded] = [new Set(askedFor(font)), new Map(font.slots)];
  for (const codePoint of codePoints) {
    const character = { font: font.id, codePoint, kept: asked.has(codePoint) };
    const glyph = typefaceOf(font).glyph(codePoint);
    // A blank, such as the space, is not worth a slot unless it is asked for.
    if (!character.kept && !(glyph && glyphInk(glyph))) continue;
    if (!glyph) misfits.push({ ...character, reason: 'undrawn' });
    else if (!fitsIn({ x: 0, y: 0, width, height }, glyph))
      misfits.push({ ...character, reason: 'oversized' });
    else {
      const dots = glyphCell(glyph, width, height);
      claims.push({ ...character, bank, dots, recorded: recorded.get(codePoint) });
    }
  }
  return { claims, misfits };
}

/**
 * Adds `wanted` to a plan: first the characters whose recorded slot is free, and then the others, each in the first
 * free slot. Slots that are recorded for other characters are taken last.
 */
function extended(
  before: UserCharacterPlan,
  fonts: readonly Font[],
  wanted: (font: Font) => number[],
  profile: Profile,
): UserCharacterPlan {
  const sorted = fonts.map((font) => claimsOf(font, font.download ? wanted(font) : [], profile));
  const characters = [...before.characters];
  const misfits = [...before.misfits, ...sorted.flatMap((each) => each.misfits)];
  profile.userCharacters.forEach((held, bank) => {
    const free = new Map(held.codes.entries());
    for (const other of characters) if (other.bank === bank) free.delete(other.slot);
    const take = ({ font, codePoint, kept, dots }: Claim, slot = -1): boolean => {
      const code = free.get(slot);
      if (code !== undefined) characters.push({ font, codePoint, kept, dots, bank, slot, code });
      return free.delete(slot);
    };
    const claims = sorted.flatMap((each) => each.claims).filter((claim) => claim.bank === bank);
    const spokenFor = new Set(
      fonts
        .filter((font) => font.download && placementFor(font, profile)?.bank === held)
        .flatMap(({ slots = [] }) => slots.map(([, slot]) => slot)),
    );
    for (const claim of claims.filter((each) => !take(each, each.recorded))) {
      const slots = [...free.keys()];
      if (take(claim, slots.find((slot) => !spokenFor.has(slot)) ?? slots[0])) continue;
      misfits.push({ font: claim.font, codePoint: claim.codePoint, kept: claim.kept, reason: 'full' });
    }
  });
  const rank = ({ font }: FontCharacter): number => fonts.findIndex(({ id }) => id === font);
  return { characters: characters.sort((a, b) => rank(a) - rank(b) || a.slot - b.slot), misfits };
}

function remembered<Source extends object>(
  plan: (source: Source, profile: Profile) => UserCharacterPlan,
): typeof plan {
  const plans = new WeakMap<Source, { profile: Profile; made: UserCharacterPlan }>();
  return (source, profile) => {
    const known = plans.get(source);
    const made = known?.profile === profile ? known.made : plan(source, profile);
    plans.set(source, { profile, made });
    return made;
  };
}

/** The slots of the characters that the designer asked for. No screen has a say in them. */
export const planKeptCharacters = remembered((fonts: readonly Font[], profile) =>
  extended({ characters: [], misfits: [] }, fonts, askedFor, profile),
);

/** The kept characters, and in the slots that they leave, those that the screens show. */
export const planUserCharacters = remembered((project: Project, profile) => {
  const borrowing = (font: Font): number[] => {
    const asked = askedFor(font);
    return charactersUsed(project, font.id, { scrolled: false }).filter((code) => !asked.includes(code));
  };
  return extended(planKeptCharacters(project.fonts, profile), project.fonts, borrowing, profile);
});

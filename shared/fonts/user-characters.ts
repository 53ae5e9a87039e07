import type { UserCharacter } from '../module-contract/controls';
import type { Profile, UserCharacterBank } from '../module-contract/profile';
import type { Font } from '../project/assets';
import type { Project } from '../project/project';
import { glyphCell, typefaceOf } from '../project/typeface';
import { bitmapOf } from '../raster/bitmap';
import { contains, type Size } from '../raster/rect';
import { codePointsOf } from './characters';
import { composeMarks } from './shaping';
import { charactersUsed } from './usage';

export interface FontCharacter {
  /** The id of a project font. */
  font: string;
  codePoint: number;
}

export interface PlannedCharacter extends UserCharacter, FontCharacter {
  /** Indexes into the profile's banks and into that bank's codes. */
  bank: number;
  slot: number;
}

/** What gets no slot is still exact on screens, where it travels as an image; firmware just cannot print it. */
export interface UserCharacterPlan {
  characters: PlannedCharacter[];
  /** The bank was full. */
  overflow: FontCharacter[];
  /** Their dots reach outside the module's cell. */
  oversized: FontCharacter[];
  /** Ids of fonts marked for download whose size no bank holds. */
  unplacedFonts: string[];
}

export interface Placement {
  bank: UserCharacterBank;
  size: Size;
}

/** The smallest user-character size that holds a cell, and its bank. */
export function placementFor(cell: Size, profile: Profile): Placement | undefined {
  return profile.userCharacters
    .flatMap((bank) => bank.sizes.map((size) => ({ bank, size })))
    .filter(({ size }) => size.width >= cell.width && size.height >= cell.height)
    .sort((a, b) => a.size.width * a.size.height - b.size.width * b.size.height)[0];
}

function planFont(plan: UserCharacterPlan, font: Font, project: Project, profile: Profile): void {
  const placement = placementFor(font, profile);
  if (!placement) {
    plan.unplacedFonts.push(font.id);
    return;
  }
  const { size } = placement;
  const bank = profile.userCharacters.indexOf(placement.bank);
  const extra = codePointsOf(composeMarks(font.downloadExtra));
  let slot = plan.characters.filter((character) => character.bank === bank).length;
  for (const codePoint of new Set([...charactersUsed(project, font.id), ...extra])) {
    const glyph = typefaceOf(font).glyph(codePoint);
    const ink = glyph && bitmapOf(glyph.rows).inkBounds();
    // A blank, such as the space, is not worth a slot unless it is asked for.
    if (!glyph || (!ink && !extra.includes(codePoint))) continue;
    const character = { font: font.id, codePoint };
    const dots = glyphCell(glyph, size.width, size.height);
    const code = placement.bank.codes[slot];
    if (ink && !contains(dots.bounds, { ...ink, x: ink.x + glyph.left, y: ink.y + glyph.top })) {
      plan.oversized.push(character);
    } else if (code === undefined) {
      plan.overflow.push(character);
    } else {
      plan.characters.push({ ...character, bank, slot: slot++, code, dots });
    }
  }
}

/** Gives slots font by font: first to the characters that the screens use, then to the font's extra ones. */
export function planUserCharacters(project: Project, profile: Profile): UserCharacterPlan {
  const plan: UserCharacterPlan = { characters: [], overflow: [], oversized: [], unplacedFonts: [] };
  for (const font of project.fonts) if (font.download) planFont(plan, font, project, profile);
  return plan;
}

import type { Profile } from '../module-contract/profile';
import type { Font } from '../project/assets';
import type { Project } from '../project/project';
import { charactersUsed } from './usage';
import { askedFor, claimsOf, planUserCharacters } from './user-characters';

type Slots = NonNullable<Font['slots']>;

export function withSlots(font: Font, slots: Slots): Font {
  if (String(slots) === String(font.slots ?? [])) return font;
  const changed: Font = { ...font, slots };
  if (!slots.length) delete changed.slots;
  return changed;
}

function withFonts(project: Project, change: (font: Font) => Font): Project {
  const fonts = project.fonts.map((font) => (font.download ? change(font) : font));
  return fonts.every((font, at) => font === project.fonts[at]) ? project : { ...project, fonts };
}

/** Writes each character's present slot into its font, so that no later change moves it without need. */
export function withSlotsRecorded(project: Project, profile: Profile): Project {
  if (!project.fonts.some(({ download }) => download)) return project;
  const { characters } = planUserCharacters(project, profile);
  return withFonts(project, (font) => {
    const placed = characters.filter((character) => character.font === font.id);
    const slots = new Map(placed.map(({ codePoint, slot }) => [codePoint, slot]));
    // A kept character's record stands even while it cannot have that slot, which Problems then tells.
    const asked = askedFor(font);
    for (const [codePoint, slot] of font.slots ?? [])
      if (asked.includes(codePoint)) slots.set(codePoint, slot);
    return withSlots(font, [...slots]);
  });
}

/**
 * Firmware relies on the codes that format versions 1 and 2 gave: font by font, to the screens' characters and then
 * to those asked for. Only characters that were asked for and got none now take a slot from the screens.
 */
export function withEarlierSlots(project: Project, profile: Profile): Project {
  const counts = profile.userCharacters.map(() => 0);
  const earlier = withFonts(project, (font) => {
    const asked = askedFor(font);
    const inOrder = [...new Set([...charactersUsed(project, font.id), ...asked])];
    const stillWanted = new Set([...charactersUsed(project, font.id, { scrolled: false }), ...asked]);
    const slots = claimsOf(font, inOrder, profile).claims.flatMap(({ codePoint, bank }): Slots => {
      const slot = counts[bank] ?? 0;
      counts[bank] = slot + 1;
      const hadCode = profile.userCharacters[bank]?.codes[slot] !== undefined;
      return hadCode && stillWanted.has(codePoint) ? [[codePoint, slot]] : [];
    });
    return withSlots(font, slots);
  });
  return withSlotsRecorded(earlier, profile);
}

import { withSlots, withSlotsRecorded } from '../fonts/slot-records';
import { askedFor, planKeptCharacters } from '../fonts/user-characters';
import type { Profile } from '../module-contract/profile';
import type { Font } from '../project/assets';
import type { Project } from '../project/project';

/** Changes what a font downloads. Every character that the change does not name stays in its slot. */
export function withDownload(
  project: Project,
  profile: Profile,
  fontId: string,
  change: (font: Font) => Font,
): Project {
  const before = withSlotsRecorded(project, profile);
  const fonts = before.fonts.map((font) => (font.id === fontId ? change(font) : font));
  return withSlotsRecorded({ ...before, fonts }, profile);
}

export function withKept(font: Font, codePoint: number, kept: boolean): Font {
  const asked = askedFor(font);
  if (asked.includes(codePoint) === kept) return font;
  const wanted = kept ? [...asked, codePoint] : asked.filter((other) => other !== codePoint);
  return { ...font, downloadExtra: String.fromCodePoint(...wanted) };
}

/** Keeps a character in a slot. The font's own character there changes places with it, or else is given up. */
export function withCharacterIn(font: Font, codePoint: number, slot: number): Font {
  const slots = new Map(font.slots);
  const vacated = slots.get(codePoint);
  let changed = withKept(font, codePoint, true);
  for (const [other, held] of slots) {
    if (held !== slot || other === codePoint) continue;
    if (vacated !== undefined) slots.set(other, vacated);
    else if (slots.delete(other)) changed = withKept(changed, other, false);
  }
  return withSlots(changed, [...slots.set(codePoint, slot)]);
}

/** Gives up the slots that a font's kept characters could not have, for those that they got instead. */
export function withPresentSlots(font: Font, fonts: readonly Font[], profile: Profile): Font {
  const present = planKeptCharacters(fonts, profile)
    .characters.filter((character) => character.font === font.id)
    .map(({ codePoint, slot }): [number, number] => [codePoint, slot]);
  return withSlots(font, [...new Map([...(font.slots ?? []), ...present])]);
}

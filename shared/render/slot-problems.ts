import { hex } from '../base/bytes';
import { shapedCodes } from '../fonts/shaping';
import {
  placementFor,
  planKeptCharacters,
  planUserCharacters,
  type FontCharacter,
  type Misfit,
} from '../fonts/user-characters';
import type { Profile } from '../module-contract/profile';
import type { Font } from '../project/assets';
import type { Element } from '../project/elements';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import type { ProjectAssets } from './assets';
import { fontText, listCharacters, type Fault } from './element-problems';

const listed = (characters: readonly FontCharacter[]): string =>
  listCharacters(characters.map(({ codePoint }) => String.fromCodePoint(codePoint)));

/** A sentence for each reason that some of `misfits` have. */
function explain(
  misfits: readonly Misfit[],
  sentences: Partial<Record<Misfit['reason'], (characters: string) => string>>,
): string[] {
  return Object.entries(sentences).flatMap(([reason, sentence]) => {
    const found = misfits.filter((misfit) => misfit.reason === reason);
    return found.length ? sentence(listed(found)) : [];
  });
}

/** The element shows characters of a downloaded font that get no slot. */
export function slotFaults(
  element: Element,
  project: Project,
  assets: ProjectAssets,
  profile: Profile,
): Fault[] {
  const shown = element.kind === 'ticker' ? undefined : fontText(element, assets);
  if (!shown || !project.fonts.some(({ id, download }) => download && id === shown.font)) return [];
  const typeface = assets.typeface(shown.font);
  const drawn = typeface ? shapedCodes(shown.text, typeface) : [];
  const misfits = planUserCharacters(project, profile).misfits.filter(
    ({ font, codePoint, kept }) => !kept && font === shown.font && drawn.includes(codePoint),
  );
  return explain(misfits, {
    full: (characters) =>
      `needs more download characters than the ${profile.name} has slots for: ${characters}. They are sent as plain dots; put any that firmware must print under "Also send" in Fonts.`,
    oversized: (characters) =>
      `has characters whose dots reach outside a user character: ${characters}. They are sent as plain dots; move the dots into the cell if firmware must print them.`,
  }).map((predicate) => ['warning', predicate]);
}

function fontMessages(font: Font, fonts: readonly Font[], profile: Profile): string[] {
  const placement = placementFor(font, profile);
  const subject = `The font "${font.name}"`;
  if (!placement) {
    return [
      `${subject} is marked for download, but the ${profile.name} has no user characters that hold ${font.width}x${font.height} dots. Firmware cannot print it: make its cell smaller, or turn the download off.`,
    ];
  }
  const { characters, misfits } = planKeptCharacters(fonts, profile);
  const { width, height } = placement.size;
  const recorded = new Map(font.slots);
  const moved = characters.filter(
    ({ font: id, codePoint, slot }) => id === font.id && (recorded.get(codePoint) ?? slot) !== slot,
  );
  return [
    ...explain(
      misfits.filter((misfit) => misfit.font === font.id),
      {
        full: (list) =>
          `${subject} asks for more than the ${placement.bank.codes.length} slots of the ${profile.name}, so firmware cannot print ${list}. Take some characters out of "Also send".`,
        oversized: (list) =>
          `${subject} has dots outside the module's ${width}x${height} cell, so firmware cannot print ${list}. Move the dots into the cell.`,
        undrawn: (list) =>
          `${subject} has no glyph for ${list}, which "Also send" asks for. Draw it, or take it out of the list.`,
      },
    ),
    ...moved.map(
      (character) =>
        `${subject} cannot have its slot for ${listed([character])}, whose code is now ${hex(character.code)}h. Settle its code in Fonts, and export the firmware again.`,
    ),
  ];
}

/** What the designer asked to have in the module, and will not get. */
export function downloadProblems({ fonts }: Project, profile: Profile): Problem[] {
  return fonts
    .filter(({ download }) => download)
    .flatMap((font) =>
      fontMessages(font, fonts, profile).map((message): Problem => ({
        severity: 'warning',
        message,
        font: font.id,
      })),
    );
}

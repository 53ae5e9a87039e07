import { Emulator } from '../emulate/emulator';
import { placementFor, planUserCharacters } from '../fonts/user-characters';
import { getLink, type DisplayModule } from '../module-contract/display-module';
import type { Assets } from '../module-contract/effects';
import type { Profile, RomFont } from '../module-contract/profile';
import type { Font } from '../project/assets';
import { elementSchema, isEffect } from '../project/elements';
import type { Project } from '../project/project';
import type { Bitmap } from '../raster/bitmap';
import { BAND } from '../raster/rect';
import { assetsOf } from '../render/assets';
import { defineCharacters } from './scene';
import { blankGlass } from './target';
import { sendProgram } from './timing';

/** The module's fonts whose cells print a font's user characters: one for each pitch, the widest first. */
export function pitchesFor(font: Font, profile: Profile): RomFont[] {
  const height = Math.ceil((placementFor(font, profile)?.size.height ?? 0) / BAND) * BAND;
  return profile.romFonts
    .filter(({ cell }) => cell.height === height)
    .filter(({ cell }, at, all) => all.findIndex((other) => other.cell.width === cell.width) === at)
    .sort((a, b) => b.cell.width - a.cell.width);
}

/**
 * What the emulator shows when firmware prints a line by its codes: the font's user characters where they have one,
 * and the module's own characters for the rest.
 */
export function firmwareLine(
  project: Project,
  module: DisplayModule,
  font: Font,
  text: string,
  romFont: string,
): Bitmap {
  const { profile, effects, controls } = module;
  const glass = blankGlass(module);
  const characters = planUserCharacters(project, profile).characters.filter((each) => each.font === font.id);
  const assets: Assets = { ...assetsOf(project), fill: (words) => words, keptCharacters: () => characters };
  // A module that has a text mode prints user characters only there.
  const kind = effects.kinds.characterScreen ? 'characterScreen' : 'moduleText';
  const line = [
    elementSchema.parse({ kind, id: 'line', ...glass.bounds, text, romFont, userCharacters: true }),
  ];
  const link = getLink(module);
  const emulator = new Emulator(module, { link });
  sendProgram(emulator, link, [
    ...controls.open(link),
    ...defineCharacters(module, characters),
    ...effects.compile(line.filter(isEffect), glass, assets, characters).start,
  ]);
  return emulator.drain().glass().dots;
}

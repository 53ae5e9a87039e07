import { BUNDLED_FONTS, UNIFONT_NOTICE } from '../../fonts/bundled';
import { planUserCharacters } from '../../fonts/user-characters';
import { placedElements } from '../../project/components';
import { isEffect, type Element } from '../../project/elements';
import { inLanguage, languageCodes } from '../../project/languages';
import type { Project, Screen } from '../../project/project';
import { withId } from '../../project/references';
import type { Writer } from './writer';

export interface FontNotice {
  name: string;
  notice: string;
}

const STAND_IN: FontNotice = {
  name: 'Stand-in',
  notice: `Drawn in place of the module's own fonts. For box drawing, and at sizes above 8 dots: ${UNIFONT_NOTICE}`,
};

function elementsShown(project: Project, screens: readonly Screen[]): Element[] {
  const ids = new Set(screens.map(({ id }) => id));
  return languageCodes(project)
    .map((code) => inLanguage(project, code))
    .flatMap((shown) =>
      shown.screens.flatMap((screen) => (ids.has(screen.id) ? placedElements(shown, screen) : [])),
    )
    .filter(({ hidden }) => !hidden);
}

/** The fonts that count are those that screens use in any language, those that are downloaded, and their fallbacks. */
export function fontNotices({ project, target, features }: Writer, screens: readonly Screen[]): FontNotice[] {
  const elements = elementsShown(project, screens);
  const ids = new Set([
    ...elements.flatMap((element) => ('font' in element && element.font) || []),
    ...planUserCharacters(project, target.module.profile).characters.map(({ font }) => font),
  ]);
  const fallbacks = new Map(Object.entries(project.fallbackFonts));
  // A set's loop visits what is added meanwhile, and so follows a chain to its end.
  for (const id of ids) ids.add(fallbacks.get(id) ?? id);
  const fonts = [...ids].flatMap((id) => withId(project.fonts, id) ?? BUNDLED_FONTS.get(id) ?? []);
  const drawsStandIn =
    (features.has('STILLS') || target.module.plain) &&
    elements.some((element) => isEffect(element) && 'text' in element);
  return [...fonts, ...(drawsStandIn ? [STAND_IN] : [])].filter(({ notice }) => notice.trim());
}

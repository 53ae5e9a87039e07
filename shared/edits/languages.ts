// These change the project that they are given, which in the window is a draft.
import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { usualDecimal } from '../fonts/decimal-marks';
import { languageCodes, sameLanguage } from '../project/languages';
import { layoutOf, withLayout } from '../project/layouts';
import type { Project } from '../project/project';
import type { TextEntry } from '../project/text-entries';
import { languageCode, type Translations } from '../project/values';

function checkNewCode(project: Project, code: string): void {
  if (!languageCode.safeParse(code).success)
    throw new UserError(`"${code}" is not a language code.`, 'Give one such as de, ja or pt-BR.');
  if (languageCodes(project).some((other) => sameLanguage(other, code)))
    throw new UserError(`The project already has the language "${code}".`, 'Choose another.');
}

export function addLanguage(project: Project, code: string): void {
  checkNewCode(project, code);
  if (project.languages.length >= LIMITS.languages)
    throw new UserError(`A project holds at most ${LIMITS.languages} languages.`, 'Remove one first.');
  project.languages.push({ code, fonts: {}, decimal: usualDecimal(code) });
}

function translatedThings({ screens, components, fields }: Project): { translations?: Translations }[] {
  const elements = [...screens, ...components].flatMap((holder) => holder.elements);
  const overrides = elements.flatMap((element) =>
    element.kind === 'instance' ? Object.values(element.overrides) : [],
  );
  const options = fields.flatMap((field) => (field.type === 'choice' ? field.options : []));
  return [...elements, ...overrides, ...fields, ...options].flatMap((thing) =>
    'translations' in thing ? thing : [],
  );
}

/** Gives a language another code; without one, removes it and its translations. */
function recode(project: Project, code: string, changed: string | undefined): void {
  for (const thing of translatedThings(project)) {
    const kept = Object.entries(thing.translations ?? {}).flatMap(([language, list]) => {
      if (language !== code) return [[language, list] as const];
      return changed === undefined ? [] : [[changed, list] as const];
    });
    if (kept.length) thing.translations = Object.fromEntries(kept);
    else delete thing.translations;
  }
  for (const { elements } of [...project.screens, ...project.components]) {
    for (const [at, element] of elements.entries()) {
      const layout = layoutOf(element, code);
      if (!layout) continue;
      const without = withLayout(element, code, undefined);
      elements[at] = changed === undefined ? without : withLayout(without, changed, layout);
    }
  }
  for (const rule of project.rules) {
    rule.actions = rule.actions.flatMap((action) => {
      if (action.kind !== 'language' || action.language !== code) return action;
      return changed === undefined ? [] : { ...action, language: changed };
    });
  }
  if (project.startLanguage === code) project.startLanguage = changed;
}

export function removeLanguage(project: Project, code: string): void {
  project.languages = project.languages.filter((language) => language.code !== code);
  recode(project, code, undefined);
}

export function changeLanguageCode(project: Project, code: string, changed: string): void {
  checkNewCode(project, changed);
  if (project.sourceLanguage === code) project.sourceLanguage = changed;
  for (const language of project.languages) if (language.code === code) language.code = changed;
  recode(project, code, changed);
}

/** Rewrites a source text, which leaves its translations outdated. */
export function putSource(project: Project, { owner, index }: TextEntry, text: string): void {
  const holder = owner.path.reduce<object>((at, key) => Reflect.get(at, key), project);
  const short = text.slice(0, LIMITS.nameLength);
  if ('items' in holder) Reflect.set(holder.items as string[], index, short);
  else if ('texts' in holder) Reflect.set(holder.texts as string[], index, text);
  else if ('text' in holder) holder.text = text;
  else Reflect.set(holder, 'label' in holder ? 'label' : index ? 'whenFalse' : 'whenTrue', short);
}

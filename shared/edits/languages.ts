// These change the project that they are given, which in the window is a draft.
import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { usualDecimal } from '../fonts/decimal-marks';
import { languageCodes, sameLanguage } from '../project/languages';
import type { Project } from '../project/project';
import { rewritten } from '../project/references';
import { ROW_TEXTS } from '../project/settings-rows';
import type { TextEntry } from '../project/text-entries';
import { languageCode, type DecimalMark } from '../project/values';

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

export function setDecimal(project: Project, code: string, mark: DecimalMark): void {
  const language = project.languages.find((each) => each.code === code);
  if (language) language.decimal = mark;
  else project.sourceDecimal = mark;
}

export function changeLanguageCode(project: Project, code: string, changed: string): void {
  checkNewCode(project, changed);
  const recoded = (each: string): string => (each === code ? changed : each);
  Object.assign(
    project,
    rewritten(project, { id: ({ kind, id }) => (kind === 'language' ? recoded(id) : id) }),
  );
  project.sourceLanguage = recoded(project.sourceLanguage);
  for (const language of project.languages) language.code = recoded(language.code);
}

/** Rewrites a source text, which leaves its translations outdated. */
export function putSource(project: Project, { owner, index }: TextEntry, text: string): void {
  const holder = owner.path.reduce<object>((at, key) => Reflect.get(at, key), project);
  const short = text.slice(0, LIMITS.nameLength);
  if ('items' in holder) Reflect.set(holder.items as string[], index, short);
  else if ('does' in holder) Reflect.set(holder, ROW_TEXTS[index] ?? 'label', short);
  else if ('texts' in holder) Reflect.set(holder.texts as string[], index, text);
  else if ('text' in holder) holder.text = text;
  else Reflect.set(holder, 'label' in holder ? 'label' : index ? 'whenFalse' : 'whenTrue', short);
}

import { LIMITS } from '../base/limits';
import type { Field } from '../project/assets';
import { splitPlaces } from '../project/fields';
import { languageCodes } from '../project/languages';
import type { Project } from '../project/project';
import { putTranslations, textEntries, translationOf, type TextEntry } from '../project/text-entries';
import { putSource } from './languages';

export interface Search {
  query: string;
  replacement: string;
  matchCase: boolean;
  /** Every language unless given. */
  language?: string;
}

export interface Match {
  entry: TextEntry;
  language: string;
  text: string;
  /** The text once it is replaced. */
  replaced: string;
}

/** `{field}` places are found and replaced only by a query with a brace in it, so that a word does not break them. */
function replacedIn(
  text: string,
  { query, replacement, matchCase }: Search,
  fields: readonly Field[],
): string | undefined {
  const pattern = new RegExp(query.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'), matchCase ? 'gu' : 'giu');
  const parts = splitPlaces(text, /[{}]/.test(query) ? [] : fields);
  if (!parts.some((part) => typeof part === 'string' && part.search(pattern) >= 0)) return undefined;
  return parts
    .map((part) => (typeof part === 'string' ? part.replace(pattern, () => replacement) : `{${part.name}}`))
    .join('')
    .slice(0, LIMITS.textLength);
}

/** In the texts of screens, components, instances and fields, and in their translations. */
export function findTexts(project: Project, search: Search): Match[] {
  if (!search.query) return [];
  const codes = languageCodes(project).filter((code) => code === (search.language ?? code));
  return textEntries(project).flatMap((entry) =>
    codes.flatMap((language) => {
      const text = language === project.sourceLanguage ? entry.source : translationOf(entry, language)?.text;
      const replaced = text && replacedIn(text, search, project.fields);
      return text && replaced !== undefined ? { entry, language, text, replaced } : [];
    }),
  );
}

/** Changes a draft. A translation is left outdated if its source is replaced and it is not. */
export function replaceTexts(draft: Project, matches: readonly Match[]): void {
  const sources = new Map(
    matches
      .filter(({ language }) => language === draft.sourceLanguage)
      .map((match) => [match.entry, match.replaced]),
  );
  for (const [entry, text] of sources) putSource(draft, entry, text);
  const changes = matches.flatMap(({ entry, language, replaced }) => {
    const old = language === draft.sourceLanguage ? undefined : translationOf(entry, language);
    if (!old) return [];
    const source = old.source === entry.source ? (sources.get(entry) ?? old.source) : old.source;
    return { entry, language, translation: { source, text: replaced } };
  });
  putTranslations(draft, changes);
}

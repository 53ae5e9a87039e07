// The language that a file names, by a code or in words, and which of the project's that is.
import { lazy } from '@shared/base/lazy';
import { sameLanguage } from '@shared/project/languages';
import { languageCode } from '@shared/project/values';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
/** What can have a name. The varieties are those whose names are not "Language (Region)". */
const NAMED = {
  language: [
    ...PAIRS,
    ...'fil yue zh-Hans zh-Hant pt-BR pt-PT en-US en-GB fr-CA es-MX es-419 de-AT de-CH nl-BE'.split(' '),
  ],
  region: [...PAIRS.map((pair) => pair.toUpperCase()), '419'],
  script: ['Hans', 'Hant', 'Latn', 'Cyrl'],
};

const FILLER = /\b(?:translations?|target)\b/gi;

const folded = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function localeOf(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** "pt_br" and "pt_BR.UTF-8" are "pt-BR". */
export function canonicalCode(given: string): string | undefined {
  const code = given
    .trim()
    .replace(/\.[\w-]+/, '')
    .replace('@latin', '-Latn')
    .replace(/^(\w+?)(_\w+)(-Latn)$/, '$1$3$2');
  if (!languageCode.safeParse(code).success) return undefined;
  return localeOf(code)?.baseName ?? code.replaceAll('_', '-');
}

const indexes = new Map<string, Map<string, string>>();

/** The language, region or script that one of the `spoken` languages calls so. */
function named(type: keyof typeof NAMED, name: string, spoken: readonly string[]): string | undefined {
  for (const code of spoken) {
    let index = indexes.get(`${type} ${code}`);
    if (!index) {
      const names = new Intl.DisplayNames([localeOf(code)?.baseName ?? 'en', 'en'], {
        type,
        fallback: 'none',
      });
      index = new Map(NAMED[type].map((each) => [folded(names.of(each) ?? ''), each]));
      indexes.set(`${type} ${code}`, index);
    }
    const found = name && index.get(folded(name));
    if (found) return found;
  }
  return undefined;
}

const isInUse = (code: string): boolean => Intl.DateTimeFormat.supportedLocalesOf(code).length > 0;

/** "Deutsch", "français" */
const ownNames = lazy(
  () =>
    new Map(
      NAMED.language
        .filter(isInUse)
        .map((code) => [folded(new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? ''), code]),
    ),
);

function languageNamed(name: string, known: readonly string[]): string | undefined {
  const code = named('language', name, ['en', ...known]) ?? ownNames().get(folded(name));
  return code && canonicalCode(code);
}

/** Words such as "ref" and "px" are no codes. */
function languageCoded(word: string): string | undefined {
  const code = canonicalCode(word);
  const language = code && localeOf(code)?.language;
  return language && isInUse(language) ? code : undefined;
}

const isRegion = (word: string): boolean =>
  /^([a-z]{2}|\d{3})$/i.test(word) &&
  new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(word.toUpperCase()) !== undefined;

/** What a further word makes of a language: "BR", "Brazil" and "pt-BR" make Portuguese pt-BR. */
function qualified(code: string, word: string): string {
  const locale = localeOf(code);
  if (!locale || sameLanguage(word, locale.language)) return code;
  const spoken = ['en', locale.language];
  const script = named('script', word, spoken);
  const region = isRegion(word) ? word : named('region', word, spoken);
  if (script || region) return new Intl.Locale(locale, { script, region }).baseName;
  return languageCoded(word) ?? code;
}

/** The project's language for a country's code that is no language's, as in "JP" and "CZ". */
function spokenIn(word: string, known: readonly string[]): string | undefined {
  const usual = isRegion(word) && !languageCoded(word) && localeOf(`und-${word}`)?.maximize().baseName;
  return usual ? known.find((code) => areVarieties(code, usual)) : undefined;
}

/** "Portuguese BR" and "Chinese Simplified" are a name and what qualifies it; "French comments" is neither. */
function wordsOf(part: string, known: readonly string[]): string[] {
  const [, name = '', rest = ''] = /^(\S+?)[ _-](.+)$/.exec(part) ?? [];
  const code = name && !languageNamed(part, known) && languageNamed(name, known);
  return code && (sameLanguage(rest, code) || qualified(code, rest) !== code) ? [name, rest] : [part];
}

/** "de", "de_DE", "French", "Deutsch", "German (de)", "Portuguese (BR)", "Target [pt-BR]" */
export function languageOfHeading(heading: string, known: readonly string[]): string | undefined {
  const whole = heading.trim();
  const own = known.find((code) => sameLanguage(code, whole));
  if (own) return own;
  if (/^[a-z]{2}([-_]|$)/i.test(whole) && canonicalCode(whole))
    return spokenIn(whole, known) ?? canonicalCode(whole);
  const words = whole
    .replace(FILLER, '')
    .split(/\s*[()[\]（）,:/]\s*|\s+[-–]\s+/)
    .flatMap((part) => wordsOf(part.trim(), known))
    .filter(Boolean);
  const ownWord = known.find((code) => words.some((word) => word === code));
  const byName = words.map((word) => languageNamed(word, known));
  const codes = byName.some(Boolean) ? byName : words.map(languageCoded);
  const at = codes.findIndex(Boolean);
  const code = codes[at];
  return code ? words.filter((_, other) => other !== at).reduce(qualified, code) : ownWord;
}

/** Whether two codes are of one language in one script. */
export function areVarieties(one: string, other: string): boolean {
  const [a, b] = [localeOf(one)?.maximize(), localeOf(other)?.maximize()];
  return a !== undefined && a.language === b?.language && a.script === b.script;
}

/** "de" stands for "de-DE", and "zh-CN" for "zh-Hans". Plain "pt" is used for either country, so it stands for neither. */
function isUsualForm(given: string, own: string): boolean {
  const [a, b] = [localeOf(given), localeOf(own)];
  return areVarieties(given, own) && a?.maximize().region === b?.maximize().region && b?.baseName !== 'pt';
}

/**
 * The project's code for each of a file's languages, or else the file's own. Two of the file's never become one, and
 * nor does a variety such as de-CH overwrite plain de.
 */
export function matchLanguages(given: readonly string[], known: readonly string[]): string[] {
  const matched = given.map((code) => known.find((own) => sameLanguage(own, code)));
  const namesNoRegion = (code: string, own: string): boolean =>
    areVarieties(code, own) && !localeOf(code)?.region;
  for (const fits of [isUsualForm, namesNoRegion]) {
    given.forEach((code, at) => {
      const free = matched[at] ? [] : known.filter((own) => fits(code, own));
      if (free.length === 1 && !matched.includes(free[0])) matched[at] = free[0];
    });
  }
  return given.map((code, at) => matched[at] ?? code);
}

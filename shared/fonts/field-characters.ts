// The characters that a text field can hold, which are all that exported code has glyphs for.
import { composeMarks } from '../base/marks';
import { LIMITS } from '../base/limits';
import { ASCII, readCharacterList, type CodeRange } from '../project/character-list';
import type { WordedField } from '../project/fields';
import type { Project } from '../project/project';
import { typefaceOf } from '../project/typeface';
import { codePointsOf, isControl } from './characters';
import { ALPHABETS } from './generated/alphabets';

export interface ListedCharacters {
  /** Each once. */
  characters: string;
  /** The list names more than the limit, and the rest is left out. */
  isCut: boolean;
}

/** Every field holds these unasked: no-break spaces, the soft hyphen, the zero-width space and the joiners. */
const BREAK_CONTROLS = '\u00a0\u2007\u202f\u00ad\u200b\u2060\ufeff';

const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

function* codesListed(text: string): Generator<number> {
  const { ranges, sets, literal } = readCharacterList(text);
  // Both as they are typed and composed, since a mark may be listed for its own sake.
  yield* codePointsOf(literal + composeMarks(literal));
  for (const { ideographsOf } of sets) {
    const letters = ALPHABETS.find(([code]) => code === ideographsOf)?.[1] ?? '';
    yield* codePointsOf(letters.replace(/[^\u4e00-\u9fff]/gu, ''));
  }
  const all: CodeRange[] = text ? ranges : [ASCII];
  for (const [first, last] of all) {
    for (let code = first; code <= last; code++) if (!isControl(code) && !isSurrogate(code)) yield code;
  }
}

const known = new WeakMap<WordedField, ListedCharacters>();

export function listedCharacters(field: WordedField): ListedCharacters {
  const cached = known.get(field);
  if (cached) return cached;
  const codes = new Set<number>();
  for (const code of codesListed(field.characters)) if (codes.add(code).size > LIMITS.fieldCharacters) break;
  const kept = [...codes].slice(0, LIMITS.fieldCharacters);
  const listed = { characters: String.fromCodePoint(...kept), isCut: kept.length < codes.size };
  known.set(field, listed);
  return listed;
}

/** A font that has a letter and its mark, but not the two as one character, draws them apart. */
function isDrawnApart({ fonts }: Project, parts: string): boolean {
  return fonts.map(typefaceOf).some((font) => {
    const hasAll = (text: string): boolean => codePointsOf(text).every((code) => font.glyph(code));
    return hasAll(parts) && !hasAll(composeMarks(parts));
  });
}

/** One of the project's own values for a text field, in the characters that the editor draws for it. */
export function heldText(project: Project, text: string): string {
  return text.replace(/[^][\p{M}\u1160-\u11ff]+/gu, (parts) =>
    isDrawnApart(project, parts) ? parts : composeMarks(parts),
  );
}

/** What a text field lists, and what the project gives it or compares it with. */
function ownCharacters(project: Project, field: WordedField): string {
  const { screens, components, rules, sequences } = project;
  const conditions = [
    ...[...screens, ...components].flatMap(({ elements }) =>
      elements.flatMap(({ visibleWhen, blinking }) => [visibleWhen, blinking?.when]),
    ),
    ...screens.map(({ popup }) => popup?.while),
    ...rules.flatMap((rule) => [...rule.conditions, ...rule.actions]),
  ];
  const given = [
    ...conditions.map((user) => (user && 'value' in user && user.field === field.id ? user.value : '')),
    ...sequences.flatMap(({ steps }) =>
      steps.map(({ show }) => (show.kind === 'screen' ? show.values[field.id] : '')),
    ),
  ];
  const texts = [field.sample, ...given].flat().map((text) => heldText(project, String(text ?? '')));
  return listedCharacters(field).characters + texts.join('') + BREAK_CONTROLS;
}

/** Every character that a text field can come to hold: its own, and those of the fields that rules copy to it. */
export function heldCharacters(project: Project, field: WordedField): string {
  const copies = project.rules.flatMap(({ actions }) => actions.filter((action) => action.kind === 'copy'));
  const sources = new Set([field]);
  for (const { id } of sources) {
    for (const copy of copies) {
      const from = copy.field === id && project.fields.find((other) => other.id === copy.from);
      if (from && from.type === 'text') sources.add(from);
    }
  }
  return [...sources].map((source) => ownCharacters(project, source)).join('');
}

/** The pairs that make up a character: a letter, which may have marks already, and one more mark. */
function pairsOf(character: string): string[] {
  const parts = [...character.normalize('NFD')];
  return parts.flatMap((mark, at) => {
    const letter = parts
      .filter((_, other) => other !== at)
      .join('')
      .normalize('NFC');
    const pair = letter + mark;
    return at && pair.length === 2 && character.length === 1 && pair.normalize('NFC') === character
      ? pair
      : [];
  });
}

/** By each pair of a letter and a mark that exported code joins, what it becomes. They lead to all of `characters`. */
export function compositionsOf(characters: Iterable<string>): Map<string, string> {
  const compositions = new Map<string, string>();
  const reached = new Set(characters);
  for (const character of reached) {
    for (const pair of pairsOf(character)) {
      compositions.set(pair, character);
      reached.add(pair.charAt(0));
    }
  }
  return compositions;
}

// A time or a date is shown as literals, numbers and names, in its language's order. So no runtime knows a language.
import { lazy } from '../base/lazy';
import type { Field } from './assets';
import { UNITS, type Unit } from './calendar';
import { CALENDARS } from './generated/calendars';

type NumberField = Extract<Field, { type: 'number' }>;

/** One part of a time or a date, as a number or a choice whose value follows from that field's. */
export type Piece = Extract<Field, { type: 'number' | 'choice' }> & {
  piece: { of: NumberField; unit: Unit };
};

export const isPiece = (field: Field): field is Piece => 'piece' in field;

type Spelling = Readonly<Record<string, string | undefined>>;

const spellings = lazy(() => new Map(Object.entries<Spelling>(JSON.parse(CALENDARS))));

function spellingOf(language: string): Spelling {
  const tags = language.toLowerCase().split(/[-_]/);
  const codes = ['en', ...tags.map((_, at) => tags.slice(0, at + 1).join('-'))];
  return Object.assign({}, ...codes.map((code) => spellings().get(code)));
}

/** By CLDR's pattern letters. */
const LETTERS: Readonly<Record<string, Unit | undefined>> = {
  ...{ H: 'hour', h: 'hourFrom1', K: 'hourFrom0', a: 'half', B: 'half', m: 'minute', s: 'second' },
  ...{ y: 'year', M: 'month', L: 'month', d: 'day', E: 'weekday', c: 'weekday' },
};

function pieceOf(of: NumberField, symbol: string, spelling: Spelling): string | Piece {
  const names = spelling[symbol]?.split('|');
  const plain = symbol === 'yy' ? 'shortYear' : LETTERS[symbol.charAt(0)];
  if (!plain) return names?.[0] ?? '';
  const unit = names && plain === 'month' ? 'monthName' : plain;
  const own = { id: `${of.id}\n${symbol}`, name: of.name, piece: { of, unit } };
  if (names) {
    const options = names.map((label, at) => ({ id: String(at), name: label, label }));
    return { ...own, type: 'choice', sample: '0', options };
  }
  const { min, max } = UNITS[unit];
  const width = symbol.length > 1 ? symbol.length : 0;
  return { ...own, type: 'number', sample: min, min, max, width, pad: 'zero', decimals: 0, plusSign: false };
}

function piecesIn(field: NumberField, language: string): (string | Piece)[] {
  const spelling = spellingOf(language);
  const style =
    field.format === 'date'
      ? (field.dateStyle ?? 'medium')
      : `${field.seconds ? 'seconds' : 'time'}${field.hours ?? ''}`;
  const tokens = spelling[style]?.match(/'(?:[^']|'')*'|([a-z])\1*|[^a-z']+/gi) ?? [];
  return tokens.map((token) => {
    if (/^[a-z]/i.test(token)) return pieceOf(field, token, spelling);
    return token === "''" ? "'" : token.replace(/^'|'$/g, '').replaceAll("''", "'");
  });
}

const known = new WeakMap<Field, Map<string, (string | Piece)[]>>();

/** What stands in a field's place in a text: the pieces of a time or a date, or else the field itself. */
export function piecesOf(field: Field, language = 'en'): (string | Field)[] {
  if (field.type !== 'number' || (field.format !== 'time' && field.format !== 'date')) return [field];
  const byLanguage = known.get(field) ?? new Map<string, (string | Piece)[]>();
  const pieces = byLanguage.get(language) ?? piecesIn(field, language);
  known.set(field, byLanguage.set(language, pieces));
  return pieces;
}

// The text of a source or a target, without what translation tools wrap around it and put in the place of its fields.
import { descendantsOf, parseXml, textIn, XmlError, type XmlElement } from './xml';

/** What is known of the unit that a text is in. */
export interface UnitContext {
  unit: XmlElement;
  /** The project's text for its key. */
  source: string | undefined;
  preservesSpace: boolean;
}

/** An inline code, and what the file says that it stands for. */
interface Code {
  id: string;
  guess: string;
}

type Piece = string | Code;

const PLACEHOLDERS = ['x', 'ph'];
/** These open and close formatting, which the glass does not have. */
const PAIRED_CODES = ['bx', 'ex', 'bpt', 'ept', 'it', 'sc', 'ec'];
const PLACE = /\{[^{}\n]+\}/g;
const PLACE_OR_BREAK = new RegExp(`${PLACE.source}|\\n`, 'g');
const ESCAPED_CODE = /<(?:x|ph|g|pc|mrk|[be]x|[be]pt|[se]c|mq:\w+)\s[^<>]*=[^<>]*>/;
const HTML_FORMATTING = /<\/?(?:[biup]|em|strong|span|font|div|su[bp])(?:\s[^<>]*)?>/g;
const HTML_BREAK = /<br\s*\/?>/g;
const ENTITY = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{2,5}|x[\da-f]{2,4}));/gi;
const NAMED_ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};
const LINE_BREAK = /^(?:lb|x-lb|x-br|xlf:lb|\\n|\n|<br\s*\/?>)$/i;
const INDENTATION = /[ \t]*\n\s*[ \t]/g;
/** XML cannot hold this character, so it can stand for indentation until the whole text is known. */
const INDENT = '\0';
const UNSPACED = '[\\p{sc=Han}\\p{scx=Hiragana}\\p{scx=Katakana}]';
const INDENT_IN_UNSPACED = new RegExp(`(?<=${UNSPACED})${INDENT}+(?=${UNSPACED})`, 'gu');

function guessOf(code: XmlElement, unit: XmlElement): string {
  const { dataRef, equiv, disp, ctype, subType, val, 'equiv-text': equivText } = code.attributes;
  const data = dataRef && descendantsOf(unit, 'data').find(({ attributes }) => attributes.id === dataRef);
  const told = [textIn(code), textIn(data), equivText, equiv, disp, val].filter((text): text is string =>
    Boolean(text),
  );
  const isMarkup = (text: string): boolean => /<.*>/s.test(text);
  const withPlace = told.find((text) => text.search(PLACE) >= 0);
  if (withPlace) return isMarkup(withPlace) ? (withPlace.match(PLACE)?.[0] ?? '') : withPlace;
  if ([ctype, subType, ...told].some((text) => LINE_BREAK.test(text ?? ''))) return '\n';
  return PAIRED_CODES.includes(code.name) ? '' : (told.find((text) => !isMarkup(text)) ?? '');
}

/** Some tools hand inline codes back as text. */
function unescapedCodes(text: string, { source = '' }: UnitContext): XmlElement | undefined {
  if (!ESCAPED_CODE.test(text) || ESCAPED_CODE.test(source)) return undefined;
  try {
    return parseXml(`<text>${text.replaceAll('&', '&amp;')}</text>`);
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

function piecesOf(node: XmlElement | string, context: UnitContext): Piece[] {
  if (typeof node === 'string') {
    const codes = unescapedCodes(node, context);
    if (codes) return piecesOf(codes, context);
    const isKept = context.preservesSpace && (node.trim() !== '' || context.source?.includes('\n'));
    return [isKept ? node : node.replace(INDENTATION, INDENT)];
  }
  const { id = '', hex = '' } = node.attributes;
  if (node.name === 'cp') return /^[\da-f]{1,4}$/i.test(hex) ? [String.fromCharCode(parseInt(hex, 16))] : [];
  if (PAIRED_CODES.includes(node.name)) return [guessOf(node, context.unit)];
  if (node.name === 'pc' && node.children.length) {
    const { dataRefStart, dataRefEnd } = node.attributes;
    const edge = (dataRef?: string): string =>
      guessOf({ ...node, name: 'sc', attributes: { dataRef }, children: [] }, context.unit);
    return [
      edge(dataRefStart),
      ...node.children.flatMap((child) => piecesOf(child, context)),
      edge(dataRefEnd),
    ];
  }
  const isCode = PLACEHOLDERS.includes(node.name) || (!node.children.length && node.name !== 'mrk');
  if (isCode) return [{ id, guess: guessOf(node, context.unit) }];
  return node.children.flatMap((child) => piecesOf(child, context));
}

/** Indentation is a space, unless the text is one of several lines. */
function unindented(text: string, { source = '' }: UnitContext): string {
  const inner = text.replace(new RegExp(`^${INDENT}+|${INDENT}+$`, 'g'), '');
  const between = source.includes('\n') ? inner : inner.replace(INDENT_IN_UNSPACED, '');
  return between.replace(new RegExp(` ?${INDENT}+ ?`, 'g'), source.includes('\n') ? '\n' : ' ');
}

/** Services that translate HTML hand back its tags and entities. They are text only if the project's own has such. */
function withoutHtml(text: string, { source = '' }: UnitContext): string {
  const character = (entity: string, name = '', number?: string): string =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (NAMED_ENTITIES[name] ?? entity);
  const replacements = [
    [HTML_FORMATTING, () => ''],
    [HTML_BREAK, () => '\n'],
    [ENTITY, character],
  ] as const;
  return replacements.reduce(
    (plain, [pattern, replacement]) =>
      source.search(pattern) < 0 ? plain.replace(pattern, replacement) : plain,
    text,
  );
}

/** What the codes in a unit's source stand for, by id: what `pattern` finds in the project's text, in order. */
function meaningsOf(
  pieces: readonly Piece[],
  source: string,
  pattern: RegExp,
): Map<string, string> | undefined {
  const placesIn = (text: string): string[] => text.match(pattern) ?? [];
  const slots = pieces.flatMap<Piece>((piece) => {
    if (typeof piece === 'string') return placesIn(piece);
    return piece.guess && source.includes(piece.guess) ? placesIn(piece.guess) : piece;
  });
  const places = placesIn(source);
  if (slots.length !== places.length) return undefined;
  return new Map(
    slots.flatMap((slot, at) => (typeof slot === 'string' ? [] : [[slot.id, places[at] ?? '']])),
  );
}

/** Gives the text of parts of a unit. `sources` are its source elements, which tell what its codes stand for. */
export function contentReader(
  sources: readonly XmlElement[],
  context: UnitContext,
): (parts: readonly XmlElement[]) => string {
  const { source = '' } = context;
  const piecesIn = (parts: readonly XmlElement[]): Piece[] =>
    parts.flatMap(({ children }) => children).flatMap((child) => piecesOf(child, context));
  const inSource = piecesIn(sources);
  // In an indented file, the line breaks no longer match the project's.
  const meanings = meaningsOf(inSource, source, PLACE_OR_BREAK) ?? meaningsOf(inSource, source, PLACE);
  const textOf = (piece: Piece): string => {
    if (typeof piece === 'string') return piece;
    const { id, guess } = piece;
    if (guess && source.includes(guess)) return guess;
    if (source.includes(`{${id}}`)) return `{${id}}`;
    const original = inSource.find((each): each is Code => typeof each !== 'string' && each.id === id);
    return meanings?.get(id) ?? (guess || (original?.guess ?? ''));
  };
  return (parts) => withoutHtml(unindented(piecesIn(parts).map(textOf).join(''), context), context);
}

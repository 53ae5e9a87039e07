// The initialised variables of a C or C++ file, without a compiler: enough for pictures, fonts and byte streams.
import { evaluate, unescaped } from './c-values';
import { ListBuilder, type SourceArray } from './number-list';

export interface Declaration extends SourceArray {
  /** The words before its name. */
  type: string;
  /** It has dimensions, and holds no strings. A string's bytes are among the values. */
  isList: boolean;
  /** It is in a branch that the file itself switches off. */
  isOff: boolean;
  /** The length of its last dimension, where it has several. */
  rowLength?: number;
  /** The names in its initialiser that are no constants, apart from those in casts. */
  references: string[];
  /** Where in `values` each inner pair of braces opens. */
  groupStarts: number[];
  /** Where in `values` each line ends. */
  lineEnds: number[];
  /** Each with the count of values before it. */
  comments: { at: number; text: string }[];
  /** The comments since the declaration before it. */
  heading: string;
  /** Its initialiser has an end. */
  closed: boolean;
}

interface Token {
  text: string;
  at: number;
  isOff: boolean;
}

type Constants = Map<string, number>;

const TOKEN =
  /\w+|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*#.*|"(?:\\.|[^"\\\n]){0,65536}"|'(?:\\.|[^'\\\n]){1,4}'|\([A-Za-z_][\w *]{0,60}\)|<<|>>|\S|\n/gm;
const DIRECTIVE = /^[ \t]*#\s*(\w*)\s*(.*)/;
const ATTRIBUTE = /^(PROGMEM|__\w+|\w+_(ATTR|SECTION))$/;
const LONGEST_HEAD = 60;
const LONGEST_HEADING = 4096;

const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);
const isComment = (text: string): boolean => text.startsWith('//') || text.startsWith('/*');
const wordsOf = (text: string): string[] => (text.match(TOKEN) ?? []).filter((word) => !isComment(word));

/** Follows the preprocessor's lines. A branch is off only where the file itself says so. */
function* tokensOf(source: string, constants: Constants): Generator<Token> {
  const branches: { on: boolean; taken: boolean }[] = [];
  let off = 0;
  for (const { 0: text, index: at } of source.matchAll(TOKEN)) {
    const [, directive, rest = ''] = (text.includes('#') && DIRECTIVE.exec(text)) || [];
    if (directive === undefined) yield { text, at, isOff: off > 0 };
    else if (directive === 'define') {
      const [name = '', ...body] = wordsOf(rest);
      const value = evaluate(body, constants);
      if (!off && !Number.isNaN(value)) constants.set(name, value);
    } else if (/^(if|ifn?def|elif|else|endif)$/.test(directive)) {
      const ended = directive.startsWith('if') ? undefined : branches.pop();
      if (ended && !ended.on) off--;
      if (directive === 'endif') continue;
      const condition = directive.endsWith('if') ? evaluate(wordsOf(rest), constants) : NaN;
      const on = condition !== 0 && !ended?.taken;
      branches.push({ on, taken: Boolean(ended?.taken) || condition > 0 });
      if (!on) off++;
    }
  }
}

/** Gathers what follows a declaration's equals sign. */
class Initialiser {
  private element: Token[] = [];

  constructor(
    readonly declaration: Declaration,
    private readonly list: ListBuilder,
    private readonly constants: Constants,
  ) {}

  /** False once the initialiser has ended. */
  take(token: Token): boolean {
    const { declaration, list } = this;
    const { text, at } = token;
    // Pasted lists may lack their commas.
    const followsValue = /^[\w']/.test(text) && /^[\w']/.test(this.element.at(-1)?.text ?? '');
    const endsLine =
      (text === '\n' || isComment(text)) && this.element.length > 0 && !Number.isNaN(this.value());
    if (followsValue || endsLine || ',{};'.includes(text)) this.endElement();
    const count = declaration.values.length;
    if (text === '\n') {
      if (declaration.lineEnds.at(-1) !== count) declaration.lineEnds.push(count);
    } else if (isComment(text)) declaration.comments.push({ at: count, text: commentText(text) });
    else if (text === '{') {
      if (list.depth) declaration.groupStarts.push(count);
      list.open();
    } else if (text === '}' || text === ';') {
      if (text === '}') list.close();
      declaration.end = at + 1;
      declaration.closed = list.depth === 0;
      if (text === ';' && !declaration.closed) this.cutOff(at);
      return text === '}' && !declaration.closed;
    } else if (text.startsWith('"')) {
      declaration.isList = false;
      for (const byte of unescaped(text)) declaration.values.push(byte);
    } else if (text === '=') this.element = [];
    else if (text !== ',') this.element.push(token);
    return true;
  }

  cutOff(at: number): void {
    this.endElement();
    this.declaration.end = at;
    this.declaration.fault ??= { at, cause: 'has no closing brace' };
  }

  private value(): number {
    return evaluate(
      this.element.map(({ text }) => text),
      this.constants,
    );
  }

  private endElement(): void {
    const [first] = this.element;
    if (!first) return;
    const { values, leadingNames, references } = this.declaration;
    const [value, words] = [this.value(), this.element.map(({ text }) => text)];
    const constant =
      values.length === leadingNames.length &&
      words.find((word) => this.constants.has(word.replace(/[()]/g, '')));
    if (constant) leadingNames.push(constant);
    if (Number.isNaN(value)) for (const word of words) if (isName(word)) references.push(word);
    this.list.add(words.join(''), first.at, value);
    this.element = [];
  }
}

function commentText(comment: string): string {
  return comment.replace(/^\/[/*]+|\*\/$/g, '').trim();
}

/** After `=`, or in C++ straight after an array's dimensions and attributes. */
function startsInitialiser(text: string, head: readonly Token[]): boolean {
  if (text !== '{' && !text.startsWith('"')) return false;
  const words = head.map((token) => token.text);
  if (words.at(-1) === '=') return true;
  const tail = words.slice(words.lastIndexOf(']') + 1);
  const count = (bracket: string): number => tail.filter((word) => word === bracket).length;
  return text === '{' && words.includes(']') && !tail.includes('=') && count('(') === count(')');
}

function initialiserOf(
  head: readonly Token[],
  heading: string,
  constants: Constants,
): Initialiser | undefined {
  const words = head.map(({ text }) => text);
  const last = words.lastIndexOf('[');
  let first = last;
  while (words[first - 1] === ']' && words.lastIndexOf('[', first - 1) > 0)
    first = words.lastIndexOf('[', first - 1);
  const named = (last < 0 ? head : head.slice(0, first)).filter(({ text }) => isName(text));
  const name = named.filter(({ text }) => !ATTRIBUTE.test(text)).at(-1);
  if (!name) return undefined;
  const list = new ListBuilder(name.text, name.at);
  const rowLength = last > first ? evaluate(words.slice(last + 1, words.lastIndexOf(']')), constants) : NaN;
  const declaration = Object.assign(list.array, {
    type: named
      .slice(0, named.indexOf(name))
      .map(({ text }) => text)
      .join(' '),
    ...{ isList: last >= 0, isOff: name.isOff, rowLength: rowLength || undefined, heading, closed: false },
    ...{ references: [], groupStarts: [], lineEnds: [], comments: [] },
  });
  return new Initialiser(declaration, list, constants);
}

/** `const int WIDTH = 8`, or a member of an enumeration. */
function noteConstant(head: readonly Token[], constants: Constants): void {
  const words = head.map(({ text }) => text);
  const equals = words.lastIndexOf('=');
  const [name = '', value] = [words[equals - 1], evaluate(words.slice(equals + 1), constants)];
  if (isName(name) && !Number.isNaN(value) && !constants.has(name) && !head[0]?.isOff)
    constants.set(name, value);
}

export function readDeclarations(source: string): Declaration[] {
  const constants: Constants = new Map();
  const found: Declaration[] = [];
  let head: Token[] = [];
  let heading = '';
  let open: Initialiser | undefined;
  for (const token of tokensOf(source, constants)) {
    const { text } = token;
    if (!open && startsInitialiser(text, head)) {
      open = initialiserOf(head, heading, constants);
      if (open) found.push(open.declaration);
      [head, heading] = [[], ''];
    }
    if (open) {
      if ((!token.isOff || open.declaration.isOff) && !open.take(token)) open = undefined;
    } else if (isComment(text)) heading = `${heading}\n${commentText(text)}`.slice(-LONGEST_HEADING);
    else if (text !== '\n') {
      if (',;}'.includes(text) && head.some((word) => word.text === '=')) noteConstant(head, constants);
      if (';{}'.includes(text)) head = [];
      else if (head.push(token) > LONGEST_HEAD) head.shift();
    }
  }
  open?.cutOff(source.length);
  return found;
}

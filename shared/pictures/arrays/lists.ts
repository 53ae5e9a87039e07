// Arrays that are not C initialisers: Python's bytes and lists, the like in other languages, and bare lists.
import { unescaped } from '../../base/c-values';
import { ListBuilder, type SourceArray } from '../../base/number-list';

const COMMENT = String.raw`\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`b?"(?:\\[^]|[^"\\\n])*"|b?'(?:\\[^]|[^'\\\n])*'`;
const TOKEN = new RegExp(String.raw`${COMMENT}|${STRING}|\\\n|\n|-?\w+|[^\s,]`, 'g');
/** A name, perhaps a type, and whatever wraps the values: `logo = bytearray(`, `LOGO: [u8; 32] = &`. */
const ASSIGNMENT =
  /\b([A-Za-z_]\w{0,199})["']?(?:\[\w{0,20}\][ \w]{0,20}|: ?[^=\n]{1,40}?)?[ \t]*[=:][\s\\&]*(?:(?:new )?[\w.]{1,40}(?:\((?:['"]\w['"], ?)?|\[\])\s*){0,3}(?=b["']|"\\x|[[({](?:\s|#.*\n|\/\/.*\n|[[({]|byte(?:array|s)\(){0,200}(?:\d|b["']))/g;
const NUMBER = /^(0x[\da-f]+|0?b[01]+|-?\d+|[\da-f]{2})$/i;
const FEWEST_BARE_VALUES = 5;

const isComment = (token: string): boolean => /^(#|\/[/*])/.test(token);
const isString = (token: string): boolean => /^b?["']./.test(token);

function addString({ array }: ListBuilder, literal: string): void {
  for (const code of unescaped(literal.replace(/^b/, ''))) array.values.push(code & 0xff);
}

function readAssigned(source: string, { 0: head, 1: name = '', index }: RegExpExecArray): SourceArray {
  const list = new ListBuilder(name, index);
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = list.array.end = index + head.length;
  for (let match; (match = tokens.exec(source)); list.array.end = tokens.lastIndex) {
    const [token] = match;
    const started = list.array.values.length > 0;
    if (isComment(token) || /^(\\?\n|bytes|bytearray)$/.test(token)) continue;
    // Strings that follow each other are one, until the next statement begins.
    if (
      list.depth === 0 &&
      started &&
      (!isString(token) || /^[^,]*,/.test(source.slice(list.array.end, match.index)))
    )
      break;
    if (isString(token)) addString(list, token);
    else if ('[({'.includes(token)) list.open();
    else if ('])}'.includes(token)) list.close();
    else if (!list.add(token, match.index)) break;
  }
  if (list.depth > 0) list.array.fault ??= { at: list.array.end, cause: 'has no closing bracket' };
  return list.array;
}

export function scanAssignedLists(source: string): SourceArray[] {
  const assignments = new RegExp(ASSIGNMENT);
  const arrays: SourceArray[] = [];
  for (let match; (match = assignments.exec(source));) {
    const array = readAssigned(source, match);
    assignments.lastIndex = Math.max(assignments.lastIndex, array.end);
    arrays.push(array);
  }
  return arrays;
}

/** A file of nothing but values and comments. image2cpp heads each picture with `// 'name', 16x16px`. */
export function scanBareLists(source: string): SourceArray[] {
  const tokens = Array.from(source.matchAll(TOKEN), ({ 0: token, index }) => ({ token, index }));
  const isHex = tokens.some(({ token }) => /^(?!b[01])([a-f][\da-f]|\d[a-f]|0\d)$/i.test(token));
  const lists: ListBuilder[] = [];
  let name: string | undefined = 'picture';
  for (const { token, index } of tokens) {
    if (isComment(token)) name = /'([^'\n]{1,100})',? \d+x\d+/.exec(token)?.[1] ?? name;
    if (isComment(token) || /^(\\?\n|;|bytes|bytearray)$/.test(token)) continue;
    if (name !== undefined) lists.push(new ListBuilder(name, index));
    const list = lists.at(-1);
    if (!list) return [];
    name = undefined;
    list.array.end = index + token.length;
    if (/^(b["']|"\\x)/.test(token)) addString(list, token);
    else if ('[({'.includes(token)) list.open();
    else if ('])}'.includes(token)) list.close();
    else if (!NUMBER.test(token) || !list.add(isHex && token.length === 2 ? `0x${token}` : token, index))
      return [];
  }
  const arrays = lists.map(({ array }) => array);
  return arrays.flatMap(({ values }) => values).length < FEWEST_BARE_VALUES &&
    !/\d ?x ?[1-9]\d*(px|\b)/.test(source.replace(/\b0x/g, ''))
    ? []
    : arrays;
}

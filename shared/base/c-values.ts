// Numbers, characters and constant expressions, as C and its kin write them.

const ESCAPE = /\\x[\da-f]{1,2}|\\[0-7]{1,3}|\\[^]|[^]/gi;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** The codes of the characters between a literal's quotation marks. */
export function unescaped(literal: string): number[] {
  const parts = (literal.slice(1, -1).match(ESCAPE) ?? []).filter((part) => part !== '\\\n');
  return parts.map((part) => {
    if (/^\\x./i.test(part)) return parseInt(part.slice(2), 16);
    if (/^\\[0-7]/.test(part)) return parseInt(part.slice(1), 8);
    return ESCAPES[part.charAt(1)] ?? part.charCodeAt(part.length - 1);
  });
}

/** NaN for what is no number. */
export function valueOf(token: string): number {
  const digits = /^(0x[\da-f]+|0b[01]+|-?\d+)[ul]{0,3}$/i.exec(token)?.[1];
  if (digits) return /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  if (/^'.+'$/.test(token)) {
    const [code = NaN, ...more] = unescaped(token);
    return more.length ? NaN : code;
  }
  // Arduino spells binary as B00111100, and some tables draw it as __XX_X__.
  if (/^B[01]{1,8}$/i.test(token)) return parseInt(token.slice(1), 2);
  return /^[_X]{8}$/.test(token) ? parseInt(token.replaceAll('_', '0').replaceAll('X', '1'), 2) : NaN;
}

type Operation = (left: number, right: number) => number;

/** Those that bind most loosely come first. */
const OPERATORS: readonly Readonly<Record<string, Operation>>[] = [
  { '|': (a, b) => (a | b) >>> 0 },
  { '^': (a, b) => (a ^ b) >>> 0 },
  { '&': (a, b) => (a & b) >>> 0 },
  { '<<': (a, b) => a * 2 ** b, '>>': (a, b) => Math.floor(a / 2 ** b) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b) },
];

const LONGEST_EXPRESSION = 100;

/** NaN unless all the tokens make one expression of numbers and `constants`. */
export function evaluate(tokens: readonly string[], constants: ReadonlyMap<string, number>): number {
  let at = 0;
  function operand(): number {
    const token = tokens[at++] ?? '';
    if (token === '-') return 0 - operand();
    if (token === '+') return operand();
    if (token === '(') {
      const inner = expression(0);
      return tokens[at++] === ')' ? inner : NaN;
    }
    // One word in brackets is a constant, or else a cast.
    if (token.startsWith('(')) return constants.get(token.slice(1, -1).trim()) ?? operand();
    return constants.get(token) ?? valueOf(token);
  }
  function expression(level: number): number {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = expression(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      const apply = operators[tokens[at++] ?? ''];
      const right = expression(level + 1);
      left = apply && !Number.isNaN(left + right) ? apply(left, right) : NaN;
    }
    return left;
  }
  if (tokens.length > LONGEST_EXPRESSION) return NaN;
  const value = tokens.length > 1 ? expression(0) : operand();
  return at === tokens.length && Number.isFinite(value) ? value : NaN;
}

const TOKEN = /\d+[.,]?\d*|[.,]\d+|\S/g;

/** What a typed sum such as "(128 - 23) / 2" comes to; `NaN` if it is none. A comma is a decimal point. */
export function sumOf(text: string): number {
  const tokens = text.replaceAll('−', '-').replace(/[×x]/g, '*').match(TOKEN) ?? [];
  let at = 0;
  const takes = (sign: string): boolean => tokens[at] === sign && ++at > 0;
  const factor = (): number => {
    if (takes('-')) return -factor();
    if (takes('+')) return factor();
    if (!takes('(')) return Number(tokens[at++]?.replace(',', '.'));
    const inner = sum();
    return takes(')') ? inner : NaN;
  };
  const product = (): number => {
    let value = factor();
    for (;;) {
      if (takes('*')) value *= factor();
      else if (takes('/')) value /= factor();
      else return value;
    }
  };
  const sum = (): number => {
    let value = product();
    while (tokens[at] === '+' || tokens[at] === '-') value += product();
    return value;
  };
  const value = sum();
  return at === tokens.length && Number.isFinite(value) ? value : NaN;
}

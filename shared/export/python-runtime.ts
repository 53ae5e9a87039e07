import runtime from '../../firmware/runtime/display.py';

/** The settings at the top of display.py: flags, values as Python source, and the design's own lines. */
export type PythonSettings = Readonly<Record<string, boolean | string>>;

const INDENT = 4;
const depthOf = (line: string): number => (line ? line.length - line.trimStart().length : Infinity);

/** Of each `if` on a flag, only the branch that is taken. */
function takenLines(lines: readonly string[], settings: PythonSettings): string[] {
  const flagOf = (name = ''): boolean | undefined =>
    typeof settings[name] === 'boolean' ? settings[name] : undefined;
  const kept: string[] = [];
  let chain: { depth: number; taken: boolean } | undefined;
  for (let at = 0; at < lines.length;) {
    const line = lines[at++] ?? '';
    const depth = depthOf(line);
    const [, keyword, name] = /^ *(if|elif|else) ?(\w*):$/.exec(line) ?? [];
    if (keyword === 'if' && flagOf(name) !== undefined) chain = { depth, taken: false };
    else if (!keyword || keyword === 'if' || chain?.depth !== depth) chain = undefined;
    if (!chain) {
      kept.push(line);
      continue;
    }
    const start = at;
    while (at < lines.length && depthOf(lines[at] ?? '') > depth) at++;
    while (!lines[at - 1]) at--;
    if (chain.taken || flagOf(name) === false) continue;
    chain.taken = true;
    kept.push(...takenLines(lines.slice(start, at), settings).map((inner) => inner.slice(INDENT)));
  }
  return kept;
}

/** The runtime with its settings written in. A setting alone on a line is replaced with that line. */
export function pythonRuntime(settings: PythonSettings): string {
  const lines = runtime.split(/\r?\n/);
  return takenLines(lines.slice(lines.indexOf('# ----') + 1), settings)
    .join('\n')
    .replace(/^ *([A-Z_]+)\n\n|\b[A-Z_]+\b/gm, (whole, alone?: string) => {
      const value = settings[alone ?? whole];
      if (typeof value !== 'string') return whole;
      return alone && value ? `${value}\n\n` : value;
    });
}

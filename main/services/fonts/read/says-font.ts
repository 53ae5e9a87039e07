const WORDS = /font|glyph|ascii|char(set|acter|s\b|map|_?table)|letter/i;

/** Whether source code, or its file's own name, speaks of a font. */
export function speaksOfFont(source: string, path: string): boolean {
  return WORDS.test(source) || WORDS.test(path.replace(/^.*[/\\]|\.\w*$/g, ''));
}

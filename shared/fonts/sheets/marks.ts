/** Combining marks: the spacing character that a font may draw each as, and rows for a font that has neither. */
export const MARKS: Readonly<Record<string, readonly [spacing: string, rows: string]>> = {
  '\u0300': ['`', '#. .#'],
  '\u0301': ['´', '.# #.'],
  '\u0302': ['ˆ', '.#. #.#'],
  '\u0303': ['˜', '.##.# #..#.'],
  '\u0304': ['ˉ', '###'],
  '\u0306': ['˘', '#...# .###.'],
  '\u0307': ['˙', '#'],
  '\u0308': ['¨', '#.#'],
  '\u0309': ['', '## .#'],
  '\u030a': ['˚', '### #.#'],
  '\u030b': ['˝', '.#.# #.#.'],
  '\u030c': ['ˇ', '#.# .#.'],
  '\u0323': ['', '#'],
  '\u0326': ['', '.# #.'],
  '\u0327': ['¸', '.# ##'],
  '\u0328': ['˛', '#. ##'],
};

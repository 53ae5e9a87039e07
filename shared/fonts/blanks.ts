// Characters that need no glyph: spaces of every width, and those that only say where a line may break.

export const SPACE = 0x20;
export const SOFT_HYPHEN = 0xad;
export const ZERO_WIDTH_SPACE = 0x200b;
export const FIGURE_SPACE = 0x2007;
export const IDEOGRAPHIC_SPACE = 0x3000;

const WORD_JOINERS = [0x2060, 0xfeff];

/** It takes no room, whatever a font has for it. A soft hyphen shows only where a line breaks at it. */
export function isZeroWidth(code: number): boolean {
  return code === SOFT_HYPHEN || code === ZERO_WIDTH_SPACE || WORD_JOINERS.includes(code);
}

function isSpace(code: number): boolean {
  return /\p{Zs}/u.test(String.fromCodePoint(code));
}

export function needsGlyph(code: number): boolean {
  return !isZeroWidth(code) && !isSpace(code);
}

export function withoutZeroWidth(text: string): string {
  return text.replace(/\p{Cf}/gu, (character) =>
    isZeroWidth(character.codePointAt(0) ?? 0) ? '' : character,
  );
}

/** For a module's own fonts, which have only the plain and the ideographic space. */
export function withPlainSpaces(text: string): string {
  return withoutZeroWidth(text).replace(/(?!\u3000)\p{Zs}/gu, ' ');
}

import { readDeclarations, type Declaration } from '@shared/base/c-declarations';
import { LIMITS } from '@shared/base/limits';
import { FontFault } from '../read/source';

const MOST_DECLARATIONS = 20_000;

/** Those that a compiler would see. */
export function fontDeclarations(source: string): Declaration[] {
  const found = readDeclarations(source)
    .filter(({ isOff }) => !isOff)
    .slice(0, MOST_DECLARATIONS);
  if (found.reduce((total, { values }) => total + values.length, 0) > LIMITS.fontDots / 2)
    throw new FontFault('its arrays are too long', 'Put the font that you want in a file of its own.');
  return found;
}

export function bytesOf({ name, values, closed }: Declaration): Uint8Array {
  if (!closed) throw new FontFault(`${name} has no end, so the file is cut short`);
  if (values.some((value) => !(value >= -0x80 && value <= 0xff)))
    throw new FontFault(`${name} holds something other than bytes`);
  return Uint8Array.from(values);
}

/** The licence or copyright line above a declaration. */
export function noticeOf({ heading }: Declaration): string {
  return /^.*(copyright|\(c\)|©).*$/im.exec(heading)?.[0].replace(/^[\s*]*(Copyright:)?/, '') ?? '';
}

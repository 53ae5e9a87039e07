import { hex } from '../base/bytes';

// Users' text as C and C++ source in which it can only ever be text.

const BYTES_PER_LINE = 16;

/** One line that cannot end or nest a comment, form a trigraph, or join the next line. */
function commentLine(text: string): string {
  return text
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .replace(/\\\s*$/, '\\.');
}

/** A comment on one line, or a block of several. */
export function cComment(text: string | readonly string[]): string {
  if (typeof text === 'string') return `/* ${commentLine(text)} */`;
  return ['/*', ...text.map((line) => ` * ${commentLine(line)}`.trimEnd()), ' */'].join('\n');
}

/** Indented lines of an array's initialiser, each ending in a comma. */
export function cByteLines(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) => {
    const part = bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE);
    return `    ${Array.from(part, (byte) => `0x${hex(byte)},`).join(' ')}`;
  });
}

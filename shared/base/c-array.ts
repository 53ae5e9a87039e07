import { readDeclarations, type Declaration } from './c-declarations';
import { UserError } from './errors';
import type { SourceArray } from './number-list';

export interface CArray {
  name: string;
  /** Flattened, if the array has several dimensions. */
  bytes: Uint8Array;
  /** Where its name stands and where its closing brace ends, in the source. */
  start: number;
  end: number;
}

const COMMENT_OR_LITERAL =
  /"(?:\\.|[^"\\\n]){0,4096}"?|'(?:\\.|[^'\\\n]){1,4}'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const DIRECTIVE = /^[ \t]*#.*/gm;
/** `name[…] ATTRIBUTES = {`, the equals sign being optional in C++. */
const DECLARATION = /\b([A-Za-z_]\w{0,199})(?:\s*\[[^[\]]{0,80}\]){1,4}[^=;{}[\]]{0,200}(?:=\s*)?\{/g;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** Blanks comments, strings and preprocessor lines, so that offsets and line numbers still hold. */
export function codeOf(source: string): string {
  return source
    .replace(COMMENT_OR_LITERAL, (match) => (match.startsWith("'") ? match : blank(match)))
    .replace(DIRECTIVE, blank);
}

/** Every initialised array in C or Arduino source, in order. */
export function scanCArrays(source: string): Declaration[] {
  return readDeclarations(source).filter(({ isList }) => isList);
}

/** For a source with no array of use: it names the first that is at fault. */
export function noArrayIn(source: string, fileName: string, arrays: readonly SourceArray[]): UserError {
  const [refusal] = arrays.flatMap(({ name, notBytes, fault = notBytes }) =>
    fault
      ? `In ${fileName}, line ${source.slice(0, fault.at).split('\n').length}, the array ${name} ${fault.cause}.`
      : [],
  );
  return new UserError(
    refusal ?? `${fileName} holds no array of bytes.`,
    'Write it as in "const uint8_t data[] = { 0x1F, 0x28 };", with values up to 255.',
  );
}

/** A quick look, by which files are recognised. */
export function hasCArray(source: string): boolean {
  return codeOf(source).search(DECLARATION) >= 0;
}

/**
 * Every array of byte constants in C or Arduino source, in order. Arrays of other things (pointers, wider
 * numbers) are passed over, unless there is nothing else: then the first of them is named in the error.
 */
export function readCArrays(source: string, fileName: string): [CArray, ...CArray[]] {
  const all = scanCArrays(source);
  const [first, ...others] = all
    .filter(({ values, fault, notBytes, isOff }) => values.length > 0 && !isOff && !fault && !notBytes)
    .map(({ name, values, start, end }) => ({ name, bytes: Uint8Array.from(values), start, end }));
  if (!first) throw noArrayIn(source, fileName, all);
  return [first, ...others];
}

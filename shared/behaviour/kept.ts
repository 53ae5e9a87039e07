// The kept fields, language and brightness as bytes. docs/contributing/runtime.md gives the format, which the C and Python share.
import { concatBytes } from '../base/bytes';
import { isKept } from '../project/alike-fields';
import type { Field } from '../project/assets';
import { codeNamesOf } from '../project/code-names';
import { fieldValue, type FieldValue, type FieldValues } from '../project/fields';
import { languageCodes } from '../project/languages';
import type { Project } from '../project/project';

/** Where the parts of the head lie, and the sizes of the rest. */
export const KEPT = {
  language: 2,
  percent: 6,
  entries: 7,
  long: 4,
  mostBytes: 0xffff,
  noPercent: 0xff,
  isText: 1,
};

export interface Kept {
  values: FieldValues;
  language: string;
  brightness: number | undefined;
}

/** What was read: only the fields, and the language, that the design still has. */
export interface Restored extends Pick<Kept, 'brightness'> {
  values: [id: string, value: FieldValue][];
  language: string | undefined;
}

/** CRC-32, without its last inversion, so that it can be carried on. */
function summed(bytes: Uint8Array, start = 0xffffffff): number {
  return bytes.reduce((sum, byte) => {
    let next = sum ^ byte;
    for (let bit = 0; bit < 8; bit++) next = (next >>> 1) ^ (next & 1 ? 0xedb88320 : 0);
    return next >>> 0;
  }, start);
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const longBytes = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);

export const keyOf = (text: string): number => summed(utf8(text));

/** The checksum starts from this, so another design's bytes fail it. */
export const designKey = (project: Project): number => keyOf(codeNamesOf(project).project);

/** A value is not carried over to a field in which it would mean something else. */
export function fieldKey(field: Field): number {
  const units = field.type === 'number' ? ` ${field.format ?? field.decimals}` : '';
  const key = keyOf(`${field.id} ${field.type}${units}`);
  return ((key & ~KEPT.isText) | (field.type === 'text' ? KEPT.isText : 0)) >>> 0;
}

/** The high half stands for the language alone, so that `de` finds `de-DE`. */
export function languageKey(code: string): number {
  const tag = code.toLowerCase().replaceAll('_', '-');
  return ((keyOf(tag.replace(/-.*/, '')) << 16) | (keyOf(tag) & 0xffff)) >>> 0;
}

function entryOf(field: Field, values: FieldValues): number[] {
  const value = fieldValue(field, values);
  const key = longBytes(fieldKey(field));
  if (typeof value === 'string') return [...key, ...utf8(value.replace(/\0.*/s, '')), 0];
  const option = field.type === 'choice' && field.options[Number(value)];
  return [...key, ...longBytes(option ? keyOf(option.id) : Number(value))];
}

export function saveKept(project: Project, { values, language, brightness }: Kept): Uint8Array {
  const entries = project.fields.filter(isKept).flatMap((field) => entryOf(field, values));
  const body = concatBytes([
    longBytes(KEPT.entries + entries.length + KEPT.long).slice(0, KEPT.language),
    longBytes(languageKey(language)),
    [Math.round(brightness ?? KEPT.noPercent)],
    entries,
  ]);
  return concatBytes([body, longBytes(summed(body, designKey(project)))]);
}

function valueOf(field: Field, payload: Uint8Array): FieldValue | undefined {
  if (field.type === 'text')
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(payload.subarray(0, -1));
  const number = payload.reduceRight((total, byte) => (total << 8) | byte, 0);
  if (field.type === 'choice') return field.options.find(({ id }) => keyOf(id) === number >>> 0)?.id;
  return field.type === 'boolean' ? number !== 0 : number;
}

/** Nothing if the bytes are damaged, cut short or another design's. Any that follow them are ignored. */
export function readKept(project: Project, bytes: Uint8Array): Restored | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const longAt = (at: number): number => view.getUint32(at, true);
  const end = bytes.length < KEPT.entries ? 0 : view.getUint16(0, true) - KEPT.long;
  if (end < KEPT.entries || end + KEPT.long > bytes.length) return undefined;
  if (summed(bytes.subarray(0, end), designKey(project)) !== longAt(end)) return undefined;
  const fields = new Map(project.fields.filter(isKept).map((field) => [fieldKey(field), field]));
  const values: Restored['values'] = [];
  for (let at = KEPT.entries; at < end;) {
    const [key, start] = [longAt(at), at + KEPT.long];
    at = key & KEPT.isText ? bytes.indexOf(0, start) + 1 : start + KEPT.long;
    if (at <= start || at > end) break;
    const field = fields.get(key);
    const value = field && valueOf(field, bytes.subarray(start, at));
    if (field && value !== undefined) values.push([field.id, value]);
  }
  const [codes, key, percent] = [languageCodes(project), longAt(KEPT.language), view.getUint8(KEPT.percent)];
  const language =
    codes.find((code) => languageKey(code) === key) ??
    codes.find((code) => languageKey(code) >>> 16 === key >>> 16);
  return { values, language, brightness: percent > 100 ? undefined : percent };
}

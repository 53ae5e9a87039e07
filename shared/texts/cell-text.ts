// What happens to a text on its way through spreadsheets and translation tools.

/** A legacy code page holds "?" for each character that it lacks, or the same letter without its accent. */
function isDegraded(saved: string, whole: string): boolean {
  const [kept, wanted] = [[...saved], [...whole]];
  const fits = (character: string, at: number): boolean =>
    kept[at] === character ||
    (character > '\x7f' && (kept[at] === '?' || kept[at] === character.normalize('NFD')[0]));
  return kept.length === wanted.length && wanted.every(fits);
}

/** Question marks where no question ends. */
const LOST_CHARACTERS = /\?\?|\?\p{L}|^\s*\?|\ufffd/u;

export function hasLostCharacters(text: string, source: string): boolean {
  return LOST_CHARACTERS.test(text) && !LOST_CHARACTERS.test(source);
}

/** A spreadsheet may trim a cell, and rewrite one that looks like a number or a truth value. */
export function readsAs(cell: string, text: string, codePage: string | undefined): boolean {
  const [saved, whole] = [cell.trim(), text.normalize('NFC').trim()];
  if (saved === whole || (codePage && isDegraded(saved, whole))) return true;
  if (/^(TRUE|FALSE)$/.test(saved)) return saved === whole.toUpperCase();
  return /^[\d.,]+$/.test(whole) && Number(saved.replace(',', '.')) === Number(whole.replace(',', '.'));
}

/** Excel's errors in any language, such as #WERT!, #¿NOMBRE? and #Н/Д, and the hashes of a narrow column. */
const EXCEL_ERROR = /^#[¡¿]?\p{Lu}[\p{Lu}\d/_ .']*[!?]?$|^#{4,}$/u;
/** LibreOffice's, such as Err:509 and Fehler:502. */
const NUMBERED_ERROR = /^\p{L}+\s?:\s?([57]\d\d)$/u;

/** Not so if the source text has the same sign or number. */
export function isFormulaError(cell: string, source: string): boolean {
  const text = cell.trim();
  if (EXCEL_ERROR.test(text))
    return !source.includes('#') || (/[!?]$|\//.test(text) && !EXCEL_ERROR.test(source));
  const number = NUMBERED_ERROR.exec(text)?.[1];
  return number !== undefined && !source.includes(number);
}

function edgesOf(text: string): [start: string, end: string] {
  return [text.slice(0, text.length - text.trimStart().length), text.slice(text.trimEnd().length)];
}

/**
 * Without the line breaks at either end that its source does not have there, and likewise without spaces unless the
 * file keeps them `exact`.
 */
export function withoutStraySpace(text: string, source: string, exact = false): string {
  const wanted = edgesOf(source);
  const [start, end] = edgesOf(text).map((edge, at) => {
    const model = wanted[at] ?? '';
    const isStray = edge.includes('\n') ? !model.includes('\n') : !model && !exact;
    return isStray ? model : edge;
  });
  return `${start}${text.trim()}${end}`;
}

/** Whether it has anything to translate beside its places. A lone letter, as in °C, is a unit. */
export const hasWords = (text: string): boolean =>
  /\p{L}{2}|\p{sc=Han}/u.test(text.replace(/\{[^{}]*\}/g, ''));

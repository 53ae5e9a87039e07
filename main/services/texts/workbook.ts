// Reads the cells of an xlsx workbook as they are shown. Only cells that hold something cost memory.
import { unzipSync } from 'fflate';
import { format, getFormatInfo } from 'numfmt';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import type { GridRow } from './grid';
import { descendantsOf, elementsOf, parseXml, textIn, type XmlElement } from './xml';

export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: GridRow[];
}

export const RESAVE = 'Save it as xlsx or CSV, without a password.';
const UNPACKED_BYTES = 8 * LIMITS.textsBytes;

/** The number formats that a workbook names without spelling them out. The others are dates and amounts of money. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  ...{ 0: 'General', 1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%', 11: '0.00E+00' },
  ...{ 12: '# ?/?', 13: '# ??/??', 20: 'h:mm', 21: 'h:mm:ss', 45: 'mm:ss', 46: '[h]:mm:ss', 49: 'General' },
};

/** What a cell shows; and what the spreadsheet has made of it, if what was typed cannot be told from that. */
type Cell = [text: string, converted?: string];

/** A workbook spells control characters, and a carriage return above all, as _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** A string is a text or runs of text. Its other parts are how to pronounce it. */
function stringOf(item: XmlElement | undefined): string {
  const texts = elementsOf(item, 't', 'r').flatMap((part) =>
    part.name === 'r' ? elementsOf(part, 't') : part,
  );
  return texts.map((text) => unescaped(textIn(text))).join('');
}

/** Dates and separators are shown in the manner of the computer that opens the workbook, which the file does not tell. */
function numberCell(value: number, pattern: string | undefined): Cell {
  if (pattern === undefined) return [String(value), 'a date or an amount'];
  const shown = format(pattern, value, { throws: false, nbsp: false }).trim();
  if (['date', 'datetime'].includes(getFormatInfo(pattern).type)) return [shown, 'a date'];
  return /\d[.,]\d|#/.test(shown) ? [shown, 'a number'] : [shown];
}

function cellOf(
  cell: XmlElement,
  strings: readonly string[],
  patterns: readonly (string | undefined)[],
): Cell {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const value = textIn(elementsOf(cell, 'v')[0]);
  if (type === 'inlineStr') return [stringOf(elementsOf(cell, 'is')[0])];
  if (!value) return [''];
  if (type === 's') return [strings[Number(value)] ?? ''];
  if (type === 'b') return [value === '1' ? 'TRUE' : 'FALSE', 'a truth value'];
  if (type === 'e') return [value, "a formula's error"];
  if (type === 'd') return [value, 'a date'];
  if (type !== 'n') return [unescaped(value)];
  // A formula that fetches an empty cell gives 0.
  if (value === '0' && elementsOf(cell, 'f').length) return [value, 'a number'];
  return numberCell(Number(value), Number(style) < patterns.length ? patterns[Number(style)] : 'General');
}

/** The number format of each cell style. */
function patternsOf(styles: XmlElement): (string | undefined)[] {
  const own = new Map(
    descendantsOf(elementsOf(styles, 'numFmts')[0], 'numFmt').map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  return elementsOf(elementsOf(styles, 'cellXfs')[0], 'xf').map(
    ({ attributes: { numFmtId = '0' } }) => own.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId],
  );
}

/** "C7" is in column 2. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0] ?? 'A';
  return [...letters].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0) - 1;
}

function rowsOf(xml: string, read: (cell: XmlElement) => Cell): GridRow[] {
  const rows: GridRow[] = [];
  let [number, column] = [0, -1];
  let cells: Record<number, string> = {};
  let converted: GridRow['converted'];
  parseXml(xml, (element) => {
    const { r: reference } = element.attributes;
    if (element.name === 'c') {
      column = reference ? columnOf(reference) : column + 1;
      const [text, into] = read(element);
      if (text.trim()) cells[column] = text;
      if (into) (converted ??= {})[column] = into;
    } else if (element.name === 'row') {
      number = Number(reference ?? number + 1);
      if (Object.keys(cells).length) rows.push({ number, cells, converted });
      [column, cells, converted] = [-1, {}, undefined];
    }
    return element.name === 'c' || element.name === 'row';
  });
  return rows;
}

/** Its XML parts by their paths. Their sizes are checked from the directory, before each is unpacked. */
function partsOf(name: string, bytes: Uint8Array): Record<string, Uint8Array | undefined> {
  let size = 0;
  return unzipSync(bytes, {
    filter(part) {
      if (!/\.(xml|rels)$/.test(part.name)) return false;
      if ((size += part.originalSize) <= UNPACKED_BYTES) return true;
      throw new UserError(
        `${name} unpacks to more than ${UNPACKED_BYTES / 2 ** 20} MiB.`,
        'Save the sheet of texts by itself.',
      );
    },
  });
}

export function readWorkbook(name: string, bytes: Uint8Array): Sheet[] {
  const parts = partsOf(name, bytes);
  if (!parts['xl/workbook.xml']) throw new UserError(`${name} is an archive, but no xlsx workbook.`, RESAVE);
  const xmlOf = (target: string): string => {
    const part = parts[target.startsWith('/') ? target.slice(1) : `xl/${target}`];
    return part ? decodeTextFile(part) : '<none/>';
  };
  const relations = elementsOf(parseXml(xmlOf('_rels/workbook.xml.rels'))).map(
    ({ attributes }) => attributes,
  );
  const partOfType = (type: string): string =>
    xmlOf(relations.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const strings: string[] = [];
  parseXml(partOfType('sharedStrings'), (item) => item.name === 'si' && strings.push(stringOf(item)) > 0);
  const patterns = patternsOf(parseXml(partOfType('styles')));
  const targets = new Map(relations.map(({ Id, Target }) => [Id, Target]));
  return descendantsOf(parseXml(xmlOf('workbook.xml')), 'sheet').map(({ attributes }) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const xml = xmlOf(targets.get(id) ?? '');
    targets.delete(id);
    return {
      name: attributes.name ?? '',
      isHidden: (attributes.state ?? 'visible') !== 'visible',
      rows: rowsOf(xml, (cell) => cellOf(cell, strings, patterns)),
    };
  });
}

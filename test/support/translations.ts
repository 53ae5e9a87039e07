import { strToU8, zipSync } from 'fflate';
import { readTexts, writeTexts } from '@main/services/texts/formats';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { createProject, type Project } from '@shared/project/project';
import { applyImport, planImport } from '@shared/texts/import';
import { knownTexts, outgoingTable, type TableFormat } from '@shared/texts/table';

export const text = (id: string, content: string, rest = {}) =>
  ({ kind: 'text', id, x: 0, y: 0, width: 59, height: 15, text: content, ...rest }) as const;

export const design = (elements: object[], parts = {}) =>
  createProject('gu112x16g-7002', {
    fields: [
      { id: 't', name: 'heat', type: 'number' },
      { id: 'u', name: 'goal', type: 'number' },
    ],
    screens: [{ id: 's', name: 'Home', elements }],
    ...parts,
  });

const project = design([text('a', 'Close the door'), text('b', 'Now {heat}°C')]);
export const [A, B] = ['screen:s/a', 'screen:s/b'];

/** Imports a file. `reads` gives the first screen's texts in a language afterwards. */
export async function take(bytes: Uint8Array | string, into: Project = project, name = 'texts') {
  const file = { name, bytes: typeof bytes === 'string' ? Buffer.from(bytes) : bytes };
  const { changes, notes } = planImport(into, readTexts(file, knownTexts(into)));
  const result = applyImport(into, changes);
  const reads = (code: string) =>
    inLanguage(result.project, code).screens[0]!.elements.flatMap((each) => each.items ?? each.text);
  return { ...result, notes, reads };
}

export const written = async (of: Project, format: TableFormat) =>
  Buffer.from(await writeTexts(outgoingTable(of, moduleOf(of).profile), format));

/** A text, or a value with its type and its number format, by id or spelt out. */
export type Cell = string | { value: string | number; type?: string; format?: number | string };

/** A sheet whose name is in brackets is hidden. */
export function workbook(sheets: Record<string, Cell[][]>) {
  const cells = Object.values(sheets).flat(2);
  const formats = cells.map((cell) => (typeof cell === 'string' ? 0 : (cell.format ?? 0)));
  const cell = (value: Cell, row: number, column: number) => {
    const [at, place] = [cells.indexOf(value), `r="${'ABCDE'[column]}${row + 1}"`];
    if (typeof value !== 'string')
      return `<c ${place} t="${value.type ?? 'n'}" s="${at}"><v>${value.value}</v></c>`;
    return value && `<c ${place} t="s"><v>${at}</v></c>`;
  };
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const spelt = formats.map((format, at) =>
    typeof format === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode='${format}'/>` : '',
  );
  const styles = formats.map(
    (format, at) => `<xf numFmtId="${typeof format === 'string' ? 200 + at : format}"/>`,
  );
  const parts = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${relation}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" ${name.startsWith('(') ? 'state="veryHidden"' : ''} r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="${relation}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}<Relationship Id="s" Type="${relation}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><numFmts>${spelt.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${main}>${cells.map((value) => `<si><r><t xml:space="preserve">${typeof value === 'string' ? value : ''}</t></r><rPh sb="0" eb="1"><t>フリガナ</t></rPh></si>`).join('')}</sst>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet ${main}><sheetData>${rows.map((row, y) => `<row r="${y + 1}">${row.map((value, x) => cell(value, y, x)).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

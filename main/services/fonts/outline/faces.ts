// The fonts of a collection, and the named instances of a variable font.
import { attempt, type Library } from './library';
import { instanceDistances, memberOffsets, readNames, readTables, relabelSymbolMap } from './sfnt';

export interface OutlineFace {
  name: string;
  notice: string;
  /** Which font of a collection. */
  member: number;
  /** FreeType's number for it: the instance goes in the high half. */
  index: number;
  variable: boolean;
  mayKern: boolean;
  gpos?: Uint8Array;
  /** 0 for upright text of normal weight. */
  distance: number;
}

const PLAIN_STYLE = /^(regular|medium|book|normal|roman|)$/i;

export const isPlainStyle = (style: string): boolean => PLAIN_STYLE.test(style);

/** Relabels symbol maps in `bytes` on the way. */
export function listFaces(library: Library, bytes: Buffer): OutlineFace[] {
  return memberOffsets(bytes).flatMap((at, member) => {
    const tables = readTables(bytes, at);
    const read = <Result>(tag: string, reader: (table: Uint8Array) => Result): Result | undefined => {
      const table = tables.get(tag);
      return table && reader(bytes.subarray(table.offset, table.offset + table.length));
    };
    read('cmap', relabelSymbolMap);
    const notice = read('name', readNames)?.notice ?? '';
    const variations = read('fvar', instanceDistances);
    const gpos = read('GPOS', (table) => table);
    const mayKern = tables.has('GPOS') || tables.has('kern');
    const faceAt = (index: number, distance: number): OutlineFace => {
      const { familyName, styleName } = attempt('it', () => library.NewMemoryFace(bytes, index).properties());
      const variable = Boolean(variations);
      // Some variable fonts have their default style in their family's name.
      const family = variable ? familyName.replace(/ (Thin|(Extra ?)?Light)$/, '') : familyName;
      const name = family && (variable || !isPlainStyle(styleName)) ? `${family} ${styleName}` : family;
      return { name, notice, member, index, variable, mayKern, gpos, distance };
    };
    if (!variations?.instances.length) return faceAt(member, variations?.ofDefault ?? 0);
    const instances = variations.instances.map((distance, at) => faceAt(member | ((at + 1) << 16), distance));
    const isNamed = variations.instances.some((distance) => distance <= variations.ofDefault);
    return isNamed ? instances : [faceAt(member, variations.ofDefault), ...instances];
  });
}

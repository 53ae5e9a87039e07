// The outline fonts of this computer, by the names that other programs show.
import { open, readdir, realpath, type FileHandle } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isPlainStyle } from '../outline/faces';
import { memberOffsets, readNames, readTables } from '../outline/sfnt';
import { fontFolders } from './folders';

export interface InstalledFont {
  /** The family, and the style unless it is the plain one. */
  name: string;
  family: string;
  style: string;
  path: string;
  /** Which font of a collection. */
  member: number;
}

const FONT_FILE = /\.(ttf|otf|ttc|otc|otb)$/i;
const DEEPEST_FOLDER = 8;
/** Room for any list of tables. */
const HEADER_BYTES = 4096;
const LONGEST_NAMES = 1 << 20;

async function filesIn(folder: string, seen: Set<string>, depth = 0): Promise<string[]> {
  const real = await realpath(folder).catch(() => undefined);
  if (!real || seen.has(real) || depth > DEEPEST_FOLDER) return [];
  seen.add(real);
  const files: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const path = join(folder, entry.name);
    if (FONT_FILE.test(entry.name)) files.push(path);
    else if (!entry.isFile()) files.push(...(await filesIn(path, seen, depth + 1)));
  }
  return files;
}

/** Reads only the names, since a computer's fonts come to gigabytes. */
async function fontsIn(file: FileHandle, path: string): Promise<InstalledFont[]> {
  const read = async (position: number, length: number): Promise<Uint8Array> =>
    (await file.read({ buffer: Buffer.alloc(length), position })).buffer;
  const fonts: InstalledFont[] = [];
  for (const [member, at] of memberOffsets(await read(0, HEADER_BYTES)).entries()) {
    const table = readTables(await read(at, HEADER_BYTES), 0).get('name');
    if (!table) continue;
    const { family, style } = readNames(await read(table.offset, Math.min(table.length, LONGEST_NAMES)));
    const name = isPlainStyle(style) && style !== 'Medium' ? family : `${family} ${style}`;
    // macOS hides the families that start with a dot.
    if (family && !family.startsWith('.')) fonts.push({ name, family, style, path, member });
  }
  return fonts;
}

/** In order of name. A file that cannot be read is passed over. */
export async function installedFonts(
  folders = fontFolders(process.platform, process.env, homedir()),
): Promise<InstalledFont[]> {
  const [byName, seen] = [new Map<string, InstalledFont>(), new Set<string>()];
  for (const folder of folders) {
    for (const path of await filesIn(folder, seen)) {
      const file = await open(path).catch(() => undefined);
      const fonts = file ? await fontsIn(file, path).catch(() => []) : [];
      await file?.close();
      for (const font of fonts) if (!byName.has(font.name)) byName.set(font.name, font);
    }
  }
  return [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** A name without its case, spaces and hyphens. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** By its whole name, or else by its family's. */
export function findInstalled(fonts: readonly InstalledFont[], wanted: string): InstalledFont | undefined {
  const key = nameKey(wanted);
  const family = fonts.filter((font) => nameKey(font.family) === key);
  return (
    fonts.find((font) => [font.name, font.family + font.style].map(nameKey).includes(key)) ??
    family.find(({ style }) => !/bold|italic|oblique/i.test(style)) ??
    family[0]
  );
}

// Finds the fonts for an SVG's text. resvg sees only those that it is handed, and substitutes without a word.
import { readFile } from 'node:fs/promises';
import { listSome } from '@shared/fonts/characters';
import type { PictureNote } from '@shared/pictures/decoded';
import { findInstalled, installedFonts, type InstalledFont } from '../../../fonts/installed/installed';
import { loadLibrary } from '../../../fonts/outline/library';
import type { Fonts } from './renderer';

const BUNDLED = 'Inter';
/** The usual fonts of Windows, macOS and Linux. */
const STAND_INS = {
  sans: ['Arial', 'Helvetica', 'Liberation Sans', 'Noto Sans', 'DejaVu Sans'],
  serif: ['Times New Roman', 'Times', 'Liberation Serif', 'Noto Serif', 'DejaVu Serif'],
  mono: ['Consolas', 'Menlo', 'Liberation Mono', 'Noto Sans Mono', 'DejaVu Sans Mono'],
};
const WIDE_RANGING =
  /CJK|YaHei|Yu Gothic|Malgun|PingFang|Hiragino|Unicode|Segoe UI|DejaVu Sans$|Noto Sans|Droid|Gothic/;
const GENERIC = /^(sans(-serif)?|serif|monospace|cursive|fantasy|system-ui|ui-[\w-]+)$/i;
const MOST_FILES = 24;
const MOST_SEARCHED = 40;

const LIST = String.raw`(?:&\w{2,4};|'[^'"<>;:]{1,80}'|"[^'"<>;:=]{1,80}"|[^'"<>;{}]){1,400}`;
const FAMILY = new RegExp(
  String.raw`(?<=\s)font-family\s*=\s*(?:"([^"]*)"|'([^']*)')|(?<![\w-])font-family\s*:(${LIST})`,
  'g',
);
const SHORTHAND = new RegExp(
  String.raw`(?<![\w-])font\s*:((?:\s*[\w-]+\s){0,4}?)\s*([\d.]+(?:px|pt|em|%))(?:\s*/\s*[\w.%]+)?\s(${LIST})`,
  'g',
);
const TEXT = /<(?:\w{1,20}:)?text[\s>][^]*?(?:<\/(?:\w{1,20}:)?text>|$)/g;

/** resvg does not know `font: bold 12px Arial`. */
function withoutShorthand(svg: string): string {
  return svg.replace(SHORTHAND, (_, style: string, size: string, families: string) => {
    const weight = /bold|[1-9]00/.exec(style)?.[0] ?? 'normal';
    return `font-weight:${weight};font-style:${/italic|oblique/.test(style) ? 'italic' : 'normal'};font-size:${size};font-family:${families}`;
  });
}

function charactersOf(svg: string): string[] {
  const text = (svg.match(TEXT) ?? []).join('').replace(/<[^<>]*>|&\w+;/g, '');
  const spelled = text.replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code: string) =>
    String.fromCodePoint(Number(`0${code}`)),
  );
  return [...new Set(spelled.replace(/[\s\p{C}]/gu, ''))];
}

async function bundledFont(): Promise<Uint8Array> {
  const { default: packed } = await import('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
  const { default: decompress } = await import('woff2-encoder/decompress');
  return decompress(packed);
}

async function lackedBy(font: Uint8Array, characters: readonly string[]): Promise<string[]> {
  try {
    const face = (await loadLibrary()).NewMemoryFace(Buffer.from(font.buffer, font.byteOffset, font.length));
    return characters.filter((character) => !face.getCharIndex(character.codePointAt(0) ?? 0));
  } catch {
    return [...characters];
  }
}

/** The drawing with each list of fonts replaced by one family that we have, and those families' files. */
export async function withFonts(
  source: string,
  installed?: readonly InstalledFont[],
): Promise<{ svg: string; fonts?: Fonts; notes: PictureNote[] }> {
  let lacking = charactersOf(source);
  if (!lacking.length) return { svg: source, notes: [] };
  const all = installed ?? (await installedFonts());
  const standIn = (names: string): string => {
    const kind = /mono|courier|consol/i.test(names)
      ? 'mono'
      : /(?<!sans.?)serif|times|georgia|garamond/i.test(names)
        ? 'serif'
        : 'sans';
    return (
      [...STAND_INS[kind], ...STAND_INS.sans].find((name) => all.some(({ family }) => family === name)) ??
      BUNDLED
    );
  };
  const families = new Set([standIn('')]);
  const said = new Set<string>();
  const svg = withoutShorthand(source).replace(
    FAMILY,
    (whole, double?: string, single?: string, styled?: string) => {
      const names = (double ?? single ?? styled ?? '')
        .replace(/&\w+;|["']|!important/g, '')
        .split(',')
        .map((name) => name.trim());
      const [first = ''] = names;
      if (/^(inherit)?$/.test(first)) return whole;
      // Illustrator writes PostScript names, such as Arial-BoldMT.
      const found = names.map(
        (name) =>
          findInstalled(all, name) ?? findInstalled(all, name.replace(/(PS)?(-Regular|MT)$|PS(?=-)/g, '')),
      );
      const family = found.find(Boolean)?.family ?? standIn(names.join());
      families.add(family);
      if (GENERIC.test(first)) said.add(`Its ${first} text is drawn in ${family}.`);
      else if (!found[0] && first !== family)
        said.add(
          `The font ${first} is not installed, so its text is drawn in ${family}. Install it, or convert the text to outlines.`,
        );
      const [name, bold] = [
        family.replace(/["'<>&;]/g, ''),
        /bold/i.test(first) && (styled || !source.includes('font-weight=')),
      ];
      return styled
        ? `font-family:${name}${bold ? ';font-weight:bold' : ''}`
        : `font-family="${name}"${bold ? ' font-weight="bold"' : ''}`;
    },
  );
  if (!svg.includes('font-family')) said.add(`Its text names no font, and is drawn in ${standIn('')}.`);

  const load = (path: string): Promise<Uint8Array> => readFile(path).catch(() => new Uint8Array());
  const usualFirst = (a: InstalledFont, b: InstalledFont): number => a.style.length - b.style.length;
  const paths = new Set(
    [...families].flatMap((name) =>
      all
        .filter(({ family }) => family === name)
        .sort(usualFirst)
        .slice(0, 9)
        .map(({ path }) => path),
    ),
  );
  const fontBuffers = await Promise.all([...paths].slice(0, MOST_FILES).map(load));
  if (families.has(BUNDLED) && !findInstalled(all, BUNDLED)) fontBuffers.unshift(await bundledFont());
  for (const font of fontBuffers) if (lacking.length) lacking = await lackedBy(font, lacking);
  for (const { name, path } of all
    .filter((font) => font.name === font.family && WIDE_RANGING.test(font.name))
    .slice(0, MOST_SEARCHED)) {
    if (!lacking.length) break;
    const font = await load(path);
    const left = await lackedBy(font, lacking);
    if (left.length === lacking.length) continue;
    said.add(
      `${listSome(
        lacking.filter((character) => !left.includes(character)),
        String,
      )} came from the font ${name}.`,
    );
    fontBuffers.push(font);
    lacking = left;
  }
  if (lacking.length)
    said.add(`No font was found for ${listSome(lacking, String)}. Convert the text to outlines.`);
  return {
    svg,
    fonts: { fontBuffers, defaultFontFamily: standIn('') },
    notes: [...said].map((text) => ({ text })),
  };
}

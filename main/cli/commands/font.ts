import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { composeMarks } from '@shared/base/marks';
import { CHARSETS, FONT_EXPORT_FORMATS, TABLE_PACKINGS, type ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { naturalCell, tightCell } from '@shared/fonts/assemble';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { codePointsOf, listSome } from '@shared/fonts/characters';
import { copyOfBundled } from '@shared/fonts/new-font';
import { LATIN, parseRanges, rangesOf } from '@shared/fonts/ranges';
import { LAST_CODE_POINT } from '@shared/project/character-list';
import { readProject } from '@shared/modules/read-project';
import { looksLikeProject } from '@shared/project/file';
import { readUserFile, writeUserFile } from '../../services/files/disk';
import { exportFont } from '../../services/fonts/export-font';
import { importFont } from '../../services/fonts/import-font';
import { findInstalled, installedFonts, nameKey } from '../../services/fonts/installed/installed';
import { openInstalled } from '../../services/fonts/installed/open';
import { openFont, type OpenFont } from '../../services/fonts/open-font';
import { storedSource } from '../../services/fonts/read/stored';
import { formatOf, outputOption, wholeNumber } from '../options';
import { printLine, printWarnings } from '../print';

type SameInTheWindow = 'size' | 'hinting' | 'charset' | 'packing' | 'firstCode' | 'keepUnencoded';

interface FontOptions extends Pick<ReadOptions, SameInTheWindow> {
  face?: string;
  chars?: string;
  codes?: string;
  latin?: boolean;
  tight?: boolean;
  output: string;
}

const INSTALLED = 'installed:';

function fontOfProject(bytes: Uint8Array, path: string, size: number | undefined): OpenFont {
  const { fonts } = readProject(bytes, path);
  const font = fonts.find(({ height }) => height === size) ?? fonts[0];
  if (!font) throw new UserError(`${path} has no fonts of its own.`, 'Name a font file instead.');
  const notes =
    fonts.length > 1
      ? [`Of its ${fonts.length} fonts, this is "${font.name}". --size picks another by its height.`]
      : [];
  return { fileName: path, ...storedSource(font, notes) };
}

async function openInput(input: string, size: number | undefined): Promise<OpenFont> {
  const bundled = BUNDLED_FONTS.get(input);
  if (bundled) return { fileName: input, ...storedSource(copyOfBundled(bundled)) };
  if (input.startsWith(INSTALLED))
    return openInstalled(await installedFonts(), input.slice(INSTALLED.length));
  const installed = existsSync(input) || /[/\\]/.test(input) ? [] : await installedFonts();
  if (findInstalled(installed, input)) return openInstalled(installed, input);
  const bytes = await readUserFile(input, LIMITS.fontBytes);
  return looksLikeProject(bytes) ? fontOfProject(bytes, input, size) : openFont({ name: input, bytes });
}

/** By its number, its whole name, or the style that its name ends in. */
function faceIndex({ fileName, info: { faces = [] } }: OpenFont, wanted: string): number {
  const keys = faces.map(nameKey);
  const endingSo = keys.filter((key) => key.endsWith(nameKey(wanted))).sort((a, b) => a.length - b.length);
  const index = /^\d+$/.test(wanted) ? Number(wanted) - 1 : keys.indexOf(endingSo[0] ?? '\n');
  if (index >= 0 && index < Math.max(1, faces.length)) return index;
  throw new UserError(
    `${fileName} has no face "${wanted}".`,
    faces.length
      ? `It has ${faces.map((name, at) => `${at + 1} ${name}`).join(', ')}.`
      : 'It holds only one font.',
  );
}

function choiceOf({ info }: OpenFont, { chars, codes, latin }: FontOptions): ReadOptions {
  const characters = chars && composeMarks(chars);
  const named = info.picture ? undefined : characters;
  const ranges = [
    ...(latin ? LATIN : []),
    ...parseRanges(codes ?? ''),
    ...rangesOf(codePointsOf(named ?? '')),
  ];
  return { gridCharacters: characters, ranges: ranges.length || named !== undefined ? ranges : undefined };
}

async function convert(input: string, options: FontOptions): Promise<void> {
  const { size, hinting, charset, packing, firstCode, keepUnencoded, tight, output } = options;
  const format = formatOf(output, FONT_EXPORT_FORMATS);
  const source = await openInput(input, size);
  const face = options.face === undefined ? undefined : faceIndex(source, options.face);
  const reading = {
    face,
    size,
    hinting,
    charset,
    packing,
    firstCode,
    keepUnencoded,
    ...choiceOf(source, options),
  };
  const { font, notes, taken } = importFont(source, reading, tight ? tightCell : naturalCell);
  const { faces, table } = source.info;
  if (faces && face === undefined)
    notes.push(
      `Of its ${faces.length} faces, this is ${faces[taken.face ?? 0]}. --face picks another: ${listSome(faces, String)}.`,
    );
  if (table && !packing && firstCode === undefined)
    notes.push('--packing and --first-code choose another reading.');
  const exported = exportFont(font, format);
  printWarnings([...notes, ...exported.notes].map((message) => ({ message })));
  await writeUserFile(output, exported.bytes);
}

export function addFont(program: Command): void {
  program
    .command('font')
    .description('convert a font')
    .argument(
      '<input>',
      "a font file or C source, a picture of glyphs, a project, bundled:ID or an installed font's name",
    )
    .option(
      '--size <dots>',
      "an outline font's em (a pixel font's own, else 16), a bitmap strike, or a picture's cell height",
      wholeNumber(1, LIMITS.glyphSide),
    )
    .option(
      '--face <name>',
      'which font of a collection or source file, or which instance of a variable font',
    )
    .option('--chars <text>', 'take only these characters; for a picture, what its cells show, in order')
    .option('--codes <ranges>', 'take these codes, as in "U+20-7E U+20AC"')
    .option('--latin', 'take ASCII and Latin-1, as the import dialog does at first')
    .option('--tight', 'fit the cell to the glyphs, as the import dialog does for an outline font')
    .addOption(new Option('--hinting <kind>', 'of an outline font').choices(['font', 'auto', 'none']))
    .addOption(new Option('--charset <name>', "what the font's codes mean").choices(CHARSETS))
    .addOption(new Option('--packing <order>', 'how a plain C table holds its dots').choices(TABLE_PACKINGS))
    .option(
      '--first-code <number>',
      "the code of a table's or a picture's first glyph",
      wholeNumber(0, LAST_CODE_POINT),
    )
    .option('--keep-unencoded', 'give private-use codes to glyphs that have none')
    .addOption(outputOption(FONT_EXPORT_FORMATS))
    .action(convert);
  program
    .command('fonts')
    .description("list this computer's fonts, which the command font takes by name")
    .action(async () => {
      for (const { name } of await installedFonts()) printLine(name);
    });
}

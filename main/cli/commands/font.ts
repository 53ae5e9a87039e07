import type { Command } from 'commander';
import { FONT_EXPORT_FORMATS } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { codePointsOf } from '@shared/fonts/characters';
import { copyOfBundled } from '@shared/fonts/new-font';
import { rangesOf } from '@shared/fonts/ranges';
import { readProject } from '@shared/modules/read-project';
import { looksLikeProject } from '@shared/project/file';
import { readUserFile, writeUserFile } from '../../services/files/disk';
import { exportFont } from '../../services/fonts/export-font';
import { importFont } from '../../services/fonts/import-font';
import { openFont, type OpenFont } from '../../services/fonts/open-font';
import { storedSource } from '../../services/fonts/read/stored';
import { formatOf, outputOption, wholeNumber } from '../options';
import { printWarnings } from '../print';

interface FontOptions {
  size?: number;
  chars?: string;
  output: string;
}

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
  const bytes = await readUserFile(input, LIMITS.fontBytes);
  return looksLikeProject(bytes) ? fontOfProject(bytes, input, size) : openFont({ name: input, bytes });
}

export function addFont(program: Command): void {
  program
    .command('font')
    .description('convert a font')
    .argument(
      '<input>',
      'a TTF, OTF, WOFF, OTB, BDF, PCF, PSF or hex font, a picture of glyphs, a project or bundled:ID',
    )
    .option(
      '--size <dots>',
      "an outline font's em (16 unless given), a bitmap strike, or a picture's cell height",
      wholeNumber(1, LIMITS.glyphSide),
    )
    .option('--chars <text>', 'take only these characters; for a picture, what its cells show, in order')
    .addOption(outputOption(FONT_EXPORT_FORMATS))
    .action(async (input: string, { size, chars, output }: FontOptions) => {
      const format = formatOf(output, FONT_EXPORT_FORMATS);
      const source = await openInput(input, size);
      const choice = source.info.picture
        ? { gridCharacters: chars }
        : { ranges: chars === undefined ? undefined : rangesOf(codePointsOf(chars)) };
      const imported = importFont(source, { size, ...choice });
      const exported = exportFont(imported.font, format);
      printWarnings([...imported.notes, ...exported.notes].map((message) => ({ message })));
      await writeUserFile(output, exported.bytes);
    });
}

import { decodeTextFile } from '@shared/base/text-file';
import { PictureFault, still, type DecodedPicture, type PictureNote } from '@shared/pictures/decoded';
import type { DecodeOptions, PictureFormat } from '../format';
import { withFonts } from './fonts';
import { drawExtent, extentOf, isMostlyEmpty, isOnUnits } from './page';
import { withRenderer, type Drawing } from './renderer';

function undoPremultiplying(pixels: Uint8Array): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      pixels[channel] = Math.round(((pixels[channel] ?? 0) * 255) / alpha);
  }
  return pixels;
}

const TEXT_IN_VERSION_1 = {
  sign: /<(\w{1,20}:)?text[\s>]/,
  cause: 'was imported without its text',
  remedy: 'Import it again to have the text drawn.',
};
const OMISSIONS = [
  {
    sign: /<(\w{1,20}:)?(flowRoot|foreignObject)[\s>]/,
    cause: 'has flowed text or HTML, which is not drawn',
    remedy: 'Convert the text to outlines (paths) and import it again.',
  },
  {
    sign: /<(\w{1,20}:)?(image|use|feImage)\s[^<>]{0,2000}href\s?=\s?["'](?!data:|#)/,
    cause: 'links to other files, which Glowdot never opens',
    remedy: 'Embed them in the SVG and import it again.',
  },
];

function pictureOf(drawing: Drawing, { width, height } = drawing.declared): DecodedPicture {
  return {
    ...still(drawing, undoPremultiplying(drawing.pixels)),
    declaredSize: { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) },
  };
}

async function decodeSvg(text: string, { panel, decoding = {} }: DecodeOptions): Promise<DecodedPicture> {
  // An SVG copied out of a web page has no namespace.
  const source = /\sxmlns\s*=/.test(text)
    ? text
    : text.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  const lettered = decoding.asVersion1 ? undefined : await withFonts(source);
  const omissions = [...OMISSIONS, ...(lettered ? [] : [TEXT_IN_VERSION_1])].filter(({ sign }) =>
    sign.test(source),
  );
  const notes: PictureNote[] = [
    ...omissions.map(({ cause, remedy }) => ({ text: `This drawing ${cause}. ${remedy}` })),
    ...(lettered?.notes ?? []),
  ];
  return withRenderer(async (draw) => {
    const page = await draw((lettered?.svg ?? source).trimStart(), lettered?.fonts);
    if (omissions[0] && page.pixels.every((value) => value === 0)) {
      throw new PictureFault(`comes out empty: it ${omissions[0].cause}`, omissions[0].remedy);
    }
    const extent = extentOf(page);
    const isEmpty = !decoding.asVersion1 && extent && panel && isMostlyEmpty(page.declared, extent, panel);
    const chosen = { page: decoding.page ?? (isEmpty ? 'drawing' : 'whole') } as const;
    if (!extent || chosen.page === 'whole') return { ...pictureOf(page), chosen, notes };

    const drawing = await drawExtent(draw, page, extent);
    if (!decoding.page)
      notes.push({ text: 'Its page is mostly empty, so it was cropped to the drawing.', setting: 'page' });
    // Curves have no size in dots, and may as well fill the glass.
    return {
      ...pictureOf(drawing, isOnUnits(drawing) ? drawing.declared : drawing),
      ground: extent.ground,
      chosen,
      notes,
    };
  });
}

export const svg: PictureFormat = {
  name: 'SVG',
  recognises: ({ text }) => text.startsWith('<') && /<(\w{1,20}:)?svg[\s>]/.test(text),
  decode: (file, _, options) =>
    // A sheet's cells are measured on its page.
    decodeSvg(
      decodeTextFile(file),
      options.decoding?.sheet ? { decoding: { ...options.decoding, page: 'whole' } } : options,
    ),
};

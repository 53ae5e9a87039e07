import type { Font } from '../project/assets';
import type { Size } from '../raster/rect';
import type { BundledFont } from './bundled';

const NOT_DOWNLOADED = { download: false, downloadExtra: '' };

/** An editable copy. */
export function copyOfBundled(bundled: BundledFont, codes = bundled.codes()): Font {
  const { name, width, height, baseline, proportional, notice } = bundled;
  const glyphs = codes.flatMap((code) => bundled.glyph(code) ?? []);
  return { id: 'copy', name, width, height, baseline, proportional, ...NOT_DOWNLOADED, notice, glyphs };
}

export function blankFont({ width, height }: Size, proportional: boolean): Font {
  const baseline = height - Math.floor(height / 8);
  // Small odd widths are all ink and need a gap after them. Other cells hold their own margins.
  const pitch = height <= 8 && width % 2 ? width + 1 : width;
  const space = {
    code: 0x20,
    left: 0,
    top: 0,
    advance: proportional ? Math.ceil(width / 2) : pitch,
    rows: [],
  };
  const name = `Custom ${width}x${height}`;
  return {
    id: 'blank',
    name,
    width,
    height,
    baseline,
    proportional,
    ...NOT_DOWNLOADED,
    notice: '',
    glyphs: [space],
  };
}

import { z } from 'zod';
import { LIMITS } from '@shared/base/limits';
import { LAST_CODE_POINT } from '@shared/project/character-list';
import { fontSchema, glyphSchema } from '@shared/project/assets';
import { coordinate, side, whole } from '@shared/project/values';

/** The keyword of the PNG text chunk in which our sheets say what pixels cannot. */
export const LAYOUT_KEYWORD = 'Glowdot font';

const layoutSchema = z.object({
  font: fontSchema.pick({ name: true, notice: true, width: true, height: true, baseline: true }),
  columns: side,
  /** What each tile of the sheet shows, from the pen and the top of the font's cell. */
  tile: z.object({ x: coordinate, y: coordinate, width: side, height: side }),
  /** A code and an advance for each tile. */
  glyphs: z.array(z.tuple([whole(0, LAST_CODE_POINT), glyphSchema.shape.advance])).max(LIMITS.fontGlyphs),
});

export type SheetLayout = z.infer<typeof layoutSchema>;

/** JSON in ASCII, since a text chunk cannot hold Unicode. */
export function encodeLayout(layout: SheetLayout): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(layout).replace(/[^ -~]/g, escaped);
}

/** Nothing for any other picture, or for a sheet whose text a paint program has dropped. */
export function findLayout(bytes: Uint8Array): SheetLayout | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const marker = `tEXt${LAYOUT_KEYWORD}\0`;
  const at = file.indexOf(marker);
  if (at < 0) return undefined;
  try {
    const end = at + 'tEXt'.length + file.readUInt32BE(at - 4);
    return layoutSchema.parse(JSON.parse(file.toString('latin1', at + marker.length, end)));
  } catch {
    return undefined;
  }
}

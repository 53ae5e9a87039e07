import type { ReactElement } from 'react';
import { hex } from '@shared/base/bytes';
import { describeCharacter } from '@shared/fonts/characters';
import type { Glyph } from '@shared/project/assets';
import type { Size } from '@shared/raster/rect';
import { GlyphPicture } from '../glyph-picture';

const MOST_SHOWN = 135;
const PICTURE_ROOM = 38;

/** Glyphs side by side, each against its cell. */
export function GlyphStrip({
  label,
  glyphs,
  cell,
}: {
  label: string;
  glyphs: readonly Glyph[];
  cell: Size;
}): ReactElement {
  return (
    <ul className="glyph-strip" aria-label={label} tabIndex={0}>
      {glyphs.slice(0, MOST_SHOWN).map((glyph) => (
        <li key={glyph.code} className="glyph-tile" title={describeCharacter(glyph.code)}>
          <span>
            <GlyphPicture glyph={glyph} cell={cell} room={PICTURE_ROOM} showCell />
          </span>
          <small>{hex(glyph.code)}</small>
        </li>
      ))}
      {glyphs.length > MOST_SHOWN && (
        <li className="muted">and {(glyphs.length - MOST_SHOWN).toLocaleString('en')} more</li>
      )}
    </ul>
  );
}

import { useMemo, type ReactElement } from 'react';
import { dotsInFrame, frameOf, redrawn, withGlyph } from '@shared/edits/fonts';
import { describeCharacter } from '@shared/fonts/characters';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import type { Font, Glyph } from '@shared/project/assets';
import type { Rect } from '@shared/raster/rect';
import { DotEditor, type Guide } from '../dot-editor';
import { currentModule, useStudio } from '../state/store';
import { dotAspect } from '../ui/glass-painter';
import { changeFont } from './changes';
import { GhostShape } from './ghost';

/** The cell's own edges need a guide only where the glyph overhangs them. */
function guidesOf(font: Font, glyph: Glyph, frame: Rect): Guide[] {
  const guides: Guide[] = [{ label: 'Baseline', y: font.baseline - frame.y }];
  // One far to the right would lie outside the view.
  if (glyph.advance - frame.x <= frame.width + Math.max(1, frame.width / 8))
    guides.push({ label: 'Advance', x: glyph.advance - frame.x });
  if (frame.x < 0) guides.push({ label: 'Pen', x: -frame.x });
  if (frame.y < 0) guides.push({ label: 'Top', y: -frame.y });
  if (frame.y + frame.height > font.height && font.baseline < font.height)
    guides.push({ label: 'Bottom', y: font.height - frame.y });
  return guides;
}

export function GlyphEditor({ font, glyph }: { font: Font; glyph: Glyph }): ReactElement {
  const { profile } = useStudio(currentModule);
  const frame = useMemo(() => frameOf(font, glyph), [font, glyph]);
  const rows = useMemo(() => dotsInFrame(glyph, frame).toRows(), [glyph, frame]);
  // A proportional glyph seldom fills the cell, so it is mirrored about its own middle.
  const body = (font.proportional && glyphInk(glyph)) || {
    x: 0,
    y: 0,
    width: font.width,
    height: font.height,
  };
  return (
    <DotEditor
      key={`${font.id} ${glyph.code}`}
      label={`Glyph ${describeCharacter(glyph.code)}`}
      rows={rows}
      guides={guidesOf(font, glyph, frame)}
      tracing={
        <g transform={`translate(${-frame.x} ${-frame.y})`}>
          <GhostShape font={font} code={glyph.code} />
        </g>
      }
      middle={{ x: 2 * (body.x - frame.x) + body.width, y: 2 * (body.y - frame.y) + body.height }}
      aspect={dotAspect(profile)}
      onChange={(drawn, label) => changeFont(label, withGlyph(font, redrawn(font, glyph, drawn)))}
    />
  );
}

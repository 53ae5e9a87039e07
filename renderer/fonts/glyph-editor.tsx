import { useMemo, type ReactElement } from 'react';
import { dotsInFrame, frameOf, redrawn, withGlyph } from '@shared/edits/fonts';
import { describeCharacter } from '@shared/fonts/characters';
import type { Font, Glyph } from '@shared/project/assets';
import type { Rect } from '@shared/raster/rect';
import { DotEditor, type Guide } from '../dot-editor';
import { currentModule, useStudio } from '../state/store';
import { dotAspect } from '../ui/glass-painter';
import { changeFont } from './changes';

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
  return (
    <DotEditor
      key={`${font.id} ${glyph.code}`}
      label={`Glyph ${describeCharacter(glyph.code)}`}
      rows={rows}
      guides={guidesOf(font, glyph, frame)}
      aspect={dotAspect(profile)}
      onChange={(drawn, label) => changeFont(label, withGlyph(font, redrawn(font, glyph, drawn)))}
    />
  );
}

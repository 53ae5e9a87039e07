import { Copy, FileUp, Monitor, Plus, Type } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { emptyGlyph } from '@shared/edits/fonts';
import { sizeName } from '@shared/modules/cell-presets';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { ActionButton } from '../state/action-controls';
import { registerActions, runAction } from '../state/actions';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { useDroppedFiles } from '../ui/dropped-files';
import { EmptyState, Section, Sidebar } from '../ui/layout';
import { FONT_ACTIONS, importFont, newFont } from './commands';
import { DownloadPanel } from './download-panel';
import { GhostPanel } from './ghost';
import { GlyphBrowser } from './glyph-browser';
import { GlyphEditor } from './glyph-editor';
import { KerningPanel } from './kerning-panel';
import { showFont, shownFont, usePlace } from './place';
import { FontProperties, GlyphProperties } from './properties';
import { SamplePanel } from './sample-panel';
import './fonts.css';

registerActions(FONT_ACTIONS);

function FontList({ shown }: { shown: Font }): ReactElement {
  const fonts = useStudio(({ project }) => project.fonts);
  return (
    <Section
      title="Fonts"
      tools={['fonts.import', 'fonts.new'].map((id) => (
        <ActionButton key={id} id={id} />
      ))}
    >
      <div className="font-list">
        {fonts.map((font) => (
          <button
            key={font.id}
            type="button"
            className="list-item"
            aria-current={font === shown}
            onClick={() => showFont(font)}
          >
            <span className="ellipsis spacer">{font.name}</span>
            <span className="muted">{sizeName(font)}</span>
          </button>
        ))}
      </div>
    </Section>
  );
}

function FontView({ font }: { font: Font }): ReactElement {
  // The list of a large font's glyphs comes in a task of its own.
  const settled = useDeferredValue(true, false);
  const code = usePlace((place) => place.code);
  const glyph = useMemo(() => typefaceOf(font).glyph(code) ?? emptyGlyph(font, code), [font, code]);
  return (
    <>
      <Sidebar side="left" label="Fonts and glyphs">
        <FontList shown={font} />
        {settled && <GlyphBrowser key={font.id} font={font} />}
      </Sidebar>
      <div className="stage">
        <GlyphEditor font={font} glyph={glyph} />
        <SamplePanel font={font} />
      </div>
      <Sidebar side="right" label="Font properties">
        <FontProperties font={font} />
        <GlyphProperties font={font} glyph={glyph} />
        <DownloadPanel font={font} code={code} />
        <GhostPanel font={font} />
        <KerningPanel key={font.id} font={font} code={code} />
      </Sidebar>
    </>
  );
}

export function FontsWorkspace(): ReactElement {
  const fontId = usePlace((place) => place.fontId);
  const font = useStudio(({ project }) => shownFont(project, fontId));
  useDroppedFiles(LIMITS.fontBytes, importFont);
  if (font) return <FontView font={font} />;
  return (
    <EmptyState
      icon={Type}
      title="No fonts of your own yet"
      detail="Every text element can already use the bundled fonts. To go further, draw a font, change a bundled one, or import a font file, a font table in C or a picture of glyphs."
    >
      <Button tone="primary" icon={Plus} onClick={() => void newFont('blank')}>
        Draw a font…
      </Button>
      <Button icon={Copy} onClick={() => void newFont('bundled')}>
        Copy a bundled font…
      </Button>
      <Button icon={FileUp} onClick={() => runAction('fonts.import')}>
        Import a font…
      </Button>
      <Button icon={Monitor} onClick={() => runAction('fonts.installed')}>
        Use an installed font…
      </Button>
      <Button tone="quiet" onClick={() => runAction('fonts.fallbacks')}>
        Fallback fonts…
      </Button>
    </EmptyState>
  );
}

import { useMemo, useState, type ReactElement } from 'react';
import { FONT_EXPORT_FORMATS, type FontExportFormat } from '@shared/api/fonts';
import { countGlyphs } from '@shared/fonts/characters';
import type { Font } from '@shared/project/assets';
import { call } from '../state/bridge';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { attempt, notify } from '../ui/toasts';
import { ALL_CHARACTERS, CharacterChooser, glyphsOfChoice } from './character-choice';

const FORMATS: Record<FontExportFormat, { label: string; about: string }> = {
  bdf: { label: 'BDF', about: 'Keeps every dot, offset and advance. Most font tools read it.' },
  hex: {
    label: 'Hex',
    about: 'One line for each glyph, as GNU Unifont has it. Up to 16 rows, and widths in steps of 8.',
  },
  png: {
    label: 'PNG sheet',
    about: 'One pixel for each dot, to touch up in a paint program and import again.',
  },
  c: { label: 'C', about: 'One C99 file with the dots, the metrics and a function that finds a glyph.' },
  h: {
    label: 'Adafruit GFX',
    about: 'A header for setFont(), with every dot, offset and advance, in one range of codes.',
  },
  fnt: {
    label: 'FONTX2',
    about:
      'Cells of one size, for either the one-byte or the two-byte codes of Shift-JIS: whichever the font has more of.',
  },
};
const OPTIONS = FONT_EXPORT_FORMATS.map((value) => ({ value, label: FORMATS[value].label }));

const BATCH_GLYPHS = 250;

/** In batches, since neither the window nor main could pass a large font on in one go without a pause. */
async function send(font: Font, format: FontExportFormat) {
  for (let at = 0; at < font.glyphs.length; at += BATCH_GLYPHS)
    await call('fonts.gather', { glyphs: font.glyphs.slice(at, at + BATCH_GLYPHS), first: at === 0 });
  return call('fonts.export', { font: { ...font, glyphs: [] }, format });
}

export function ExportDialog({ font, onClose }: { font: Font; onClose(): void }): ReactElement {
  const [format, setFormat] = useState<FontExportFormat>('bdf');
  const [choice, setChoice] = useState(ALL_CHARACTERS);
  const [busy, setBusy] = useState(false);
  const glyphs = useMemo(() => glyphsOfChoice(font.glyphs, choice), [font, choice]);

  async function save(): Promise<void> {
    setBusy(true);
    const saved = await attempt(() => send({ ...font, glyphs }, format));
    setBusy(false);
    if (!saved?.place) return;
    notify(`Saved to ${saved.place}.`, {
      kind: saved.notes.length ? 'info' : 'success',
      detail: saved.notes.join(' '),
    });
    onClose();
  }

  const footer = (
    <>
      <span className="muted spacer">{countGlyphs(glyphs.length)}</span>
      <Button tone="quiet" onClick={onClose}>
        Cancel
      </Button>
      <Button tone="primary" data-autofocus disabled={busy || !glyphs.length} onClick={() => void save()}>
        Export
      </Button>
    </>
  );
  return (
    <Dialog title={`Export ${font.name}`} footer={footer} onClose={onClose}>
      <div className="stack">
        <Property name="Format">
          <Select<FontExportFormat> label="Format" options={OPTIONS} value={format} onChange={setFormat} />
        </Property>
        <CharacterChooser choice={choice} onChange={setChoice} />
        <p className="muted">{FORMATS[format].about}</p>
      </div>
    </Dialog>
  );
}

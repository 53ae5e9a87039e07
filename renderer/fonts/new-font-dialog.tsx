import { useMemo, useState, type ReactElement } from 'react';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { countGlyphs } from '@shared/fonts/characters';
import { blankFont, copyOfBundled } from '@shared/fonts/new-font';
import { cellPresets, sizeName } from '@shared/modules/cell-presets';
import type { Font } from '@shared/project/assets';
import { DEFAULT_FONT } from '@shared/project/elements';
import { typefaceOf } from '@shared/project/typeface';
import type { Size } from '@shared/raster/rect';
import { currentModule, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Segmented, Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { CellInputs, SPACINGS } from './cell-inputs';
import { ALL_CHARACTERS, CharacterChooser, glyphsOfChoice } from './character-choice';
import { sampleFor, SampleGlass } from './sample-glass';

const STARTS = [
  { value: 'blank', label: 'Blank' },
  { value: 'bundled', label: 'A bundled font' },
] as const;
const BUNDLED_OPTIONS = Array.from(BUNDLED_FONTS, ([value, { name }]) => ({ value, label: name }));

export type Start = (typeof STARTS)[number]['value'];

function Presets({ cell, onChange }: { cell: Size; onChange(cell: Size): void }): ReactElement {
  const { profile } = useStudio(currentModule);
  const stored = profile.userCharacters.flatMap((bank) => bank.sizes).map(sizeName);
  return (
    <Property name="Presets">
      <div className="stack">
        <div className="cell-presets" role="group" aria-label="Presets">
          {cellPresets().map((preset) => (
            <Button
              key={sizeName(preset)}
              className={stored.includes(sizeName(preset)) ? 'stored' : ''}
              aria-pressed={sizeName(preset) === sizeName(cell)}
              onClick={() => onChange(preset)}
            >
              {sizeName(preset)}
            </Button>
          ))}
        </div>
        <p className="muted">
          Any size works on screens.
          {stored.length > 0 && ` The ${profile.name} can also store the marked ones as user characters.`}
        </p>
      </div>
    </Property>
  );
}

export function NewFontDialog({
  start: firstStart,
  onClose,
}: {
  start: Start;
  onClose(font?: Font): void;
}): ReactElement {
  const [start, setStart] = useState(firstStart);
  const [cell, setCell] = useState<Size>({ width: 5, height: 7 });
  const [spacing, setSpacing] = useState<(typeof SPACINGS)[number]['value']>('fixed');
  const [bundledId, setBundledId] = useState(DEFAULT_FONT);
  const [choice, setChoice] = useState(ALL_CHARACTERS);
  const font = useMemo(() => {
    const bundled = start === 'bundled' && BUNDLED_FONTS.get(bundledId);
    if (!bundled) return blankFont(cell, spacing === 'proportional');
    const copy = copyOfBundled(bundled);
    return { ...copy, name: `${copy.name} copy`, glyphs: glyphsOfChoice(copy.glyphs, choice) };
  }, [start, bundledId, choice, cell, spacing]);
  const footer = (
    <>
      {start === 'bundled' && <span className="muted spacer">{countGlyphs(font.glyphs.length)}</span>}
      <Button tone="quiet" onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone="primary" data-autofocus onClick={() => onClose(font)}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog title="New font" footer={footer} onClose={() => onClose()}>
      <div className="stack">
        <Property name="Start from">
          <Segmented<Start> label="Start from" options={STARTS} value={start} onChange={setStart} />
        </Property>
        {start === 'blank' ? (
          <>
            <Presets cell={cell} onChange={setCell} />
            <Property name="Cell">
              <CellInputs cell={cell} onChange={setCell} />
            </Property>
            <Property name="Spacing">
              <Segmented
                label="Spacing"
                options={SPACINGS}
                value={spacing}
                onChange={(value) => setSpacing(value)}
              />
            </Property>
          </>
        ) : (
          <>
            <Property name="Font">
              <Select<string>
                label="Bundled font"
                options={BUNDLED_OPTIONS}
                value={bundledId}
                onChange={setBundledId}
              />
            </Property>
            <CharacterChooser choice={choice} onChange={setChoice} />
            <SampleGlass
              typeface={typefaceOf(font)}
              text={sampleFor(typefaceOf(font))}
              label="The font on the glass"
            />
            <p className="muted">{font.notice}</p>
          </>
        )}
      </div>
    </Dialog>
  );
}

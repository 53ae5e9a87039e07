import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { composedGlyph, partsOf } from '@shared/edits/accents';
import {
  GLYPH_TRAVEL,
  pitchOf,
  withCell,
  withGlyph,
  withoutGlyphs,
  withPitch,
  withSpacing,
} from '@shared/edits/fonts';
import { describeCharacter } from '@shared/fonts/characters';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import type { Font, Glyph } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { ActionButton } from '../state/action-controls';
import { Button, IconButton } from '../ui/buttons';
import { Segmented, TextInput } from '../ui/inputs';
import { Property, Section } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { CellInputs, SPACINGS } from './cell-inputs';
import { changeFont } from './changes';
import { FallbackSelect } from './fallback';

export function FontProperties({ font }: { font: Font }): ReactElement {
  const tools = ['fonts.export', 'fonts.duplicate', 'fonts.uses', 'fonts.delete'].map((id) => (
    <ActionButton key={id} id={id} />
  ));
  return (
    <Section title="Font" tools={tools}>
      <Property name="Name">
        <TextInput
          label="Font name"
          value={font.name}
          onChange={(name) => changeFont('Rename font', { ...font, name }, 'font-name')}
        />
      </Property>
      <Property name="Cell">
        <CellInputs
          cell={font}
          onChange={(cell) => changeFont('Resize cell', withCell(font, cell), 'font-cell')}
        />
      </Property>
      <Property name="Baseline">
        <NumberInput
          label="Baseline"
          unit="rows down"
          min={0}
          max={font.height}
          value={Math.min(font.baseline, font.height)}
          onChange={(baseline) => changeFont('Move baseline', { ...font, baseline }, 'font-baseline')}
        />
      </Property>
      <Property name="Spacing">
        <Segmented
          label="Spacing"
          options={SPACINGS}
          value={font.proportional ? 'proportional' : 'fixed'}
          onChange={(spacing) => changeFont('Change spacing', withSpacing(font, spacing === 'proportional'))}
        />
      </Property>
      {!font.proportional && (
        <Property name="Advance">
          <NumberInput
            label="Advance of every glyph"
            unit="dots"
            min={1}
            max={GLYPH_TRAVEL}
            value={pitchOf(font)}
            onChange={(advance) => changeFont('Change advance', withPitch(font, advance), 'font-pitch')}
          />
        </Property>
      )}
      <Property name="Fallback">
        <FallbackSelect fontId={font.id} label="Fallback font" />
      </Property>
      {font.notice && (
        <details className="font-notice muted">
          <summary>Licence notice</summary>
          {font.notice}
        </details>
      )}
    </Section>
  );
}

export function GlyphProperties({ font, glyph }: { font: Font; glyph: Glyph }): ReactElement {
  const ink = glyphInk(glyph);
  const { x, y } = ink ?? { x: 0, y: 0 };
  const change = (label: string, changed: Partial<Glyph>): void =>
    changeFont(label, withGlyph(font, { ...glyph, ...changed }), `${label} ${glyph.code}`);
  const offset = { min: -GLYPH_TRAVEL, max: GLYPH_TRAVEL, disabled: !ink };
  const [parts, composed] = [partsOf(glyph.code), composedGlyph(font, glyph.code)];
  const tools = (
    <>
      <ActionButton id="fonts.previousGlyph" />
      <ActionButton id="fonts.nextGlyph" />
      <IconButton
        icon={Trash2}
        label="Delete glyph"
        disabled={!typefaceOf(font).glyph(glyph.code)}
        onClick={() => changeFont('Delete glyph', withoutGlyphs(font, [glyph.code]))}
      />
    </>
  );
  return (
    <Section title={`Glyph ${describeCharacter(glyph.code)}`} tools={tools}>
      <Property name="Offset">
        <NumberInput
          label="Offset from the pen"
          prefix="X"
          {...offset}
          value={x}
          onChange={(to) => change('Move glyph', { left: glyph.left + to - x })}
        />
        <NumberInput
          label="Offset from the top"
          prefix="Y"
          {...offset}
          value={y}
          onChange={(to) => change('Move glyph', { top: glyph.top + to - y })}
        />
      </Property>
      {font.proportional && (
        <Property name="Advance">
          <NumberInput
            label="Advance"
            unit="dots"
            min={0}
            max={GLYPH_TRAVEL}
            value={glyph.advance}
            onChange={(advance) => change('Change advance', { advance })}
          />
        </Property>
      )}
      {parts && (
        <Button
          disabled={!composed}
          title={composed ? undefined : `Draw ${parts.base} first`}
          onClick={() => composed && changeFont('Compose glyph', withGlyph(font, composed))}
        >
          Compose from {parts.base} and its {parts.marks.length > 1 ? 'marks' : 'mark'}
        </Button>
      )}
    </Section>
  );
}

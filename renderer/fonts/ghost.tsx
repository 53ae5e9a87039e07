import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { GLYPH_TRAVEL } from '@shared/edits/fonts';
import { codePointsOf } from '@shared/fonts/characters';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { assetsOf } from '@shared/render/assets';
import { fontOptions } from '../state/content-options';
import { pickFile } from '../state/pick-file';
import { useStudio } from '../state/store';
import { Segmented, Select, TextInput } from '../ui/inputs';
import { Property, Section } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { attempt } from '../ui/toasts';
import { outline } from './glyph-picture';

/** What is shown behind the glyph, to draw against. It is the window's, and no part of the project. */
interface Ghost {
  kind: 'none' | 'glyph' | 'outline';
  /** The glyph's own font and character unless given. */
  fontId?: string;
  character: string;
  families: readonly { value: string; label: string }[];
  family: string;
  /** The height of an outline font's capitals; the font's own unless given. */
  capitals?: number;
  widthPercent: number;
  x: number;
  y: number;
}

const KINDS = [
  { value: 'none', label: 'None' },
  { value: 'glyph', label: 'Glyph' },
  { value: 'outline', label: 'Outline' },
] as const;
const FROM_FILE = 'file';
const CAPITAL_H = 0x48;
/** Outlines are set this large and scaled down, since hinting would bend them at a few units. */
const EM = 200;

const useGhost = create<Ghost>(() => ({
  kind: 'none',
  character: '',
  families: [
    { value: 'sans-serif', label: 'Sans serif' },
    { value: 'serif', label: 'Serif' },
    { value: 'monospace', label: 'Monospace' },
  ],
  family: 'sans-serif',
  widthPercent: 100,
  x: 0,
  y: 0,
}));
const change = useGhost.setState;

async function pickOutlineFont(): Promise<void> {
  const file = await pickFile({ limit: LIMITS.fontBytes });
  if (!file) return;
  const family = `ghost-${useGhost.getState().families.length}`;
  const face = await new FontFace(family, new Uint8Array(file.bytes)).load().catch(() => {
    throw new UserError(
      `${file.name} is not an outline font that can be shown.`,
      'Choose a TTF, OTF or WOFF file. Import a bitmap font, and then choose it under Glyph.',
    );
  });
  document.fonts.add(face);
  change(({ families }) => ({ family, families: [...families, { value: family, label: file.name }] }));
}

function capitalsOf(font: Font): number {
  const letter = typefaceOf(font).glyph(CAPITAL_H);
  return (letter && glyphInk(letter)?.height) ?? Math.max(1, font.baseline);
}

function capitalsAtEm(family: string): number {
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.font = `${EM}px ${family}`;
  return context?.measureText('H').actualBoundingBoxAscent || EM;
}

/** SVG content, in dots from the pen and the top of the cell. Its baseline lies on the font's. */
export function GhostShape({ font, code }: { font: Font; code: number }): ReactNode {
  const { kind, fontId = font.id, character, family, capitals, widthPercent, x, y } = useGhost();
  const project = useStudio((state) => state.project);
  const shown = codePointsOf(character).at(-1) ?? code;
  if (kind === 'none') return null;
  if (kind === 'outline') {
    const scale = (capitals ?? capitalsOf(font)) / capitalsAtEm(family);
    const transform = `translate(${x} ${font.baseline + y}) scale(${(scale * widthPercent) / 100} ${scale})`;
    return (
      <text transform={transform} style={{ font: `${EM}px ${family}` }}>
        {String.fromCodePoint(shown)}
      </text>
    );
  }
  const typeface = assetsOf(project).typeface(fontId) ?? typefaceOf(font);
  const glyph = typeface.glyph(shown);
  return (
    glyph && (
      <path transform={`translate(${x} ${font.baseline - typeface.baseline + y})`} d={outline(glyph)} />
    )
  );
}

function OutlineControls({ font }: { font: Font }): ReactElement {
  const { families, family, capitals, widthPercent } = useGhost();
  return (
    <>
      <Property name="Font">
        <Select
          label="Ghost's outline font"
          options={[...families, { value: FROM_FILE, label: 'From a file…' }]}
          value={family}
          onChange={(to) => (to === FROM_FILE ? void attempt(pickOutlineFont) : change({ family: to }))}
        />
      </Property>
      <Property name="Capitals">
        <NumberInput
          label="Height of the ghost's capitals"
          unit="dots high"
          min={1}
          max={GLYPH_TRAVEL}
          value={capitals ?? capitalsOf(font)}
          onChange={(to) => change({ capitals: to })}
        />
      </Property>
      <Property name="Width">
        <NumberInput
          label="Ghost's width"
          unit="%"
          min={20}
          max={400}
          step={5}
          value={widthPercent}
          onChange={(to) => change({ widthPercent: to })}
        />
      </Property>
    </>
  );
}

export function GhostPanel({ font }: { font: Font }): ReactElement {
  const ghost = useGhost();
  const fonts = fontOptions({ fonts: useStudio(({ project }) => project.fonts) });
  return (
    <Section title="Ghost">
      <Segmented label="Ghost" options={KINDS} value={ghost.kind} onChange={(kind) => change({ kind })} />
      {ghost.kind === 'outline' && <OutlineControls font={font} />}
      {ghost.kind === 'glyph' && (
        <Property name="Font">
          <Select
            label="Ghost's font"
            options={fonts}
            value={fonts.find(({ value }) => value === ghost.fontId)?.value ?? font.id}
            onChange={(id) => change({ fontId: id === font.id ? undefined : id })}
          />
        </Property>
      )}
      {ghost.kind !== 'none' && (
        <>
          <Property name="Character">
            <TextInput
              label="Ghost's character"
              placeholder="The same"
              value={ghost.character}
              onChange={(text) => change({ character: [...text].at(-1) ?? '' })}
            />
          </Property>
          <Property name="Offset">
            {(['x', 'y'] as const).map((axis) => (
              <NumberInput
                key={axis}
                label={`Ghost's ${axis.toUpperCase()}`}
                prefix={axis.toUpperCase()}
                min={-GLYPH_TRAVEL}
                max={GLYPH_TRAVEL}
                value={ghost[axis]}
                onChange={(to) => change({ [axis]: to })}
              />
            ))}
          </Property>
        </>
      )}
    </Section>
  );
}

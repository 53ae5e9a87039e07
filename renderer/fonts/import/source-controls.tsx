import type { ReactElement } from 'react';
import {
  CHARSETS,
  TABLE_PACKING_NAMES,
  TABLE_PACKINGS,
  type ConversionPlan,
  type FontFileInfo,
  type Grid,
  type ReadOptions,
} from '@shared/api/fonts';
import { LIMITS } from '@shared/base/limits';
import { describeCharacter } from '@shared/fonts/characters';
import { sizeName } from '@shared/modules/cell-presets';
import type { Size } from '@shared/raster/rect';
import { Checkbox, Select, TextArea } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { CellInputs } from '../cell-inputs';

const HINTINGS = [
  { value: 'best', label: 'What suits the font' },
  { value: 'font', label: "The font's own" },
  { value: 'auto', label: "FreeType's" },
  { value: 'none', label: 'None' },
] as const;
const CHARSET_OPTIONS = CHARSETS.map((value) => ({
  value,
  label: value === 'unicode' ? 'Keep the codes' : value.toUpperCase(),
}));
const PACKING_OPTIONS = TABLE_PACKINGS.map((value) => ({ value, label: TABLE_PACKING_NAMES[value] }));
const USUAL_SIZE = 16;
const LAST_FIRST_CODE = 0xffff;

function FirstCode(props: { value: number; disabled?: boolean; onChange(code: number): void }): ReactElement {
  return (
    <Property name="First code">
      <NumberInput
        label="First code"
        unit={describeCharacter(props.value)}
        min={0}
        max={LAST_FIRST_CODE}
        {...props}
      />
    </Property>
  );
}

function GridControls({ grid, onChange }: { grid: Grid; onChange(grid: Grid): void }): ReactElement {
  const change = (parts: Partial<Grid>): void => onChange({ ...grid, ...parts });
  const pixels = { min: 0, max: LIMITS.pictureSide, unit: 'pixels' };
  return (
    <>
      <Property name="Grid cell">
        <CellInputs cell={grid} onChange={(cell) => change({ ...cell, columns: undefined })} />
      </Property>
      <Property name="Margin">
        <NumberInput
          label="Margin"
          {...pixels}
          value={grid.margin}
          onChange={(margin) => change({ margin })}
        />
      </Property>
      <Property name="Top margin">
        <NumberInput
          label="Top margin"
          {...pixels}
          value={grid.marginTop ?? grid.margin}
          onChange={(marginTop) => change({ marginTop })}
        />
      </Property>
      <Property name="Gap">
        <NumberInput
          label="Gap between cells"
          {...pixels}
          value={grid.gap}
          onChange={(gap) => change({ gap })}
        />
      </Property>
      <FirstCode
        value={grid.firstCode}
        disabled={grid.characters !== ''}
        onChange={(firstCode) => change({ firstCode })}
      />
      <Property name="Or in order">
        <TextArea
          label="The characters that the cells show"
          placeholder="0123456789"
          rows={2}
          value={grid.characters}
          onChange={(characters) => change({ characters })}
        />
      </Property>
      <Checkbox label="Invert" value={grid.invert} onChange={(invert) => change({ invert })} />
    </>
  );
}

interface SourceControlsProps {
  info: FontFileInfo;
  options: ReadOptions;
  /** What main took where `options` are silent. */
  taken?: ConversionPlan['taken'];
  /** The cell, unless that follows the glyphs. */
  cell?: Size;
  onChange(parts: ReadOptions): void;
}

/** The options that this kind of file has. */
export function SourceControls({
  info: { scalable, strikes = [], unknownCharset, faces, table, mayKern },
  options,
  taken = {},
  cell,
  onChange,
}: SourceControlsProps): ReactElement {
  const { grid, size = taken.size ?? USUAL_SIZE, face = taken.face ?? 0 } = options;
  const { packing = taken.packing ?? 'columns-low', firstCode = taken.firstCode ?? 0 } = options;
  return (
    <>
      {faces && (
        <Property name="Face">
          <Select
            label="Face"
            options={faces.map((label, value) => ({ value, label }))}
            value={face}
            onChange={(value) => onChange({ face: value, packing: undefined, firstCode: undefined })}
          />
        </Property>
      )}
      {table && (
        <>
          <Property name="Bytes are">
            <Select
              label="Bytes are"
              options={PACKING_OPTIONS}
              value={packing}
              onChange={(value) => onChange({ packing: value })}
            />
          </Property>
          <FirstCode value={firstCode} onChange={(value) => onChange({ firstCode: value })} />
        </>
      )}
      {grid && <GridControls grid={grid} onChange={(changed) => onChange({ grid: changed })} />}
      {scalable && (
        <>
          <Property name="Size">
            <NumberInput
              label="Size"
              unit="dots to the em"
              min={1}
              max={LIMITS.glyphSide}
              value={size}
              onChange={(value) => onChange({ size: value, fit: undefined })}
            />
          </Property>
          {cell && (
            <Checkbox
              label={`The largest size that fits ${sizeName(cell)}`}
              value={options.fit !== undefined}
              onChange={(fits) => onChange(fits ? { fit: cell, size: undefined } : { fit: undefined, size })}
            />
          )}
          <Property name="Hinting">
            <Select
              label="Hinting"
              options={HINTINGS}
              value={options.hinting ?? 'best'}
              onChange={(value) => onChange({ hinting: value === 'best' ? undefined : value })}
            />
          </Property>
        </>
      )}
      {mayKern && (
        <Checkbox
          label="Take its kerning pairs"
          value={options.kerning ?? false}
          onChange={(kerning) => onChange({ kerning })}
        />
      )}
      {scalable && strikes.length > 0 && (
        <Checkbox
          label={`Use its own bitmaps at ${strikes.join(', ')}`}
          value={!options.ignoreStrikes}
          onChange={(use) => onChange({ ignoreStrikes: !use })}
        />
      )}
      {!scalable && strikes.length > 1 && (
        <Property name="Size">
          <Select
            label="Size"
            options={[...new Set(strikes)].map((value) => ({ value, label: `${value} dots` }))}
            value={size}
            onChange={(value) => onChange({ size: value })}
          />
        </Property>
      )}
      {unknownCharset && (
        <Property name="Encoding">
          <Select
            label="Encoding"
            options={CHARSET_OPTIONS}
            value={options.charset ?? ((taken.charset || 'unicode') as (typeof CHARSETS)[number])}
            onChange={(charset) => onChange({ charset })}
          />
        </Property>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { centredCell, naturalCell, tightCell, type Cell, type FaceInfo } from '@shared/fonts/assemble';
import { cellPresets, sizeName } from '@shared/modules/cell-presets';
import type { Glyph } from '@shared/project/assets';
import type { Size } from '@shared/raster/rect';
import { Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { CellInputs } from '../cell-inputs';

/** `natural`, `tight` or a preset's name, all of which follow the glyphs; or a cell that the user has typed. */
export type CellChoice = string | Cell;

const cellOptions = () => [
  { value: 'natural', label: "The font's own" },
  { value: 'tight', label: 'Fitted to the glyphs' },
  ...cellPresets().map((preset) => ({ value: sizeName(preset), label: sizeName(preset) })),
];

/** The size of a cell that does not follow the glyphs. */
export function fixedSizeOf(choice: CellChoice): Size | undefined {
  const size =
    typeof choice === 'string' ? cellPresets().find((preset) => sizeName(preset) === choice) : choice;
  return size && { width: size.width, height: size.height };
}

export function cellOf(choice: CellChoice, face: FaceInfo, glyphs: readonly Glyph[]): Cell {
  if (typeof choice !== 'string') return choice;
  const preset = fixedSizeOf(choice);
  if (preset) return centredCell(face, glyphs, preset);
  return (choice === 'tight' ? tightCell : naturalCell)(face, glyphs);
}

interface CellControlsProps {
  choice: CellChoice;
  cell: Cell;

  onChange(choice: CellChoice): void;
}

export function CellControls({
  choice,
  cell: { width, height, baseline },
  onChange,
}: CellControlsProps): ReactElement {
  const cell = { width, height, baseline };
  return (
    <>
      <Property name="Cell">
        <Select<string>
          label="Cell"
          options={cellOptions()}
          value={typeof choice === 'string' ? choice : 'Custom'}
          onChange={onChange}
        />
      </Property>
      <Property name="">
        <CellInputs cell={cell} onChange={(size) => onChange({ ...cell, ...size })} />
      </Property>
      <Property name="Baseline">
        <NumberInput
          label="Baseline"
          unit="rows down"
          min={0}
          max={LIMITS.glyphSide}
          value={baseline}
          onChange={(value) => onChange({ ...cell, baseline: value })}
        />
      </Property>
    </>
  );
}

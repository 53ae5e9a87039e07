import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import type { Sizing } from '@shared/pictures/sizing';
import type { Adjustments } from '@shared/project/assets';
import type { Rect, Size } from '@shared/raster/rect';
import { Button } from '../ui/buttons';
import { Checkbox, Segmented, Select, Slider, type Option } from '../ui/inputs';
import { Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';

const SIZINGS: readonly Option<Sizing>[] = [
  { value: 'automatic', label: 'Automatic' },
  { value: 'glass', label: 'The whole glass' },
  { value: 'custom', label: 'Custom' },
];
const FITS: readonly Option<Adjustments['fit']>[] = [
  { value: 'contain', label: 'Inside' },
  { value: 'cover', label: 'Cover' },
  { value: 'stretch', label: 'Stretch' },
];
const LIT: readonly Option<Adjustments['lit']>[] = [
  { value: 'figure', label: 'The figure' },
  { value: 'bright', label: 'Bright parts' },
  { value: 'shape', label: 'All that is opaque' },
];
const DITHERS: readonly Option<Adjustments['dither']>[] = [
  { value: 'none', label: 'None' },
  { value: 'bayer', label: 'Bayer' },
  { value: 'floyd-steinberg', label: 'Floyd-Steinberg' },
  { value: 'atkinson', label: 'Atkinson' },
];

interface SizeInputsProps {
  /** Goes before "width" and "height" in the controls' names. */
  of: string;
  size: Size;
  most?: Size;
  onChange(size: Size): void;
}

export function SizeInputs({ of, size: { width, height }, most, onChange }: SizeInputsProps): ReactElement {
  return (
    <>
      <NumberInput
        label={`${of} width`}
        prefix="W"
        value={width}
        min={1}
        max={most?.width ?? LIMITS.extent}
        onChange={(value) => onChange({ width: value, height })}
      />
      <NumberInput
        label={`${of} height`}
        prefix="H"
        value={height}
        min={1}
        max={most?.height ?? LIMITS.extent}
        onChange={(value) => onChange({ width, height: value })}
      />
    </>
  );
}

export function CropControls({
  source,
  crop,
  onChange,
}: {
  source: Size;
  crop: Rect;
  onChange(crop?: Rect): void;
}): ReactElement {
  const moveTo = (x: number, y: number): void =>
    onChange({
      x,
      y,
      width: Math.min(crop.width, source.width - x),
      height: Math.min(crop.height, source.height - y),
    });
  return (
    <div className="row crop-controls">
      <span className="muted">Crop</span>
      <NumberInput
        label="Crop left"
        prefix="X"
        value={crop.x}
        min={0}
        max={source.width - 1}
        onChange={(x) => moveTo(x, crop.y)}
      />
      <NumberInput
        label="Crop top"
        prefix="Y"
        value={crop.y}
        min={0}
        max={source.height - 1}
        onChange={(y) => moveTo(crop.x, y)}
      />
      <SizeInputs
        of="Crop"
        size={crop}
        most={{ width: source.width - crop.x, height: source.height - crop.y }}
        onChange={(size) => onChange({ ...crop, ...size })}
      />
      <Button
        tone="quiet"
        disabled={crop.width === source.width && crop.height === source.height}
        onClick={() => onChange()}
      >
        Reset
      </Button>
      <span className="muted source-size">
        Source {source.width}×{source.height}
      </span>
    </div>
  );
}

interface AdjustmentControlsProps {
  adjustments: Adjustments;
  sizing: Sizing;
  squareDots: boolean;
  transparent: boolean;
  onChange(change: Partial<Adjustments>): void;
  onSizing(sizing: Sizing): void;
}

export function AdjustmentControls({
  adjustments,
  sizing,
  squareDots,
  transparent,
  onChange,
  onSizing,
}: AdjustmentControlsProps): ReactElement {
  const { width, height, fit, trueAspect, threshold, contrast, dither, invert, lit, keepStrokes, pixelSize } =
    adjustments;
  const shaded = dither !== 'none';
  const automatic = sizing === 'automatic';
  const shade = (
    label: string,
    value: number,
    min: number,
    max: number,
    set: (value: number) => void,
  ): ReactElement => (
    <Property name={label}>
      <Slider {...{ label, value, min, max }} onChange={set} />
      <span className="slider-value">{value}</span>
    </Property>
  );
  return (
    <>
      <h3>Shape</h3>
      <Property name="Size">
        <Select label="Size" value={sizing} options={SIZINGS} onChange={onSizing} />
      </Property>
      <Property name="Dots">
        <SizeInputs
          of="Picture"
          size={{ width, height }}
          onChange={(size) => {
            onSizing('custom');
            onChange(size);
          }}
        />
      </Property>
      {automatic && (
        <Property name="Pixel size">
          <NumberInput
            label="Pixel size"
            unit="px a dot"
            decimals={2}
            step={100}
            value={Math.round(pixelSize * 100)}
            min={100}
            max={LIMITS.pictureSide * 100}
            onChange={(value) => onChange({ pixelSize: value / 100 })}
          />
        </Property>
      )}
      {!automatic && (
        <Property name="Fit">
          <Segmented label="Fit" value={fit} options={FITS} onChange={(value) => onChange({ fit: value })} />
        </Property>
      )}
      {!squareDots && (
        <Checkbox
          label="Allow for dots that are not square"
          value={trueAspect}
          disabled={!automatic && fit === 'stretch'}
          onChange={(value) => onChange({ trueAspect: value })}
        />
      )}
      <h3>Shades</h3>
      <Property name="Lit">
        <Select
          label="Lit"
          value={shaded ? 'bright' : lit}
          disabled={shaded}
          options={LIT.filter(({ value }) => value !== 'shape' || transparent || lit === value)}
          onChange={(value) => onChange({ lit: value })}
        />
      </Property>
      <Property name="Dithering">
        <Select
          label="Dithering"
          value={dither}
          options={DITHERS}
          onChange={(value) => onChange({ dither: value })}
        />
      </Property>
      {shade('Threshold', threshold, 0, 255, (value) => onChange({ threshold: value }))}
      {shade('Contrast', contrast, -100, 100, (value) => onChange({ contrast: value }))}
      <div className="row">
        <Checkbox label="Invert" value={invert} onChange={(value) => onChange({ invert: value })} />
        <Checkbox
          label="Keep thin strokes"
          value={keepStrokes && !shaded}
          disabled={shaded}
          onChange={(value) => onChange({ keepStrokes: value })}
        />
      </div>
    </>
  );
}

import type { ReactElement } from 'react';
import type { OpenedPicture } from '@shared/api/pictures';
import { LIMITS } from '@shared/base/limits';
import { likelySheet } from '@shared/pictures/sheet';
import type { Decoding } from '@shared/project/assets';
import { Checkbox, Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { SizeInputs } from './adjustment-controls';

const LARGEST_CELL = { width: LIMITS.pictureSide, height: LIMITS.pictureSide };

interface SourceControlsProps {
  picture: OpenedPicture;
  decoding: Decoding;
  onChange(change: Decoding): void;
}

/** Which pixels are taken from the file. */
export function SourceControls({ picture, decoding, onChange }: SourceControlsProps): ReactElement {
  const { page, image = 1, sheet, frameMs = picture.frameMs } = decoding;
  return (
    <>
      <h3>Source</h3>
      {picture.images && (
        <Property name="Image">
          <Select
            label="Image"
            value={image}
            options={picture.images.map((label, at) => ({ value: at + 1, label }))}
            onChange={(value) => onChange({ image: value })}
          />
        </Property>
      )}
      {page && !sheet && (
        <Checkbox
          label="Crop the page to the drawing"
          value={page === 'drawing'}
          onChange={(crops) => onChange({ page: crops ? 'drawing' : 'whole' })}
        />
      )}
      {(sheet || picture.frameCount === 1) && (
        <Checkbox
          label="Cut a sprite sheet into frames"
          value={sheet !== undefined}
          onChange={(cuts) => onChange({ sheet: cuts ? likelySheet(picture) : undefined })}
        />
      )}
      {sheet && (
        <>
          <Property name="Frame">
            <SizeInputs
              of="Frame"
              size={sheet}
              most={LARGEST_CELL}
              onChange={(size) => onChange({ sheet: { ...sheet, ...size } })}
            />
          </Property>
          <Property name="Gap">
            <NumberInput
              label="Gap"
              unit="px"
              value={sheet.gap}
              min={0}
              max={LIMITS.pictureSide}
              onChange={(gap) => onChange({ sheet: { ...sheet, gap } })}
            />
          </Property>
        </>
      )}
      {picture.frameCount > 1 && (
        <Property name="Each frame">
          <NumberInput
            label="Time of each frame"
            unit="ms"
            value={frameMs}
            min={1}
            max={60_000}
            onChange={(value) => onChange({ frameMs: value })}
          />
        </Property>
      )}
    </>
  );
}

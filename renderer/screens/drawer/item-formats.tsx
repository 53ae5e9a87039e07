import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { seriesNumber } from '@shared/project/assets';
import type { ListField, PictureField, SeriesField } from '@shared/project/items';
import { useStudio } from '../../state/store';
import { Select, TextInput } from '../../ui/inputs';
import { NumberInput } from '../../ui/number-input';
import { TextLimits } from './field-characters';
import { changeField, setting } from './field-setting';

export function ListFormat({ field }: { field: ListField }): ReactElement {
  const numbers = useStudio(({ project }) => project.fields).filter(
    (each) => each.type === 'number' && !each.format,
  );
  return (
    <>
      <Select
        label={`Cursor of ${field.name}`}
        className="field-choice"
        value={field.cursor ?? ''}
        options={[
          { value: '', label: 'No cursor' },
          ...numbers.map(({ id, name }) => ({ value: id, label: `Cursor: ${name}` })),
        ]}
        onChange={(cursor) => changeField({ ...field, cursor: cursor || undefined })}
      />
      <TextInput {...setting(field, 'whenEmpty', 'Text when empty')} placeholder="When empty" />
      <NumberInput
        {...setting(field, 'maxItems', 'Most rows')}
        prefix="Up to"
        unit="rows"
        min={1}
        max={LIMITS.listItems}
      />
      <TextLimits field={field} />
    </>
  );
}

export function SeriesFormat({ field }: { field: SeriesField }): ReactElement {
  const { sample, min, max } = field;
  const resize = (length: number): void =>
    changeField(
      { ...field, sample: Array.from({ length }, (_, at) => sample[at % sample.length] ?? min) },
      'length',
    );
  return (
    <>
      <NumberInput
        label={`Length of ${field.name}`}
        unit="numbers"
        value={sample.length}
        min={1}
        max={LIMITS.seriesLength}
        onChange={resize}
      />
      <NumberInput
        {...setting(field, 'min', 'Minimum')}
        prefix="From"
        min={seriesNumber.minValue ?? 0}
        max={max - 1}
      />
      <NumberInput
        {...setting(field, 'max', 'Maximum')}
        prefix="To"
        min={min + 1}
        max={seriesNumber.maxValue ?? 0}
      />
    </>
  );
}

export function PictureFormat({ field }: { field: PictureField }): ReactElement {
  return (
    <>
      <NumberInput
        {...setting(field, 'width', 'Width')}
        prefix="W"
        unit="dots"
        min={1}
        max={LIMITS.pictureField.width}
      />
      <NumberInput
        {...setting(field, 'height', 'Height')}
        prefix="H"
        unit="dots"
        min={1}
        max={LIMITS.pictureField.height}
      />
    </>
  );
}

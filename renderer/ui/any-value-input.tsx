import type { ReactElement } from 'react';
import { testCard } from '@shared/edits/fields';
import type { Field, Picture } from '@shared/project/assets';
import type { AnyValue, FieldValue } from '@shared/project/fields';
import type { PictureField } from '@shared/project/items';
import { parseItems } from '@shared/project/parse-values';
import { bitmapOf } from '@shared/raster/bitmap';
import { scaleBitmap } from '@shared/raster/scale';
import { FieldValueInput } from './field-value-input';
import { Select } from './inputs';
import { TypedInput } from './typed-input';

interface Props {
  label: string;
  field: Field;
  value: AnyValue;
  /** What a picture field can be given. */
  pictures: readonly Picture[];
  onChange(value: AnyValue): void;
}

/** A picture shrinks to fit, and keeps its proportions. */
function fittedRows({ frames }: Picture, field: PictureField): string[] {
  const dots = bitmapOf(frames[0]?.rows ?? []);
  const factor = Math.min(1, field.width / dots.width, field.height / dots.height);
  const side = (length: number): number => Math.max(1, Math.round(length * factor));
  return (
    factor < 1 ? scaleBitmap(dots, { width: side(dots.width), height: side(dots.height) }) : dots
  ).toRows();
}

function PictureChoice({
  label,
  field,
  value,
  pictures,
  onChange,
}: Props & { field: PictureField }): ReactElement {
  const offered = [
    { label: 'Blank', rows: [] },
    { label: 'Test card', rows: testCard(field) },
    ...pictures.map((picture) => ({ label: picture.name, rows: fittedRows(picture, field) })),
  ];
  const chosen = offered.findIndex(({ rows }) => String(rows) === String(value));
  const options = offered.map(({ label: name }, at) => ({ value: at, label: name }));
  return (
    <Select
      label={label}
      value={chosen}
      options={chosen < 0 ? [{ value: -1, label: 'Its own dots' }, ...options] : options}
      onChange={(at) => onChange(offered[at]?.rows ?? value)}
    />
  );
}

/** Any value that firmware can give a field: a list's rows, a series' numbers and a picture too. */
export function AnyValueInput(props: Props): ReactElement {
  const { label, field, value, onChange } = props;
  const items = typeof value === 'object' ? value : [];
  switch (field.type) {
    case 'list':
      return (
        <TypedInput
          label={label}
          placeholder="One row a line"
          rows={3}
          text={items.join('\n')}
          onChange={(text) => onChange(parseItems(field, text ? text.replace(/\n$/, '').split('\n') : []))}
        />
      );
    case 'series': {
      const numbersIn = (text: string): unknown[] =>
        text
          .split(/[\s,;]+/)
          .flatMap((word) => (word ? [Number.isNaN(Number(word)) ? word : Number(word)] : []));
      return (
        <TypedInput
          label={label}
          rows={3}
          text={items.join(' ')}
          onChange={(text) => onChange(parseItems(field, numbersIn(text)))}
        />
      );
    }
    case 'picture':
      return <PictureChoice {...props} field={field} />;
    case 'text':
    case 'number':
    case 'boolean':
    case 'choice':
      return <FieldValueInput label={label} field={field} value={value as FieldValue} onChange={onChange} />;
  }
}

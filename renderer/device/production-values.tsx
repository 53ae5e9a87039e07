import type { ReactNode } from 'react';
import { useStudio } from '../state/store';
import { AnyValueInput } from '../ui/any-value-input';
import { Button } from '../ui/buttons';
import { Property, Section } from '../ui/layout';
import { batchValue, setBatchValues, useStations } from './production';

/** What the fields read on this batch's units. The design's own samples stay as they are. */
export function ProductionValues(): ReactNode {
  const fields = useStudio(({ project }) => project.fields);
  const pictures = useStudio(({ project }) => project.pictures);
  const values = useStations((state) => state.values);
  if (!fields.length) return null;
  return (
    <Section title="Values">
      {fields.map((field) => (
        <Property key={field.id} name={field.name}>
          <AnyValueInput
            label={field.name}
            field={field}
            pictures={pictures}
            value={batchValue(field, values)}
            onChange={(value) => setBatchValues({ ...values, [field.id]: value })}
          />
        </Property>
      ))}
      {fields.some((field) => batchValue(field, values) !== field.sample) && (
        <Button tone="quiet" onClick={() => setBatchValues({})}>
          Use the design’s samples
        </Button>
      )}
    </Section>
  );
}

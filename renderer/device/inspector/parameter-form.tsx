import { Minus, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import type { Form } from '@shared/protocol/field';
import { startingDraft, type Draft, type GroupDraft } from '@shared/streams/console-form';
import { IconButton } from '../../ui/buttons';
import { Checkbox, Select, TextArea } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';

interface ParameterProps {
  label: string;
  form: Form;
  draft: Draft | undefined;
  onChange(draft: Draft): void;
}

/** `onTicks` as "On ticks". */
function spell(name: string): string {
  return name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());
}

function ListForm({
  label,
  form,
  draft,
  onChange,
}: ParameterProps & { form: { kind: 'list' } }): ReactElement {
  const items = draft as readonly Draft[];
  return (
    <>
      {items.map((item, index) => (
        <ParameterForm
          key={index}
          label={`${label} ${index + 1}`}
          form={form.item}
          draft={item}
          onChange={(changed) => onChange(items.map((other, at) => (at === index ? changed : other)))}
        />
      ))}
      <Property name="">
        <IconButton
          icon={Plus}
          label={`Add to ${label}`}
          disabled={items.length >= form.max}
          onClick={() => onChange([...items, startingDraft(form.item)])}
        />
        <IconButton
          icon={Minus}
          label={`Remove from ${label}`}
          disabled={items.length <= form.min}
          onClick={() => onChange(items.slice(0, -1))}
        />
      </Property>
    </>
  );
}

/** The controls for a parameter, made from its declaration. */
export function ParameterForm({ label, form, draft, onChange }: ParameterProps): ReactNode {
  const control = { label, onChange };
  switch (form.kind) {
    case 'group':
      return Object.entries(form.members).map(([name, member]) => (
        <ParameterForm
          key={name}
          label={spell(name)}
          form={member}
          draft={(draft as GroupDraft)[name]}
          onChange={(changed) => onChange({ ...(draft as GroupDraft), [name]: changed })}
        />
      ));
    case 'list':
      return <ListForm {...control} form={form} draft={draft} />;
    case 'flag':
      return (
        <Property name="">
          <Checkbox {...control} value={Boolean(draft)} />
        </Property>
      );
    case 'number':
      return (
        <Property name={label}>
          <NumberInput
            {...control}
            value={Number(draft)}
            min={form.min}
            max={form.max}
            unit={`${form.min}–${form.max}`}
          />
        </Property>
      );
    case 'choice':
      return (
        <Property name={label}>
          <Select
            {...control}
            value={draft as string | number}
            options={form.options.map((value) => ({ value, label: String(value) }))}
          />
        </Property>
      );
    case 'bytes':
      return (
        <Property name={label}>
          <TextArea
            {...control}
            className="mono"
            maxLength={LIMITS.streamBytes}
            placeholder={'80 FF or "text"'}
            value={String(draft)}
          />
        </Property>
      );
  }
}

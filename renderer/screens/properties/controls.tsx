import { ImagePlus, Replace } from 'lucide-react';
import { useContext, useState, type ReactElement, type ReactNode } from 'react';
import { z } from 'zod';
import { isTestable } from '@shared/edits/rules';
import type { Element } from '@shared/project/elements';
import { takesPlaces } from '@shared/project/texts';
import { BUNDLED_PATTERNS } from '@shared/raster/patterns';
import { currentModule, endGesture, studio } from '../../state/store';
import { Button, IconButton } from '../../ui/buttons';
import { Checkbox, Mixed, optionsOf, Segmented, Select, TextArea, type Option } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { attempt } from '../../ui/toasts';
import { pickPicture } from '../insert';
import { fontOptions, openReplaceFont } from '../replace-font-dialog';
import { FieldControl, RangeFieldControl } from './field-properties';
import { IconPicker } from './icon-picker';
import { changeSelected, setProperty, type HeldProperty, type PropertyModel } from './model';

interface ControlProps {
  element: Element;
  property: PropertyModel;
  set(value: unknown): void;
}

const NONE: Option<string> = { value: '', label: 'None' };
const MOST_SEGMENT_CHARACTERS = 16;

/** What a property that holds an id can name. */
function assetOptions(key: PropertyModel['key']): Option<string>[] | undefined {
  if (key === 'font' || key === 'valueFont') return fontOptions(studio().project);
  const { patterns, pictures } = studio().project;
  const assets: Partial<Record<typeof key, readonly { id: string; name: string }[]>> = {
    romFont: currentModule().profile.romFonts,
    pattern: [...patterns, ...BUNDLED_PATTERNS],
    picture: pictures,
  };
  return assets[key] && optionsOf(assets[key]);
}

function AssetControl({
  property,
  set,
  options,
}: ControlProps & { options: Option<string>[] }): ReactElement {
  const { key, label, value, optional, choices } = property;
  const allowed = options.filter((option) => !choices || choices.includes(option.value));
  const chosen = String(value ?? '') || (key === 'romFont' ? (options[0]?.value ?? '') : '');
  const importOne = async (): Promise<void> => {
    const picture = await pickPicture();
    if (picture) set(picture);
    endGesture();
  };
  return (
    <>
      <Select
        label={label}
        value={chosen}
        options={
          optional ? [key === 'valueFont' ? { ...NONE, label: 'The same' } : NONE, ...allowed] : allowed
        }
        onChange={(id) => set(id || undefined)}
      />
      {key === 'font' && chosen && (
        <IconButton
          icon={Replace}
          label="Replace everywhere…"
          onClick={() => void attempt(openReplaceFont)}
        />
      )}
      {key === 'picture' && (
        <IconButton icon={ImagePlus} label="Import a picture" onClick={() => void attempt(importOne)} />
      )}
    </>
  );
}

function ChoiceControl({
  property: { label, value, choices = [], options = [], unit, zero },
  set,
}: ControlProps): ReactElement {
  const offered = choices.map((choice) => {
    const own = String(choice);
    const plain =
      typeof choice === 'number' ? `${own} ${unit ?? ''}` : own.charAt(0).toUpperCase() + own.slice(1);
    return {
      label: (choice === 0 && zero) || plain.trim(),
      ...options.find((option) => option.value === choice),
      value: own,
    };
  });
  const isShort =
    offered.every(({ icon }) => icon) ||
    offered.map((option) => option.label).join('').length <= MOST_SEGMENT_CHARACTERS;
  const Control = isShort && offered.length <= 4 ? Segmented : Select;
  return (
    <Control
      label={label}
      value={String(value)}
      options={offered}
      onChange={(own: string) => set(choices.find((choice) => String(choice) === own))}
    />
  );
}

function TextControl({ element, property: { label, value, schema }, set }: ControlProps): ReactElement {
  const text = String(value);
  const mixed = useContext(Mixed);
  const fields = takesPlaces(element) ? studio().project.fields.filter(isTestable) : [];
  const options = [
    { value: '', label: 'Insert a field…' },
    ...fields.map(({ name }) => ({ value: name, label: name })),
  ];
  const insert = (name: string): void => {
    if (name && schema.safeParse(`${text}{${name}}`).success) set(`${text}{${name}}`);
  };
  return (
    <div className="stack spacer">
      <TextArea label={label} value={text} rows={2} onChange={set} />
      {fields.length > 0 && !mixed && (
        <Select label="Insert a field" value="" options={options} onChange={insert} />
      )}
    </div>
  );
}

/** One item a line. Lines that the format cannot hold stay in the box until they are put right. */
function ItemsControl({ element, property: { label, value, schema }, set }: ControlProps): ReactElement {
  const [refused, setRefused] = useState<string>();
  const change = (text: string): void => {
    const { success } = schema.safeParse(text.split('\n'));
    setRefused(success ? undefined : text);
    if (success) set(text);
  };
  return (
    <div className="stack spacer">
      <TextArea label={label} value={refused ?? String(value)} rows={4} onChange={change} />
      {refused !== undefined && (
        <p role="alert">There are too many items, or one is too long. Shorten the list.</p>
      )}
      {!takesPlaces(element) && (
        <Button onClick={() => changeSelected('Items', (menu) => ({ ...menu, literalItems: undefined }))}>
          Fill in fields
        </Button>
      )}
    </div>
  );
}

/** Frames are stored from 0, and numbered from 1 as they are in Pictures. */
function FrameControl({ element, property: { label, value }, set }: ControlProps): ReactElement {
  const picture = studio().project.pictures.find(({ id }) => 'picture' in element && id === element.picture);
  const count = picture?.frames.length ?? 1;
  return (
    <NumberInput
      label={label}
      value={Math.min(Number(value) + 1, count)}
      min={1}
      max={count}
      unit={`of ${count}`}
      onChange={(number) => set(number - 1)}
    />
  );
}

function controlFor(props: ControlProps): ReactElement {
  const { key, label, value, schema, unit, zero, choices, decimals } = props.property;
  const options = assetOptions(key);
  if (options) return <AssetControl {...props} options={options} />;
  if (key === 'field') return <FieldControl element={props.element} />;
  if (key === 'minField' || key === 'maxField')
    return (
      <RangeFieldControl
        label={label}
        element={props.element}
        value={String(value ?? '')}
        onChange={props.set}
      />
    );
  if (key === 'icon') return <IconPicker value={String(value)} onChange={props.set} />;
  if (key === 'frame') return <FrameControl {...props} />;
  if (key === 'items') return <ItemsControl {...props} />;
  if (schema instanceof z.ZodBoolean)
    return <Checkbox label={label} value={value === true} onChange={props.set} />;
  if (choices) return <ChoiceControl {...props} />;
  if (!(schema instanceof z.ZodNumber)) return <TextControl {...props} />;
  return (
    <NumberInput
      label={label}
      value={Number(value)}
      decimals={decimals}
      min={schema.minValue ?? 0}
      max={schema.maxValue ?? 0}
      unit={(value === 0 && zero) || unit}
      onChange={props.set}
    />
  );
}

/** `among` is how many elements are selected. */
export function PropertyRow({ held, among }: { held: HeldProperty; among: number }): ReactNode {
  const { property, holders, mixed } = held;
  const { key, label, schema } = property;
  const element = holders.at(-1);
  return (
    element && (
      <Mixed value={mixed}>
        <Property
          name={
            <SharedName name={schema instanceof z.ZodBoolean ? '' : label} holders={holders} among={among} />
          }
        >
          {controlFor({ element, property, set: (value) => setProperty(label, key, value, holders) })}
        </Property>
      </Mixed>
    )
  );
}

/** A property's name, and how many of the selected elements it changes, unless that is all of them. */
export function SharedName({
  name,
  holders,
  among,
}: {
  name: string;
  holders: readonly Element[];
  among: number;
}): ReactNode {
  if (holders.length === among) return name;
  return (
    <>
      {name}{' '}
      <span className="property-share" title={`For ${holders.length} of the ${among} selected elements`}>
        {holders.length}/{among}
      </span>
    </>
  );
}

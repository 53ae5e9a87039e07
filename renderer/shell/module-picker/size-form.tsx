import { useState, type ReactElement } from 'react';
import { messageOf } from '@shared/base/errors';
import { FAMILIES } from '@shared/modules/registry';
import { modelsLike } from '@shared/modules/search';
import { describePart, unlistedModel } from '@shared/modules/unlisted';
import { BAND, type Size } from '@shared/raster/rect';
import { Button } from '../../ui/buttons';
import { Dialog } from '../../ui/dialog';
import { Select } from '../../ui/inputs';
import { Note, Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';

export interface TypedSize extends Size {
  /** A family's id. */
  family: string;
  /** The end of the part number that was typed. */
  suffix?: string;
}

const SIZABLE = FAMILIES.filter((family) => 'unlisted' in family);
const FAMILY_OPTIONS = SIZABLE.map(({ id, name, models }) => ({
  value: id,
  label: `${models[0].maker} ${name}`,
}));
/** Beyond what any family takes, so that it is the family which says why not. */
const MOST_DOTS = 9999;

interface SizeFormProps {
  start: TypedSize;
  onBack(): void;
  close(id?: string): void;
}

export function SizeForm({ start, onBack, close }: SizeFormProps): ReactElement {
  const [typed, setTyped] = useState(start);
  const family = SIZABLE.find(({ id }) => id === typed.family) ?? SIZABLE[0] ?? FAMILIES[0];
  const part = { family, size: typed, suffix: typed.suffix };
  let id: string | undefined;
  let refusal: string | undefined;
  try {
    id = unlistedModel(part).id;
  } catch (error) {
    refusal = messageOf(error);
  }
  const listed = modelsLike(part);
  const footer = (
    <>
      <Button tone="quiet" onClick={onBack}>
        Back
      </Button>
      <Button tone="primary" type="submit" form="size-form" disabled={!id}>
        Use this size
      </Button>
    </>
  );
  return (
    <Dialog title="A size that is not listed" footer={footer} onClose={() => close()}>
      <form
        id="size-form"
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (id) close(id);
        }}
      >
        <Property name="Family">
          <Select
            label="Family"
            value={family.id}
            options={FAMILY_OPTIONS}
            onChange={(chosen) => setTyped({ ...typed, family: chosen, suffix: undefined })}
          />
        </Property>
        <Property name="Dots">
          <NumberInput
            label="Width"
            prefix="W"
            min={1}
            max={MOST_DOTS}
            value={typed.width}
            onChange={(width) => setTyped({ ...typed, width })}
          />
          <NumberInput
            label="Height"
            prefix="H"
            min={1}
            max={MOST_DOTS}
            step={BAND}
            value={typed.height}
            onChange={(height) => setTyped({ ...typed, height })}
          />
        </Property>
        {part.suffix && (
          <Property name={`-${part.suffix.toUpperCase()}`}>
            <span>{describePart(part)}</span>
          </Property>
        )}
        {refusal ? (
          <Note kind="error">{refusal}</Note>
        ) : (
          <Note kind="warning">
            It is marked as untested: Glowdot assumes that it works like the rest of its family. The hardware
            check in Device tells whether it does.
          </Note>
        )}
        {listed.length > 0 && (
          <p className="muted">Listed in this size: {listed.map(({ model }) => model.name).join(', ')}.</p>
        )}
      </form>
    </Dialog>
  );
}

import { Command } from 'cmdk';
import { Check, Ruler } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Model } from '@shared/module-contract/family';
import { BASIS_LABELS, basisOf, FAMILIES, getListing, impliedBy, partKey } from '@shared/modules/registry';
import { searchModels } from '@shared/modules/search';
import { describePart } from '@shared/modules/unlisted';
import { Button } from '../../ui/buttons';
import { Dialog, openDialog } from '../../ui/dialog';
import { SizeForm, type TypedSize } from './size-form';
import './picker.css';

const BASIS_HINTS = {
  datasheet: "Its facts come from the maker's specification of this part number.",
  sister: "Its commands come from a sister module's datasheet, and its size from drivers or the part number.",
  untested: 'It is not a listed model.',
};

function Row({
  model,
  current,
  onSelect,
}: {
  model: Model;
  current: boolean;
  onSelect(): void;
}): ReactElement {
  const basis = basisOf(model);
  return (
    <Command.Item value={model.id} className="menu-item" onSelect={onSelect}>
      <span className="menu-icon">{current && <Check size={14} role="img" aria-label="In use" />}</span>
      <strong>{model.name}</strong>
      <span>
        {model.width}×{model.height}
      </span>
      <span className="muted ellipsis" title={model.summary}>
        {model.summary}
      </span>
      <span className={`badge basis-${basis}`} title={BASIS_HINTS[basis]}>
        {BASIS_LABELS[basis]}
      </span>
    </Command.Item>
  );
}

/** What the form for an unlisted size starts with: whatever the search says, and else the module in use. */
function guessFrom(query: string, current: string | undefined): TypedSize {
  const [, width, height] = /(\d{2,3})x(\d{1,3})/.exec(partKey(query)) ?? [];
  const { family, model } = getListing(current ?? FAMILIES[0].models[0].id);
  const { family: implied, size, suffix } = impliedBy(query) ?? {};
  return {
    family: (implied ?? family).id,
    width: size?.width ?? Number(width ?? model.width),
    height: size?.height ?? Number(height ?? model.height),
    suffix,
  };
}

function ModulePicker({ current, close }: { current?: string; close(id?: string): void }): ReactElement {
  const [query, setQuery] = useState('');
  const [typed, setTyped] = useState<TypedSize>();
  if (typed) return <SizeForm start={typed} onBack={() => setTyped(undefined)} close={close} />;
  const found = searchModels(query);
  const exact = found.find(({ model }) => partKey(model.name) === partKey(query));
  const part = impliedBy(query);
  const traits = part && describePart(part);
  const isListed = !part || found.some(({ model }) => partKey(model.name).includes(partKey(query)));
  const typeSize = (): void => setTyped(guessFrom(query, current));
  const footer = (
    <>
      <span className="muted spacer">No model has been tried on real glass.</span>
      <Button icon={Ruler} onClick={typeSize}>
        Another size…
      </Button>
    </>
  );
  return (
    <Dialog title="Choose a module" size="medium" footer={footer} onClose={() => close()}>
      <Command className="module-picker" label="Search modules" shouldFilter={false} defaultValue={current}>
        <Command.Input
          className="input"
          data-autofocus
          placeholder="The part number on the board, or a size such as 140x32"
          value={query}
          onValueChange={setQuery}
        />
        <Command.List label="Modules">
          {!isListed && (
            <Command.Item value="unlisted" className="menu-item unlisted" onSelect={typeSize}>
              That part number is not listed. Use it untested{traits && `: ${traits}`}…
            </Command.Item>
          )}
          <Command.Empty>
            No listed module matches. If yours is of one of these families, choose Another size.
          </Command.Empty>
          {FAMILIES.map((family) => {
            const own = found
              .filter((listing) => listing.family === family)
              .sort((a, b) => Number(b === exact) - Number(a === exact));
            return (
              own.length > 0 && (
                <Command.Group key={family.id} heading={`${family.models[0].maker} ${family.name}`}>
                  {own.map(({ model }) => (
                    <Row
                      key={model.id}
                      model={model}
                      current={model.id === current}
                      onSelect={() => close(model.id)}
                    />
                  ))}
                </Command.Group>
              )
            );
          })}
        </Command.List>
      </Command>
    </Dialog>
  );
}

/** Gives the id of the chosen module. */
export function pickModule(current?: string): Promise<string | undefined> {
  return openDialog<string>((close) => <ModulePicker current={current} close={close} />);
}

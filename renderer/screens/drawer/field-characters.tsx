import { createContext, useCallback, useContext, type ReactElement, type ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import type { CharacterCosts } from '@shared/export/character-cost';
import { listedCharacters } from '@shared/fonts/field-characters';
import { isWorded, type WordedField } from '@shared/project/fields';
import { CHARACTER_SETS, readCharacterList } from '@shared/project/character-list';
import { call } from '../../state/bridge';
import { packProject } from '../../state/project-text';
import { Select, TextInput } from '../../ui/inputs';
import { NumberInput } from '../../ui/number-input';
import { useLatest } from '../../ui/use-latest';
import { useFeedback } from '../feedback';
import { changeField, setting } from './field-setting';

const Costs = createContext<CharacterCosts>({});

/** Has each text field's characters measured whenever the user pauses. */
export function MeasuredCosts({ children }: { children: ReactNode }): ReactElement {
  const project = useFeedback((feedback) => feedback.project);
  const measure = useCallback(async () => {
    if (!project?.fields.some(isWorded)) return {};
    return call('export.characterCosts', { project: await packProject(project) });
  }, [project]);
  return <Costs value={useLatest(measure).value ?? {}}>{children}</Costs>;
}

function describeCost(bytes: CharacterCosts[string]): string {
  if (bytes === undefined) return '';
  if (typeof bytes === 'string') return `. They cannot be exported: ${bytes}`;
  if (!bytes) return ', no flash until a screen shows them';
  const size = bytes < 1000 ? `${bytes} bytes` : `${(bytes / 1000).toFixed(1)} KB`;
  return `, about ${size} of flash`;
}

/** What a text field or a list's row may hold, with what that costs in exported code. */
export function TextLimits({ field }: { field: WordedField }): ReactElement {
  const onChange = (characters: string): void => changeField({ ...field, characters }, 'characters');
  const { characters, isCut } = listedCharacters(field);
  const count = [...characters].length;
  const { sets } = readCharacterList(field.characters);
  const offered = CHARACTER_SETS.filter((set) => !sets.includes(set)).map(({ name }) => ({
    value: name,
    label: name,
  }));
  // An empty list means ASCII, which adding a set must not take away.
  const add = (name: string): void =>
    onChange([...new Set([field.characters || 'ASCII', name])].join(' ').slice(0, LIMITS.textLength));
  return (
    <>
      <NumberInput
        {...setting(field, 'maxLength', 'Greatest length')}
        prefix="Up to"
        unit="long"
        min={1}
        max={255}
      />
      <div className="field-option">
        <TextInput
          label={`Characters of ${field.name}`}
          placeholder="ASCII; or such as äöü U+0400-045F Kana"
          maxLength={LIMITS.textLength}
          value={field.characters}
          onChange={onChange}
        />
        <Select
          label={`Add a set of characters to ${field.name}`}
          className="field-sets"
          value=""
          options={[{ value: '', label: 'Add a set…' }, ...offered]}
          onChange={(name) => name && add(name)}
        />
      </div>
      <p className="muted field-cost" role="status">
        {isCut && 'Only the first '}
        {count.toLocaleString('en')} {count === 1 ? 'character' : 'characters'}
        {describeCost(useContext(Costs)[field.id])}
      </p>
    </>
  );
}

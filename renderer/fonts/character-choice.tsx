import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { LATIN, NAMED_RANGES, parseRanges, rangesOf, rangeTest } from '@shared/fonts/ranges';
import type { CodeRange } from '@shared/project/character-list';
import { charactersUsed } from '@shared/fonts/usage';
import type { Glyph } from '@shared/project/assets';
import { studio } from '../state/store';
import { Checkbox, Select, TextInput } from '../ui/inputs';
import { Property } from '../ui/layout';

export interface CharacterChoice {
  kind: 'all' | 'latin' | 'used' | 'chosen';
  named: readonly string[];
  typed: string;
}

export const ALL_CHARACTERS: CharacterChoice = { kind: 'all', named: ['ASCII'], typed: '' };

const KINDS = [
  { value: 'all', label: 'All' },
  { value: 'latin', label: "Latin and this project's" },
  { value: 'used', label: 'Those this project uses' },
  { value: 'chosen', label: 'Chosen ranges' },
] as const;

/** Nothing stands for all. */
export function rangesOfChoice({ kind, named, typed }: CharacterChoice): CodeRange[] | undefined {
  if (kind === 'all') return undefined;
  if (kind !== 'chosen')
    return [...(kind === 'latin' ? LATIN : []), ...rangesOf([0x20, ...charactersUsed(studio().project)])];
  return [...named.flatMap((name) => NAMED_RANGES[name] ?? []), ...parseRanges(typed)];
}

export function CharacterChooser({
  choice,
  onChange,
}: {
  choice: CharacterChoice;
  onChange(choice: CharacterChoice): void;
}): ReactElement {
  const { kind, named, typed } = choice;
  const toggle = (name: string, on: boolean): void =>
    onChange({ ...choice, named: on ? [...named, name] : named.filter((other) => other !== name) });
  return (
    <>
      <Property name="Characters">
        <Select
          label="Characters"
          options={KINDS}
          value={kind}
          onChange={(value) => onChange({ ...choice, kind: value })}
        />
      </Property>
      {kind === 'chosen' && (
        <>
          <div className="font-ranges">
            {Object.keys(NAMED_RANGES).map((name) => (
              <Checkbox
                key={name}
                label={name}
                value={named.includes(name)}
                onChange={(on) => toggle(name, on)}
              />
            ))}
          </div>
          <TextInput
            label="More characters or ranges"
            placeholder="More: °€ 切符 U+2190-21FF"
            maxLength={LIMITS.textLength}
            value={typed}
            onChange={(text) => onChange({ ...choice, typed: text })}
          />
        </>
      )}
    </>
  );
}

export function glyphsOfChoice(glyphs: Glyph[], choice: CharacterChoice): Glyph[] {
  const ranges = rangesOfChoice(choice);
  const isChosen = ranges && rangeTest(ranges);
  return isChosen ? glyphs.filter(({ code }) => isChosen(code)) : glyphs;
}

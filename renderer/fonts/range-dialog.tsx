import { useMemo, useState, type ReactElement } from 'react';
import { composedGlyphs } from '@shared/edits/accents';
import { withGlyphs, withoutGlyphs } from '@shared/edits/fonts';
import { GLYPH_CHANGES, type GlyphChange } from '@shared/edits/glyph-changes';
import { clippedGlyphs } from '@shared/fonts/assemble';
import { codeRange, countGlyphs } from '@shared/fonts/characters';
import { rangeTest } from '@shared/fonts/ranges';
import type { Font, Glyph } from '@shared/project/assets';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Note, Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { changeFont } from './changes';
import {
  ALL_CHARACTERS,
  CharacterChooser,
  glyphsOfChoice,
  rangesOfChoice,
  type CharacterChoice,
} from './character-choice';
import { GlyphStrip } from './import/glyph-strip';

type Kind = keyof typeof GLYPH_CHANGES | 'compose' | 'delete';

const CHANGES: Partial<Record<Kind, GlyphChange>> = GLYPH_CHANGES;
/** Only these are worked out until the change is made, since a font may have tens of thousands. */
const PREVIEWED = 135;
const EUROPEAN_LETTERS = [...codeRange(0xc0, 0x17f), ...codeRange(0x218, 0x21b), ...codeRange(0x386, 0x45f)];
const RARER_LETTERS = [...codeRange(0x180, 0x217), ...codeRange(0x21c, 0x24f), ...codeRange(0x1e00, 0x1eff)];

function kindsFor({ proportional }: Font): { value: Kind; label: string }[] {
  const changes = Object.entries(CHANGES)
    .filter(([, { proportionalOnly }]) => proportional || !proportionalOnly)
    .map(([value, { label }]) => ({ value: value as Kind, label }));
  return [
    ...changes,
    { value: 'compose', label: 'Compose accented letters' },
    { value: 'delete', label: 'Delete' },
  ];
}

function composable(font: Font, choice: CharacterChoice): Glyph[] {
  const ranges = rangesOfChoice(choice);
  return composedGlyphs(
    font,
    ranges ? [...EUROPEAN_LETTERS, ...RARER_LETTERS].filter(rangeTest(ranges)) : EUROPEAN_LETTERS,
  );
}

export function RangeDialog({
  font,
  first,
  onClose,
}: {
  font: Font;
  first: Kind;
  onClose(): void;
}): ReactElement {
  const [kind, setKind] = useState(first);
  const [choice, setChoice] = useState<CharacterChoice>({ ...ALL_CHARACTERS, named: [] });
  const [amounts, setAmounts] = useState<Partial<Record<Kind, number>>>({});
  const kinds = kindsFor(font);
  const change = CHANGES[kind];
  const amount = amounts[kind] ?? change?.amount?.usual ?? 0;
  const chosen = useMemo(
    () => (kind === 'compose' ? composable(font, choice) : glyphsOfChoice(font.glyphs, choice)),
    [font, kind, choice],
  );
  const changed = (glyphs: Glyph[]): Glyph[] =>
    glyphs.map((glyph) => change?.apply(glyph, font, amount) ?? glyph);
  const preview = changed(chosen.slice(0, PREVIEWED));
  const overhangs = kind !== 'delete' && clippedGlyphs({ ...font, glyphs: preview }).length > 0;

  const apply = (): void => {
    const result =
      kind === 'delete'
        ? withoutGlyphs(
            font,
            chosen.map(({ code }) => code),
          )
        : withGlyphs(font, changed(chosen));
    changeFont(kinds.find(({ value }) => value === kind)?.label ?? '', result);
    onClose();
  };
  const footer = (
    <>
      <Button tone="quiet" onClick={onClose}>
        Cancel
      </Button>
      <Button tone={kind === 'delete' ? 'danger' : 'primary'} disabled={!chosen.length} onClick={apply}>
        {change ? 'Change' : kind === 'delete' ? 'Delete' : 'Add'} {countGlyphs(chosen.length)}
      </Button>
    </>
  );
  return (
    <Dialog title="Change glyphs" size="large" footer={footer} onClose={onClose}>
      <div className="font-import">
        <div className="stack">
          <GlyphStrip label="The result" glyphs={preview} cell={font} />
          {chosen.length > PREVIEWED && <p className="muted">These are the first {PREVIEWED}.</p>}
        </div>
        <div className="stack">
          <Property name="Change">
            <Select label="Change" options={kinds} value={kind} onChange={setKind} />
          </Property>
          {change?.amount && (
            <Property name={change.amount.label}>
              <NumberInput
                key={kind}
                {...change.amount}
                value={amount}
                onChange={(to) => setAmounts({ ...amounts, [kind]: to })}
              />
            </Property>
          )}
          <CharacterChooser choice={choice} onChange={setChoice} />
          {kind === 'compose' && (
            <Note>
              Adds the accented letters that the font lacks, from its own base letters. A mark that the font
              has, such as U+00B4 or U+0301 for the acute, is used in place of the supplied one.
            </Note>
          )}
          {overhangs && (
            <Note kind="warning">
              Some dots lie outside the cell. They are kept, but the edge of a text cuts them off.
            </Note>
          )}
        </div>
      </div>
    </Dialog>
  );
}

import { useMemo, type ReactElement } from 'react';
import { hex } from '@shared/base/bytes';
import { describeCharacter, listSome, unicodeLabel, visibleCharacter } from '@shared/fonts/characters';
import {
  placementFor,
  planUserCharacters,
  type FontCharacter,
  type Placement,
} from '@shared/fonts/user-characters';
import type { Profile } from '@shared/module-contract/profile';
import { sizeName } from '@shared/modules/cell-presets';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { currentModule, useStudio } from '../state/store';
import { Checkbox, TextInput } from '../ui/inputs';
import { Note, Property, Section } from '../ui/layout';
import { changeFont } from './changes';
import { GlyphPicture } from './glyph-picture';
import { showGlyph } from './place';

const PICTURE_ROOM = 16;

interface SlotsProps {
  font: Font;
  profile: Profile;
  placement: Placement;
}

function Slots({ font, profile, placement: { bank, size } }: SlotsProps): ReactElement {
  const project = useStudio((state) => state.project);
  const plan = useMemo(() => planUserCharacters(project, profile), [project, profile]);
  const inBank = plan.characters.filter((character) => profile.userCharacters[character.bank] === bank);
  const own = inBank.filter((character) => character.font === font.id);
  const listed = (characters: FontCharacter[]): string =>
    listSome(
      characters.filter((character) => character.font === font.id),
      ({ codePoint }) => describeCharacter(codePoint),
    );
  const [overflow, oversized] = [listed(plan.overflow), listed(plan.oversized)];
  const usage = `${inBank.length} of ${bank.codes.length} slots used`;
  return (
    <>
      <div
        className="slot-meter"
        role="meter"
        aria-label="User character slots"
        aria-valuemin={0}
        aria-valuemax={bank.codes.length}
        aria-valuenow={inBank.length}
        aria-valuetext={usage}
      >
        {bank.codes.map((code, slot) => (
          <span key={code} className={inBank[slot] && (inBank[slot].font === font.id ? 'own' : 'other')} />
        ))}
      </div>
      <p className="muted">
        {usage}, as {sizeName(size)}
        {inBank.length > own.length && `; ${inBank.length - own.length} by other fonts`}.
        {own.length === 0 && !overflow && ' Characters get one when a screen uses them.'}
      </p>
      <Property name="Also send">
        <TextInput
          label="Characters to send besides those on screens"
          placeholder="For firmware only"
          value={font.downloadExtra}
          onChange={(downloadExtra) =>
            changeFont('Change user characters', { ...font, downloadExtra }, 'font-extra')
          }
        />
      </Property>
      {overflow && (
        <Note kind="warning">
          No slot is left for {overflow}. Screens still show them exactly, as plain dots.
        </Note>
      )}
      {oversized && (
        <Note kind="warning">
          {oversized}: dots lie outside the {sizeName(size)} cell, so screens show them as plain dots only.
        </Note>
      )}
      {own.length > 0 && (
        <ul className="slot-codes" aria-label="Codes that firmware prints">
          {own.map(({ code, codePoint }) => {
            const glyph = typefaceOf(font).glyph(codePoint);
            return (
              <li key={code}>
                <button
                  type="button"
                  className="list-item"
                  title={describeCharacter(codePoint)}
                  onClick={() => showGlyph(codePoint)}
                >
                  {glyph && <GlyphPicture glyph={glyph} cell={size} room={PICTURE_ROOM} />}
                  <code>0x{hex(code)}</code>
                  <span className="muted ellipsis">
                    {visibleCharacter(codePoint) || unicodeLabel(codePoint)}
                  </span>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}

function whyNotStored({ name, userCharacters }: Profile): string {
  const sizes = userCharacters.flatMap((bank) => bank.sizes);
  const largest = sizes.sort((a, b) => a.width * a.height - b.width * b.height).at(-1);
  const cause = largest
    ? `stores user characters of up to ${sizeName(largest)}`
    : 'stores no user characters';
  return `The ${name} ${cause}. Text in this font is sent as plain dots, dot for dot.`;
}

/** Whether the font's glyphs go into the module, and under which codes. */
export function DownloadPanel({ font }: { font: Font }): ReactElement {
  const { profile } = useStudio(currentModule);
  const placement = placementFor(font, profile);
  return (
    <Section title="In the module">
      {(placement || font.download) && (
        <Checkbox
          label="Download as user characters"
          value={font.download}
          onChange={(download) => changeFont('Change user characters', { ...font, download })}
        />
      )}
      {!placement && <p className="muted">{whyNotStored(profile)}</p>}
      {placement && font.download && <Slots {...{ font, profile, placement }} />}
      {placement && !font.download && (
        <p className="muted">
          Text is exact either way. Download the glyphs so that firmware can print them by code.
        </p>
      )}
    </Section>
  );
}

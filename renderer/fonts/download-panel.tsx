import type { ReactElement } from 'react';
import { withPresentSlots } from '@shared/edits/slots';
import { overhangingGlyphs, withGlyphsShiftedIn } from '@shared/fonts/assemble';
import { describeCharacter, listSome } from '@shared/fonts/characters';
import { placementFor, planUserCharacters, type Placement } from '@shared/fonts/user-characters';
import type { Profile } from '@shared/module-contract/profile';
import { sizeName } from '@shared/modules/cell-presets';
import type { Font } from '@shared/project/assets';
import { downloadProblems } from '@shared/render/slot-problems';
import { currentModule, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Checkbox, Select, TextInput } from '../ui/inputs';
import { Note, Property, Section } from '../ui/layout';
import { changeDownload } from './changes';
import { codeLabel, giveSlot, keepCode, SlotTable } from './slot-table';

const NOT_KEPT = -1;

interface SlotsProps {
  font: Font;
  /** The code point of the glyph in view. */
  code: number;
  profile: Profile;
  placement: Placement;
}

/** What does not fit, and the buttons that mend it. */
function Misfits({ font, profile, placement: { size } }: SlotsProps): ReactElement {
  const project = useStudio((state) => state.project);
  const misfits = planUserCharacters(project, profile).misfits.filter((misfit) => misfit.font === font.id);
  const onScreens = (reason: string): string =>
    listSome(
      misfits.filter((misfit) => !misfit.kept && misfit.reason === reason),
      ({ codePoint }) => describeCharacter(codePoint),
    );
  const [overflow, oversized] = [onScreens('full'), onScreens('oversized')];
  const canShift =
    misfits.some(({ reason }) => reason === 'oversized') &&
    overhangingGlyphs(font, size.width).some(({ code }) =>
      misfits.some(({ codePoint }) => codePoint === code),
    );
  const accepted = (own: Font): Font => withPresentSlots(own, project.fonts, profile);
  const hasMoved = planUserCharacters(project, profile).characters.some(
    ({ font: id, kept, codePoint, slot }) =>
      id === font.id && kept && font.slots?.some(([code, held]) => code === codePoint && held !== slot),
  );
  return (
    <>
      {downloadProblems(project, profile).map(
        (problem) =>
          problem.font === font.id && (
            <Note key={problem.message} kind="warning">
              {problem.message}
            </Note>
          ),
      )}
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
      {canShift && (
        <Button
          onClick={() =>
            changeDownload('Shift glyphs in', font, (own) => withGlyphsShiftedIn(own, size.width))
          }
        >
          Shift overhanging glyphs in
        </Button>
      )}
      {hasMoved && (
        <Button onClick={() => changeDownload('Keep the new codes', font, accepted)}>
          Keep the new codes
        </Button>
      )}
    </>
  );
}

function Slots(props: SlotsProps): ReactElement {
  const { font, code, profile, placement } = props;
  const { bank, size } = placement;
  const project = useStudio((state) => state.project);
  const inBank = planUserCharacters(project, profile).characters.filter(
    (character) => profile.userCharacters[character.bank] === bank,
  );
  const kept = inBank.filter((character) => character.kept);
  const options = bank.codes.flatMap((each, slot) =>
    kept.some((other) => other.slot === slot && other.font !== font.id)
      ? []
      : { value: slot, label: codeLabel(each) },
  );
  return (
    <>
      <Property name="Also send">
        <TextInput
          label="Characters to send besides those on screens"
          placeholder="For firmware"
          value={font.downloadExtra}
          onChange={(downloadExtra) =>
            changeDownload('Change user characters', font, (own) => ({ ...own, downloadExtra }), 'font-extra')
          }
        />
      </Property>
      <Property name="This glyph">
        <Select
          label="Code of this glyph"
          options={[{ value: NOT_KEPT, label: 'No code of its own' }, ...options]}
          value={kept.find((each) => each.font === font.id && each.codePoint === code)?.slot ?? NOT_KEPT}
          onChange={(slot) => (slot === NOT_KEPT ? keepCode(font, code, false) : giveSlot(font, code, slot))}
        />
      </Property>
      <Misfits {...props} />
      <SlotTable {...{ font, placement }} characters={inBank} shown={code} />
      <p className="muted">
        {inBank.length} of {bank.codes.length} slots used, as {sizeName(size)}: {kept.length} kept,{' '}
        {inBank.length - kept.length} lent to screens.
      </p>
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
export function DownloadPanel({ font, code }: { font: Font; code: number }): ReactElement {
  const { profile } = useStudio(currentModule);
  const placement = placementFor(font, profile);
  return (
    <Section title="In the module">
      {(placement || font.download) && (
        <Checkbox
          label="Download as user characters"
          value={font.download}
          onChange={(download) =>
            changeDownload('Change user characters', font, (own) => ({ ...own, download }))
          }
        />
      )}
      {!placement && <p className="muted">{whyNotStored(profile)}</p>}
      {placement && font.download && <Slots {...{ font, code, profile, placement }} />}
      {placement && !font.download && (
        <p className="muted">
          Text is exact either way. Download the glyphs so that firmware can print them by code.
        </p>
      )}
    </Section>
  );
}

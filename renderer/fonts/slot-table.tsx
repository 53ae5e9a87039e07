import { useState, type ReactElement } from 'react';
import { composeMarks } from '@shared/base/marks';
import { hex } from '@shared/base/bytes';
import { withCharacterIn, withKept } from '@shared/edits/slots';
import { codePointsOf, describeCharacter, unicodeLabel, visibleCharacter } from '@shared/fonts/characters';
import { LAST_CODE_POINT } from '@shared/project/character-list';
import type { Placement, PlannedCharacter } from '@shared/fonts/user-characters';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import type { Size } from '@shared/raster/rect';
import { useStudio } from '../state/store';
import { leaveOnKeys } from '../ui/inputs';
import { changeDownload } from './changes';
import { GlyphPicture } from './glyph-picture';
import { showFont, showGlyph } from './place';

const PICTURE_ROOM = 20;

export const codeLabel = (code: number): string => `${hex(code)}h`;

/** The character last typed, or the one that "U+20AC" names. */
function characterIn(text: string): number | undefined {
  const named = parseInt(/^U\+([\da-f]+)$/i.exec(text.trim())?.[1] ?? '', 16);
  return named <= LAST_CODE_POINT ? named : codePointsOf(composeMarks(text)).at(-1);
}

export function giveSlot(font: Font, codePoint: number, slot: number): void {
  changeDownload('Give a code', font, (own) => withCharacterIn(own, codePoint, slot));
  showGlyph(codePoint);
}

export function keepCode(font: Font, codePoint: number, kept: boolean): void {
  changeDownload(kept ? 'Keep a code' : 'Give up a code', font, (own) => withKept(own, codePoint, kept));
}

interface RowProps {
  font: Font;
  slot: number;
  code: number;
  character: PlannedCharacter | undefined;
}

function CharacterInput({ font, slot, code, character }: RowProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const held = character ? visibleCharacter(character.codePoint) || unicodeLabel(character.codePoint) : '';
  const finish = (): void => {
    setTyped(undefined);
    if (typed === undefined) return;
    const codePoint = characterIn(typed);
    if (codePoint !== undefined) giveSlot(font, codePoint, slot);
    else if (character?.kept) keepCode(font, character.codePoint, false);
  };
  return (
    <input
      className="input"
      aria-label={`Character at ${codeLabel(code)}`}
      value={typed ?? (character?.kept ? held : '')}
      placeholder={held}
      spellCheck={false}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={leaveOnKeys('Enter')}
    />
  );
}

function SlotRow({ size, shown, ...row }: RowProps & { size: Size; shown: number }): ReactElement {
  const { font, code, character } = row;
  const owner = useStudio(({ project }) => project.fonts.find(({ id }) => id === character?.font));
  const glyph = owner && character && typefaceOf(owner).glyph(character.codePoint);
  const isOthers = owner !== undefined && owner.id !== font.id;
  return (
    <tr aria-current={!isOthers && character?.codePoint === shown}>
      <th scope="row" className="mono">
        {codeLabel(code)}
      </th>
      <td>
        {glyph && (
          <button
            type="button"
            aria-label={`Show ${describeCharacter(glyph.code)}`}
            onClick={() => {
              showFont(owner);
              showGlyph(glyph.code);
            }}
          >
            <GlyphPicture glyph={glyph} cell={size} room={PICTURE_ROOM} />
          </button>
        )}
      </td>
      {isOthers && character?.kept ? (
        <td className="muted ellipsis">{owner.name}</td>
      ) : (
        <td>
          <CharacterInput {...row} />
        </td>
      )}
      <td>
        {owner && character && (
          <label className="checkbox">
            <input
              type="checkbox"
              aria-label={`Keep ${describeCharacter(character.codePoint)} at ${codeLabel(code)}`}
              checked={character.kept}
              onChange={({ target }) => keepCode(owner, character.codePoint, target.checked)}
            />
          </label>
        )}
      </td>
    </tr>
  );
}

interface SlotTableProps {
  font: Font;
  placement: Placement;
  /** Those of any font that are in the placement's bank. */
  characters: readonly PlannedCharacter[];
  /** The code point of the glyph in view. */
  shown: number;
}

/** The module's slots for a font's size. A character that is typed into one stays there. */
export function SlotTable({
  font,
  placement: { bank, size },
  characters,
  shown,
}: SlotTableProps): ReactElement {
  return (
    <div className="slot-table">
      <table className="table" aria-label="Codes that firmware prints">
        <thead>
          <tr>
            <th>Code</th>
            <th colSpan={2}>Character</th>
            <th>Keep</th>
          </tr>
        </thead>
        <tbody>
          {bank.codes.map((code, slot) => (
            <SlotRow
              key={code}
              {...{ font, slot, code, size, shown }}
              character={characters.find((character) => character.slot === slot)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

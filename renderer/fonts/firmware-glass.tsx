import { useMemo, useState, type ReactElement } from 'react';
import { composeMarks } from '@shared/base/marks';
import { firmwareLine, pitchesFor } from '@shared/compile/firmware-line';
import { codePointsOf, describeCharacter, listSome } from '@shared/fonts/characters';
import { planUserCharacters } from '@shared/fonts/user-characters';
import { getModule } from '@shared/modules/registry';
import type { Font } from '@shared/project/assets';
import { useStudio } from '../state/store';
import { GlassView } from '../ui/glass-view';
import { Select } from '../ui/inputs';

const SPACE = 0x20;

/** A line as the module prints it from codes. Without a sample, it shows every character that has one. */
export function FirmwareGlass({ font, sample }: { font: Font; sample: string }): ReactElement {
  const project = useStudio((state) => state.project);
  // Not the project's own module, which plain drawing would leave without user characters.
  const module = getModule(project.module);
  const { profile } = module;
  const pitches = pitchesFor(font, profile);
  const [chosen, setChosen] = useState<string>();
  const romFont = (pitches.find(({ id }) => id === chosen) ?? pitches[0])?.id ?? '';
  const coded = planUserCharacters(project, profile).characters.flatMap((character) =>
    character.font === font.id ? character.codePoint : [],
  );
  const text = composeMarks(sample) || String.fromCodePoint(...coded);
  const dots = useMemo(
    () => firmwareLine(project, module, font, text, romFont),
    [project, module, font, text, romFont],
  );
  const others = [...new Set(codePointsOf(text))].filter((code) => code !== SPACE && !coded.includes(code));
  return (
    <>
      <div className="bezel font-glass">
        <GlassView profile={profile} dots={dots} label="Sample text as firmware prints it" readable />
      </div>
      <div className="row">
        <span className="muted spacer">
          {others.length
            ? `No code, so from the module's own font, in stand-in shapes: ${listSome(others, describeCharacter)}.`
            : "In the module's fixed cells, without kerning."}
        </span>
        {pitches.length > 1 && (
          <Select
            label="Character width"
            options={pitches.map(({ id, cell }) => ({ value: id, label: `${cell.width} dots a character` }))}
            value={romFont}
            onChange={setChosen}
          />
        )}
      </div>
    </>
  );
}

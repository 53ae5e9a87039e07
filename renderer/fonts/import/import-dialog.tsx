import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { FontFileInfo, ReadOptions } from '@shared/api/fonts';
import { countGlyphs, describeCharacter, listSome } from '@shared/fonts/characters';
import { sizeName } from '@shared/modules/cell-presets';
import type { Font, Glyph } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { Button } from '../../ui/buttons';
import { Dialog } from '../../ui/dialog';
import { Checkbox, TextInput } from '../../ui/inputs';
import { Note } from '../../ui/layout';
import { ALL_CHARACTERS, CharacterChooser, rangesOfChoice, type CharacterChoice } from '../character-choice';
import { PANGRAM, sampleFor, SampleGlass } from '../sample-glass';
import { CellControls, fixedSizeOf, type CellChoice } from './cell-controls';
import { GlyphStrip } from './glyph-strip';
import { SourceControls } from './source-controls';
import { useAssembly } from './use-assembly';
import { useConversion } from './use-conversion';

/** Main chooses the rest, as it does for the command line. */
function firstOptions({ strikes, picture }: FontFileInfo): ReadOptions {
  // In a bitmap font, glyphs without a code were drawn to be used. In an outline font they are ligatures and parts.
  return { grid: picture?.grid, keepUnencoded: !strikes };
}

function ClippedGlyphs({ font, clipped }: { font: Font; clipped: Glyph[] }): ReactNode {
  if (!clipped.length) return null;
  return (
    <>
      <Note kind="warning">
        The {sizeName(font)} cell clips {countGlyphs(clipped.length)}. Dots outside it are kept, but the edge
        of a text box cuts them off, and such a glyph cannot be a user character.
      </Note>
      <GlyphStrip label="Clipped glyphs" glyphs={clipped} cell={font} />
    </>
  );
}

function OverhangNote({ glyphs, shifted }: { glyphs: Glyph[]; shifted: boolean }): ReactNode {
  if (!glyphs.length) return null;
  const listed = listSome(glyphs, ({ code }) => describeCharacter(code));
  return (
    <Note>
      {shifted
        ? `Shifted sideways into the cell: ${listed}.`
        : `These hang over the side of the cell, and cannot be user characters unless they are shifted in: ${listed}.`}
    </Note>
  );
}

interface ImportDialogProps {
  fileName: string;
  info: FontFileInfo;
  onClose(font?: Font): void;
}

export function ImportDialog({ fileName, info, onClose }: ImportDialogProps): ReactElement {
  const [source, setSource] = useState(() => firstOptions(info));
  const [characters, setCharacters] = useState<CharacterChoice>({
    ...ALL_CHARACTERS,
    kind: info.scalable && !info.symbols ? 'latin' : 'all',
  });
  const [cellChoice, setCellChoice] = useState<CellChoice>(info.scalable ? 'tight' : 'natural');
  const [shiftChoice, setShiftChoice] = useState<boolean>();
  const cell = fixedSizeOf(cellChoice);
  // A bitmap font's offsets were drawn on purpose.
  const shift = shiftChoice ?? Boolean(info.scalable && cell);
  const [sample, setSample] = useState('');
  const options = useMemo(
    () => ({ first: PANGRAM, ...source, ranges: rangesOfChoice(characters) }),
    [source, characters],
  );
  const conversion = useConversion(options);
  const { plan, arrived, failure } = conversion;
  const { font, clipped, overhanging, current } = useAssembly(conversion, cellChoice, shift);
  const complete = conversion.complete && current;
  const typeface = font && typefaceOf(font);
  const changeSource = (parts: ReadOptions): void =>
    setSource({ ...source, ...parts, first: sample + PANGRAM });
  const chooseCell = (choice: CellChoice): void => {
    // An outline font grows into a preset, unless it has a size of its own or was given one.
    const grows = typeof choice === 'string' && info.scalable && !info.pixels && source.size === undefined;
    if (grows || source.fit) changeSource({ fit: fixedSizeOf(choice) });
    setCellChoice(choice);
  };

  const footer = (
    <>
      <span className="muted" role="status">
        {complete ? `${info.format} · ${countGlyphs(arrived)}` : !failure && 'Converting…'}
      </span>
      <span className="spacer">
        {!complete && !failure && (
          <progress aria-label="Glyphs converted" value={arrived} max={plan?.total} />
        )}
      </span>
      <Button tone="quiet" onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone="primary" disabled={!complete} onClick={() => onClose(font)}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import ${fileName}`} size="large" footer={footer} onClose={() => onClose()}>
      <div className="font-import">
        <div className="stack">
          <SampleGlass
            typeface={typeface}
            text={sample || (typeface ? sampleFor(typeface) : '')}
            label="The font on the glass"
          />
          <TextInput label="Sample text" placeholder="Type sample text" value={sample} onChange={setSample} />
          {font && <GlyphStrip label="Glyphs" glyphs={font.glyphs} cell={font} />}
          {failure && (
            <Note kind="error">
              {failure.reason} {failure.remedy}
            </Note>
          )}
          {plan?.notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
          {conversion.complete && <OverhangNote glyphs={overhanging} shifted={shift} />}
          {font && conversion.complete && <ClippedGlyphs font={font} clipped={clipped} />}
        </div>
        <div className="stack">
          <SourceControls
            info={info}
            options={source}
            taken={plan?.taken}
            cell={cell}
            onChange={changeSource}
          />
          {!info.picture && <CharacterChooser choice={characters} onChange={setCharacters} />}
          {characters.kind === 'all' && plan && plan.unencoded > 0 && (
            <Checkbox
              label="Keep glyphs that have no character code"
              value={source.keepUnencoded ?? false}
              onChange={(keepUnencoded) => changeSource({ keepUnencoded })}
            />
          )}
          {font && !info.picture && (
            <CellControls
              choice={cellChoice}
              cell={typeof cellChoice === 'string' ? font : cellChoice}
              onChange={chooseCell}
            />
          )}
          {overhanging.length > 0 && (
            <Checkbox
              label="Shift overhanging glyphs into the cell"
              value={shift}
              onChange={setShiftChoice}
            />
          )}
        </div>
      </div>
    </Dialog>
  );
}

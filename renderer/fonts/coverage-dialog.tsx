import { useMemo, useState, type ReactElement } from 'react';
import { composedGlyphs } from '@shared/edits/accents';
import { withGlyphs } from '@shared/edits/fonts';
import { describeCharacter, unicodeLabel, visibleCharacter } from '@shared/fonts/characters';
import {
  alphabetOf,
  charactersByLanguage,
  coverageOf,
  KNOWN_LANGUAGES,
  type Coverage,
} from '@shared/fonts/coverage';
import type { Font } from '@shared/project/assets';
import { languageCodes, languageLabel, languageName } from '@shared/project/languages';
import { typefaceOf, type Typeface } from '@shared/project/typeface';
import { assetsOf } from '@shared/render/assets';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { TextInput } from '../ui/inputs';
import { changeFont } from './changes';
import { showGlyph, shownFont } from './place';

const MOST_LISTED = 12;
/** Beyond this it is a script of thousands of characters, none of which is composed. */
const LONGEST_ALPHABET = 300;

interface Row extends Coverage {
  name: string;
}

interface RowsProps {
  title: string;
  rows: readonly Row[];
  font: Font;
  /** The font with its fallbacks. */
  backed: Typeface;
  onClose(): void;
}

function Rows({ title, rows, font, backed, onClose }: RowsProps): ReactElement {
  const draw = (code: number): void => {
    showGlyph(code);
    onClose();
  };
  return (
    <tbody>
      {rows.length > 0 && (
        <tr>
          <th colSpan={4}>{title}</th>
        </tr>
      )}
      {rows.map(({ name, total, missing }) => {
        const composed = composedGlyphs(font, missing.slice(0, LONGEST_ALPHABET));
        const borrowed = missing.length > 0 && missing.every((code) => backed.glyph(code));
        return (
          <tr key={name}>
            <td>{name}</td>
            <td>
              <progress aria-hidden value={total - missing.length} max={total} />
              {(total - missing.length).toLocaleString('en')} of {total.toLocaleString('en')}
            </td>
            <td>
              {missing.slice(0, MOST_LISTED).map((code) => (
                <button
                  key={code}
                  type="button"
                  className="missing-character"
                  aria-label={`Draw ${describeCharacter(code)}`}
                  title={`Draw ${describeCharacter(code)}`}
                  onClick={() => draw(code)}
                >
                  {visibleCharacter(code) || unicodeLabel(code)}
                </button>
              ))}
              <span className="muted">
                {!missing.length && 'Complete'}
                {missing.length > MOST_LISTED && ` +${(missing.length - MOST_LISTED).toLocaleString('en')}`}
                {borrowed && ' from the fallback'}
              </span>
            </td>
            <td>
              {composed.length > 0 && (
                <Button onClick={() => changeFont('Compose accented letters', withGlyphs(font, composed))}>
                  Compose {composed.length}
                </Button>
              )}
            </td>
          </tr>
        );
      })}
    </tbody>
  );
}

/** Which languages the font in view can write, and what it lacks for the others. */
export function CoverageDialog({ opened, onClose }: { opened: Font; onClose(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const font = shownFont(project, opened.id) ?? opened;
  const [query, setQuery] = useState('');
  const groups = useMemo((): [string, Row[]][] => {
    const row = (language: string, codes: number[]): Row => ({
      name: languageLabel(language),
      ...coverageOf(typefaceOf(font), codes),
    });
    const own = languageCodes(project);
    const alphabets = (codes: readonly string[]): Row[] => codes.map((code) => row(code, alphabetOf(code)));
    const others = alphabets(KNOWN_LANGUAGES.filter((code) => !own.includes(code) && languageName(code)));
    return [
      [
        'What the screens show in this font',
        charactersByLanguage(project, font.id).map((used) => row(...used)),
      ],
      ["The alphabets of the project's languages", alphabets(own)],
      ['Other alphabets', others.sort((a, b) => a.name.localeCompare(b.name, 'en'))],
    ];
  }, [project, font]);
  const isSought = ({ name, total }: Row): boolean =>
    total > 0 && name.toLowerCase().includes(query.trim().toLowerCase());
  const backed = assetsOf(project).typeface(font.id) ?? typefaceOf(font);
  return (
    <Dialog title={`Coverage of ${font.name}`} size="large" onClose={onClose}>
      <TextInput label="Find a language" placeholder="Find a language" value={query} onChange={setQuery} />
      <div className="font-coverage" tabIndex={0}>
        <table className="table">
          {groups.map(([title, rows]) => (
            <Rows key={title} rows={rows.filter(isSought)} {...{ title, font, backed, onClose }} />
          ))}
        </table>
      </div>
    </Dialog>
  );
}

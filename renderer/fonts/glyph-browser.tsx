import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { codeRange, countGlyphs } from '@shared/fonts/characters';
import { searchCodes } from '@shared/fonts/ranges';
import { charactersUsed } from '@shared/fonts/usage';
import { askedFor } from '@shared/fonts/user-characters';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { ActionButton } from '../state/action-controls';
import { useStudio } from '../state/store';
import { TextInput } from '../ui/inputs';
import { Section } from '../ui/layout';
import { GlyphGrid } from './glyph-grid';
import { showGlyph, usePlace } from './place';

const ASCII = codeRange(0x20, 0x7e);

/** The font's glyphs, with empty places for ASCII and for whatever the screens still lack. */
export function GlyphBrowser({ font }: { font: Font }): ReactElement {
  const project = useStudio((state) => state.project);
  const current = usePlace((place) => place.code);
  const [query, setQuery] = useState('');
  const all = useMemo(() => {
    const typeface = typefaceOf(font);
    const undrawn = [...new Set([...ASCII, ...charactersUsed(project, font.id), ...askedFor(font)])].filter(
      (code) => !typeface.glyph(code),
    );
    return typeface
      .codes()
      .concat(undrawn)
      .sort((a, b) => a - b);
  }, [font, project]);
  const codes = useMemo(() => {
    if (query.trim()) return searchCodes(query, all);
    return all.includes(current) ? all : [...all, current].sort((a, b) => a - b);
  }, [all, query, current]);

  useEffect(() => {
    usePlace.setState({ listed: codes });
    return () => usePlace.setState({ listed: [] });
  }, [codes]);

  const search = (text: string): void => {
    const [first] = searchCodes(text, all);
    setQuery(text);
    if (first !== undefined) showGlyph(first);
  };

  const tools = (
    <>
      <span className="badge">{countGlyphs(font.glyphs.length)}</span>
      {['fonts.coverage', 'fonts.compose', 'fonts.change'].map((id) => (
        <ActionButton key={id} id={id} />
      ))}
    </>
  );
  return (
    <Section title="Glyphs" grow tools={tools}>
      <TextInput
        label="Find or add glyphs"
        placeholder="Find or add: é, 漢字, U+20AC"
        value={query}
        onChange={search}
      />
      {codes.length ? (
        <GlyphGrid font={font} codes={codes} />
      ) : (
        <p className="muted">The font has nothing in that range.</p>
      )}
    </Section>
  );
}

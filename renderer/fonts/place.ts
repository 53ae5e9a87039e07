import { create } from 'zustand';
import type { Font } from '@shared/project/assets';
import type { Project } from '@shared/project/project';
import { clamp } from '@shared/raster/rect';
import { studio, useStudio } from '../state/store';

interface Place {
  /** It may name a font that undo has since taken away. */
  fontId: string;
  code: number;
  /** What the glass shows; if empty, a sample that suits the font. */
  sample: string;
  /** The kerning pair being adjusted, which the glass shows first. */
  pair: string;
  /** The sample is printed by its codes, on the emulator. */
  asFirmware: boolean;
  /** The codes that the glyph grid lists, which the keys for the next and previous glyph follow. */
  listed: readonly number[];
}

const START: Place = { fontId: '', code: 0x41, sample: '', pair: '', asFirmware: false, listed: [] };

export const usePlace = create<Place>(() => START);

export function shownFont(
  { fonts }: Project = studio().project,
  id = usePlace.getState().fontId,
): Font | undefined {
  return fonts.find((font) => font.id === id) ?? fonts[0];
}

export function showGlyph(code: number): void {
  usePlace.setState({ code });
}

export function stepGlyph(by: 1 | -1): void {
  const { listed, code } = usePlace.getState();
  const codes = listed.length ? listed : (shownFont()?.glyphs.map((glyph) => glyph.code) ?? []);
  showGlyph(codes[clamp(codes.indexOf(code) + by, 0, codes.length - 1)] ?? code);
}

/** Stays at the same character if the font has it. */
export function showFont({ id, glyphs }: Font): void {
  const current = usePlace.getState().code;
  const has = glyphs.some(({ code }) => code === current);
  usePlace.setState({
    fontId: id,
    code: has ? current : (glyphs.find(({ code }) => code > 0x20)?.code ?? START.code),
  });
}

/** Brings into view the font, and the one glyph, that undo or redo has changed. */
function showChange(now: Project, before: Project): void {
  const font = now.fonts.find((candidate) => !before.fonts.includes(candidate));
  if (!font) return;
  const old = before.fonts.find(({ id }) => id === font.id)?.glyphs ?? [];
  const [had, has] = [new Set(old), new Set(font.glyphs)];
  const changed = [
    ...old.filter((glyph) => !has.has(glyph)),
    ...font.glyphs.filter((glyph) => !had.has(glyph)),
  ];
  const [code, another] = new Set(changed.map((glyph) => glyph.code));
  usePlace.setState({ fontId: font.id });
  if (code !== undefined && another === undefined) showGlyph(code);
}

useStudio.subscribe((now, before) => {
  if (now.generation !== before.generation) {
    const [first] = now.project.fonts;
    usePlace.setState(START);
    return first && showFont(first);
  }
  const revealed =
    now.revealed !== before.revealed && now.project.fonts.find(({ id }) => id === now.revealed?.font);
  if (revealed) showFont(revealed);
  const travelled = [before.past, before.future].some((history) => history.at(-1)?.project === now.project);
  if (travelled) showChange(now.project, before.project);
});

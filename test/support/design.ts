import type { z } from 'zod';
import type { elementSchema } from '@shared/project/elements';
import { createProject } from '@shared/project/project';

type ElementInput = z.input<typeof elementSchema>;
type Sketch<E = ElementInput> = E extends unknown
  ? Omit<E, 'id' | 'x' | 'y' | 'width' | 'height'> & Partial<E>
  : never;

/** Rows of dots from a picture drawn as text. */
export const art = (picture: string) => picture.trim().split(/\s+/);

/** Three-dot letters, so that expected text is short and owes nothing to the bundled fonts. */
export const TINY_FONT = {
  id: 'tiny',
  name: 'Tiny',
  width: 3,
  height: 3,
  baseline: 3,
  glyphs: Object.entries({ L: '#.. #.. ###', T: '### .#. .#.', 1: '.#. .#. .#.', 7: '### ..# ..#' }).map(
    ([character, dots]) => ({ code: character.charCodeAt(0), left: 0, top: 0, advance: 4, rows: art(dots) }),
  ),
};

/** A one-screen project. Elements are called a, b, c and so on, and sit at the origin unless they say otherwise. */
export function design(sketches: Sketch[], parts: Parameters<typeof createProject>[1] = {}) {
  const elements = sketches.map((sketch, index) => ({
    id: String.fromCharCode(97 + index),
    ...{ x: 0, y: 0, width: 4, height: 4 },
    ...sketch,
  })) as ElementInput[];
  const screens = [{ id: 'main', name: 'Main', elements }];
  const project = createProject('gu120x32-300', { fonts: [TINY_FONT], screens, ...parts });
  return { project, screen: project.screens[0]!, elements: project.screens[0]!.elements };
}

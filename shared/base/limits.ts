import { UserError } from './errors';

const MIB = 1024 * 1024;

/** Far above real use. Input past a limit is refused before it costs time or memory. */
export const LIMITS = {
  /** Characters in one line for `glowdot run`. */
  requestLength: 32_000_000,
  projectBytes: 128 * MIB,
  projectNesting: 32,
  screens: 5_000,
  elementsPerScreen: 5_000,
  /** Any coordinate or side of an element, in dots. */
  extent: 4_096,
  textLength: 4_096,
  nameLength: 200,
  componentNesting: 16,
  /** What the instances of all screens open out to. */
  placedElements: 100_000,
  languages: 200,
  options: 256,
  /** Those that one text field lists. */
  fieldCharacters: 30_000,
  /** The values that a trend graph can look back over. */
  history: 255,
  listItems: 30_000,
  seriesLength: 255,
  pictureField: { width: 512, height: 128 },
  rules: 10_000,
  /** With those of its sub-lists. Their numbers fit a byte. */
  settingsRows: 120,
  rowStep: 1_000_000,
  sequenceSteps: 10_000,
  pictureBytes: 32 * MIB,
  pictureSide: 16_384,
  picturePixels: 50_000_000,
  pictureFrames: 2_000,
  fontBytes: 64 * MIB,
  fontGlyphs: 70_000,
  /** All of one font's glyphs together. */
  fontDots: 48_000_000,
  glyphSide: 64,
  textsBytes: 16 * MIB,
  xmlNesting: 100,
  streamBytes: 16 * MIB,
} as const;

export function fileTooLarge(name: string, limit: number): UserError {
  return new UserError(
    `${name} is larger than ${limit / MIB} MiB, the limit for such a file.`,
    'Check that it is the right file, or make it smaller.',
  );
}

import type { Link } from '../protocol/link';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import type { TopBit } from '../raster/packing';
import type { Point, Rect, Size } from '../raster/rect';
import type { Paint } from './controls';

/** The rows that one image write can span, at any x and width. */
export interface RowRange {
  y: number;
  height: number;
}

/** The image write that exported code makes by itself, at any x and width. */
export interface ImageTemplate {
  /** Each band from the top, then perhaps whole columns, then perhaps the last two bands. With a forbidden byte, any that cover the glass. */
  rowRanges: readonly RowRange[];
  topBit: TopBit;
  /** Bytes that the dots of a write must never spell. The first does not come again among them. */
  avoided?: Uint8Array;
  /** The steps for an area of one of `rowRanges`, with their `position` variables. The last has `data` and its `layout`. */
  steps(area: Rect, data: Uint8Array): Step[];
}

/** `falling` and `rising` light a diagonal of a square. The dots are areas of 1x1. */
export type Shape =
  'fill' | 'clear' | 'invert' | 'outline' | 'clearOutline' | 'dot' | 'clearDot' | 'falling' | 'rising';

export interface Shapes {
  /** An area's top and height are multiples of this: 1, or a band, with which only `clear` is used. */
  rowUnit: number;
  draw: { readonly [Kind in Shape]?: (area: Rect) => Step[] };
  allows?(shape: Shape, area: Rect): boolean;
}

/** One way of printing user characters of one size. */
export interface GlyphFormat {
  /** As it is defined. */
  glyph: Size;
  /** What one character takes, whole bands high, and where the glyph stands in that; before magnification. */
  cell: Size;
  offset: Point;
  magnify: Point;
  /** The only top row that it is for. */
  y?: number;
  /** It flips the dots under the glyph's lit ones, instead of overwriting. */
  xor: boolean;
}

/** Characters side by side, from the top left of the first cell. */
export interface GlyphRun extends Point {
  format: GlyphFormat;
  codes: readonly number[];
}

export interface Glyphs {
  formats: readonly GlyphFormat[];
  /** Whether the compiler may make a user character of these dots. */
  allows?(dots: Bitmap): boolean;
  print(runs: readonly GlyphRun[]): Step[];
}

/** Memory beside the glass from which any area of whole bands can be copied to it. */
export interface Store extends Size {
  load(picture: Bitmap, at: Point): Step[];
  recall(area: Rect, from: Point): Step[];
  /** Whether one of an effect's steps writes to it. */
  overwrittenBy(step: Step): boolean;
}

/** A second page of memory below the first. The glass shows either, and changes from one to the other at once. */
export interface Pages {
  /** The second page's top row; the first's is 0. Exported code adds one or the other to `page` variables. */
  secondTop: number;
  writeSecond(target: Bitmap): Step[];
  show(top: number): Step[];
}

/** A picture that is the one before it moved `shift` dots to the left, with new columns at the edge. */
export interface PanFrame {
  dots: Bitmap;
  shift: number;
}

/**
 * A module's moves: its ways of putting dots on the glass. Their costs are measured from the steps that they
 * give. Each starts and ends in the resting state, and none rests on a built-in shape or an assumed fact.
 */
export interface Painter {
  /** Plain image writes that make `area`, which is whole bands or one of `rowRanges`, match `target`. */
  write(target: Bitmap, area: Rect): Step[];
  rowRanges: readonly RowRange[];
  template: ImageTemplate;
  /** On this link, a write that reaches the last row may blank the top one, unless `write` made its dots. */
  wrapsToTop?(link: Link): boolean;
  /** One write of the bytes from `start` up to `end`, counted down each column in turn. */
  writeRun?(target: Bitmap, start: number, end: number): Step[];
  /** A value that neither an image byte nor its first or last x may have. */
  forbiddenByte?: number;
  clear?(): Step[];
  shapes?: Shapes;
  glyphs?: Glyphs;
  store?: Store;
  pages?: Pages;
  /** Shows each frame by moving the view. Only the last one's steps end in the resting state. */
  pan?(start: Bitmap, frames: readonly PanFrame[], paint: Paint): Step[][];
  /** Commands that only set something, which stays until the same command sets it otherwise. */
  settings?: readonly string[];
}

import type { EffectElement, EffectKind, Element, ElementOf } from '../project/elements';
import type { Problem } from '../project/problem';
import type { Typeface } from '../project/typeface';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import type { Rect, Size } from '../raster/rect';
import type { UserCharacter } from './controls';
import type { Profile } from './profile';

/** A user character that keeps its code, so that module text can print it. */
export interface KeptCharacter extends UserCharacter {
  codePoint: number;
}

/** A project's assets and field values, resolved. Ids that name nothing give `undefined`. */
export interface Assets {
  typeface(id: string): Typeface | undefined;
  /** A picture's frame, scaled to `size` if one is given. */
  picture(id: string, size?: Size, frame?: number): Bitmap | undefined;
  pattern(id: string): Bitmap | undefined;
  /** Text with its `{field}` places filled in. */
  fill(text: string): string;
  /** The same for a project font, which can show right-to-left text. */
  fillForFont(text: string): string;
  /** One line of text in a project font, as wide as it needs. */
  textLine(text: string, font: string): Bitmap;
  /** The remedy for a text that is too long, as a sentence. `otherwise` is another one, such as "enlarge the box". */
  shortenRemedy(element: Element, otherwise?: string): string;
  /** The first font's come first. */
  keptCharacters(profile: Profile): readonly KeptCharacter[];
}

/** The bytes that print one character, from and back to the state in which its effect prints ASCII. 32 at most. */
export interface Spelling {
  bytes: Uint8Array;
  /** How many cells of an ASCII character it takes. */
  cells: number;
}

/** How exported code prints a text that has fields in it, in the place of the steps' `text` variables. */
export interface Printing {
  /** Effects that spell alike give the same name, and share one table. */
  table: string;
  /** `undefined` for a character that the editor can show and exported code cannot. */
  spell(character: string): Spelling | undefined;
  /** It prints a line break as a space. */
  oneLine?: boolean;
}

/** How one module does one kind of effect. */
export interface Effect<E extends EffectElement> {
  /** Its name in the palette, in the module's own terms. */
  label: string;
  hint: string;
  /** What a new one starts with. Only the properties named here apply on this module. */
  defaults: Size & Partial<E>;
  /** The values that this module allows, for properties where it has fewer than the format. */
  choices?: { readonly [Key in keyof E]?: readonly E[Key][] };
  /** Names for the choices of a number, in their order. */
  choiceNames?: { readonly [Key in keyof E]?: readonly string[] };
  /** Its position must be a multiple of this. */
  grid: Size;
  /** It always covers the whole glass. */
  wholeGlass?: boolean;
  /** Its box must reach the right edge of the glass. */
  endsAtRightEdge?: boolean;
  /** The box that it needs, where its properties settle that. */
  size?(element: E): Size;
  /** It changes over time, so the editor offers to play it. */
  animated(element: E): boolean;
  /** Draws its still picture over `glass`, for the reference renderer. */
  draw(element: E, glass: Bitmap, assets: Assets): void;
  /** It lies over the drawn dots, which may be written while it runs. Any other effect takes over its box's bands. */
  overlays?: boolean;
  /** Other commands disturb it, so its `start` steps come last and are sent again after any. */
  restarts?: boolean;
  /** The commands of its `start` that empty its box. Without them, it can be sent again unseen. */
  clearedBy?: readonly string[];
  /** What stopping it blanks, where that is more than its box. */
  erases?(element: E): Rect;
  /** Where its `start` may put back the drawn dots as they are now. If those change, exported code draws its still picture. */
  repaints?(element: E): Rect | undefined;
  /** Where there is none, exported code draws a text with fields as its still picture, in the stand-in font. */
  printing?(element: E, assets: Assets): Printing | undefined;
  /**
   * Those of its own `start` steps that bring it up to date in place, given new dots or a text filled up with spaces.
   * `running` is all the screen's effects. Without any, exported code stops them all and starts them again.
   */
  update?(start: readonly Step[], element: E, running: readonly EffectElement[]): readonly Step[] | undefined;
}

export interface CompiledEffects {
  /** Sent once the drawn elements are on the glass. Each step names its element in `sources`, and its `variables`. */
  start: Step[];
  /** Ends the effects and restores the state that `Controls.open` leaves, apart from dots and brightness. */
  stop: Step[];
  /** What the glass holds after `stop`, where that is known whenever it is sent. */
  leaves?: Bitmap;
  /** Areas that keep changing after `start`. */
  moving: Rect[];
  /** What the element `key` scrolls, where power-up content is to keep that in flash. `start` loads it into RAM instead. */
  flashPicture?: { key: string; name: string; dots: Bitmap };
}

export interface Effects {
  kinds: { readonly [Kind in EffectKind]?: Effect<ElementOf<Kind>> };
  /** What is wrong with one screen's visible effects, alone and together: counts, grid, overlap, glyphs. */
  check(elements: readonly EffectElement[], assets: Assets): Problem[];
  /**
   * Compiles effects that `check` found no error in, over the drawn elements' dots. `resident` is the project's
   * user characters, whose codes an effect keeps to and which `stop` leaves defined. With `drawnChanges`, other
   * dots than `drawn` may lie there when `start` is sent.
   */
  compile(
    elements: readonly EffectElement[],
    drawn: Bitmap,
    assets: Assets,
    resident?: readonly UserCharacter[],
    drawnChanges?: boolean,
  ): CompiledEffects;
}

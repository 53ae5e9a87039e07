import { concatBytes } from '../../base/bytes';
import { drawText } from '../../fonts/layout';
import { elementName } from '../../project/element-names';
import type { DrawnElement, ElementOf } from '../../project/elements';
import { splitPlaces } from '../../project/fields';
import type { Project } from '../../project/project';
import type { Typeface } from '../../project/typeface';
import { intersect, type Rect } from '../../raster/rect';
import { fillRects } from '../../raster/shapes';
import { assetsOf, type ProjectAssets } from '../../render/assets';
import { renderElement } from '../../render/element';
import { meterSegments, progressRects, progressTrack, trackLength } from '../../render/gauges';
import { menuLayout } from '../../render/menu';
import { sevenSegmentLayout, shownDecimals } from '../../render/seven-segment';
import { cComment } from '../c-text';
import { CANVAS, LEVEL, MENU, SEVEN_SEGMENT, SPRITE, spriteBytes } from './drawing';
import { appendStatement, numberOf, repertoireOf, truthOf } from './fields';
import type { Setter } from './interface';
import { cBlock, cInteger, numbers, type CSource } from './source';
import { codePointsOf, DRAW_TEXT, fontBytes } from './text';

const ALIGNMENTS = { left: 0, top: 0, center: 1, middle: 1, right: 2, bottom: 2 };
const BLENDS = { set: 'GD_SET', opaque: 'GD_SET', clear: 'GD_CLEAR', invert: 'GD_INVERT' };

type Term = number | string;
const fill = ({ x, y, width, height }: Record<keyof Rect, Term>): string =>
  `gd_fill(${x}, ${y}, ${width}, ${height}, false);`;

/** Writes the C that draws the elements which depend on fields, as the reference renderer does. */
export class ElementWriter {
  /** The most characters that one text can hold. */
  longestText = 0;
  /** The characters that each font must have. */
  readonly characters = new Map<Typeface, Set<number>>();
  private readonly assets: ProjectAssets;

  constructor(
    private readonly source: CSource,
    private readonly project: Project,
    private readonly setters: readonly Setter[],
    private readonly glass: Rect,
    private readonly elements: readonly DrawnElement[],
  ) {
    this.assets = assetsOf(project);
    for (const element of elements) if (element.kind === 'text') this.noteCharacters(element);
  }

  /** `gd_element`, which draws an element by its place among `elements`. */
  dispatcher(): string {
    this.source.use(CANVAS);
    const cases = this.elements.map((element, index) => {
      const { x, y, width, height, blend, visibleWhen } = element;
      const condition = visibleWhen && this.setterOf(visibleWhen.field);
      const hidden = condition
        ? `${'is' in visibleWhen && visibleWhen.is ? '!' : ''}${truthOf(condition)} || `
        : '';
      return cBlock(`case ${index}: ${cComment(elementName(element))}`, [
        `if (${hidden}!gd_begin(${x}, ${y}, ${width}, ${height})) break;`,
        ...(blend === 'opaque' ? [fill({ x: 0, y: 0, width, height }), 'gd_blend(GD_CLEAR);'] : []),
        ...(this.liveDrawing(element) ?? this.stillDrawing(element)),
        `gd_blend(${BLENDS[blend]});`,
        'break;',
      ]);
    });
    return cBlock('static void gd_element(int32_t index)', [cBlock('switch (index)', cases)]);
  }

  private setterOf(id: string | undefined): Setter | undefined {
    return this.setters.find(({ field }) => field.id === id);
  }

  private partsOf({ text }: ElementOf<'text'>): (string | Setter)[] {
    return splitPlaces(text, this.project.fields).map((part) =>
      typeof part === 'string' ? part : (this.setterOf(part.id) ?? ''),
    );
  }

  private noteCharacters(element: ElementOf<'text'>): void {
    const typeface = this.assets.typeface(element.font);
    const parts = this.partsOf(element);
    if (!typeface || parts.every((part) => typeof part === 'string')) return;
    const repertoires = parts.map((part) =>
      typeof part === 'string' ? { characters: part, longest: part.length } : repertoireOf(part.field),
    );
    const codes = this.characters.get(typeface) ?? new Set();
    for (const code of repertoires.flatMap(({ characters }) => codePointsOf(characters))) codes.add(code);
    this.characters.set(typeface, codes);
    this.longestText = Math.max(
      this.longestText,
      repertoires.reduce((total, { longest }) => total + longest, 0),
    );
  }

  /** For an element of which only the visibility depends on a field. */
  private stillDrawing(element: DrawnElement): string[] {
    const seen = intersect(element, this.glass);
    if (!seen) return [];
    const area = { ...seen, x: seen.x - element.x, y: seen.y - element.y };
    const dots = spriteBytes(renderElement(element, this.assets, area), area);
    this.source.use(SPRITE);
    return [`gd_sprite(${this.source.table('sprite', elementName(element), dots)}, 0, 0, 1, false);`];
  }

  private liveDrawing(element: DrawnElement): string[] | undefined {
    if (element.kind === 'text') return this.text(element);
    const value = 'field' in element ? numberOf(this.setterOf(element.field)) : undefined;
    if (!value) return undefined;
    if (element.kind === 'progress') return this.progress(element, value);
    if (element.kind === 'meter') return this.meter(element, value);
    if (element.kind === 'sevenSegment') return this.sevenSegment(element, value);
    return element.kind === 'menu' ? this.menu(element, value) : undefined;
  }

  private text(element: ElementOf<'text'>): string[] | undefined {
    const typeface = this.assets.typeface(element.font);
    const parts = this.partsOf(element);
    if (!typeface || parts.every((part) => typeof part === 'string')) return undefined;
    this.source.use(DRAW_TEXT);
    const font = this.source.table(
      'font',
      `The glyphs needed of "${typeface.name}"`,
      fontBytes(typeface, this.characters.get(typeface) ?? []),
    );
    const { align, verticalAlign, wrap, letterSpacing, lineSpacing, scale } = element;
    const style = [ALIGNMENTS[align], ALIGNMENTS[verticalAlign], wrap, letterSpacing, lineSpacing, scale];
    return [
      ...parts.map((part) => appendStatement(this.source, part)),
      `gd_draw_text(${font}, ${style.join(', ')});`,
    ];
  }

  private level({ min, max }: ElementOf<'progress' | 'meter'>, value: string, steps: number): string {
    this.source.use(LEVEL);
    return `gd_level(${value}, ${cInteger(min)}, ${cInteger(max)}, ${steps})`;
  }

  private progress(element: ElementOf<'progress'>, value: string): string[] {
    const track = progressTrack(element);
    const level = this.level(element, value, trackLength(track, element.direction));
    const bar = {
      right: { width: level },
      down: { height: level },
      left: { width: level, x: `${track.x + track.width} - ${level}` },
      up: { height: level, y: `${track.y + track.height} - ${level}` },
    }[element.direction];
    return [...progressRects(element, element.min).slice(0, -1), { ...track, ...bar }].map(fill);
  }

  private meter(element: ElementOf<'meter'>, value: string): string[] {
    const [first, second = first] = meterSegments(element);
    if (!first || !second) return [];
    const along = (axis: 'x' | 'y'): Term =>
      first[axis] === second[axis] ? first[axis] : `${first[axis]} + lit * ${second[axis] - first[axis]}`;
    return [
      `int32_t lit = ${this.level(element, value, element.segments)};`,
      `while (lit--) ${fill({ ...first, x: along('x'), y: along('y') })}`,
    ];
  }

  private sevenSegment(element: ElementOf<'sevenSegment'>, value: string): string[] {
    const { cell, lefts, segments, point } = sevenSegmentLayout(element);
    // A segment of a very small digit may reach outside its cell.
    const around = {
      x: -element.stroke,
      y: -element.stroke,
      width: cell.width + 2 * element.stroke,
      height: cell.height + 2 * element.stroke,
    };
    const sprites = segments.map((strips) => spriteBytes(fillRects(strips, around), around));
    const layout = this.source.table(
      'digits',
      elementName(element),
      concatBytes([numbers(...[...lefts].reverse()), ...sprites]),
    );
    this.source.use(SEVEN_SEGMENT);
    return [
      `gd_seven_segment(${layout}, ${value}, ${element.digits}, ${shownDecimals(element) + 1}, ${element.leadingZeros});`,
      ...(point ? [fill(point)] : []),
    ];
  }

  private menu(element: ElementOf<'menu'>, value: string): string[] | undefined {
    const typeface = this.assets.typeface(element.font);
    if (!typeface) return undefined;
    const { cell, shown, labels, highlight } = menuLayout(element, typeface);
    const area = { x: 0, y: 0, ...cell };
    const sprites = [fillRects(highlight, area), ...labels.map((label) => drawText(label, area))].map(
      (dots) => spriteBytes(dots),
    );
    const table = this.source.table('items', elementName(element), concatBytes(sprites));
    const pitch = element.layout === 'row' ? `${cell.width}, 0` : `0, ${cell.height}`;
    this.source.use(MENU);
    return [`gd_menu(${table}, ${value}, ${labels.length}, ${shown}, ${pitch});`];
  }
}

import { hex } from '../base/bytes';
import { missingCharacters } from '../fonts/glyphs';
import { inkRects } from '../fonts/layout';
import { shapingFaults } from '../fonts/shaping-faults';
import { blinksOf, conditionsOf } from '../project/components';
import { canCompare } from '../project/alike-fields';
import { fieldsTested } from '../project/conditions';
import { withId } from '../project/references';
import {
  isEffect,
  type DrawnElement,
  type Element,
  type ElementOf,
  type PlacedElement,
} from '../project/elements';
import { placeNames } from '../project/fields';
import { mayScroll } from '../project/motion';
import { boundIds } from '../project/kinds';
import { listShownBy } from '../project/lists';
import type { Problem } from '../project/problem';
import { takesPlaces, textsOf, textsWithPlaces } from '../project/texts';
import { getIcon } from '../raster/icons';
import { contains, intersect, wholeOf, type Rect, type Size } from '../raster/rect';
import { boundField, type ProjectAssets } from './assets';
import { bindingFaults } from './binding-faults';
import { boundValue } from './element';
import { meterSegments } from './gauges';
import { filledMenu, menuLayout } from './menu';
import { QR_MARGIN, qrModules } from './qr';
import { fitsSevenSegment, sevenSegmentLayout } from './seven-segment';
import { inkToHold, setText } from './text';
import { SAMPLE_SERIES, spectrumRects } from './spectrum';

/** A problem's message from its verb on; the element's name goes in front. */
export type Fault = readonly [severity: Problem['severity'], predicate: string];

const LISTED_CHARACTERS = 6;

/** "é" (U+00E9), "ß" (U+00DF) and 3 more */
export function listCharacters(characters: readonly string[]): string {
  const listed = characters
    .slice(0, LISTED_CHARACTERS)
    .map((character) => `"${character}" (U+${hex(character.codePointAt(0) ?? 0, 4)})`);
  const more = characters.length - listed.length;
  return listed.join(', ') + (more ? ` and ${more} more` : '');
}

/** The text that an element shows in a project font. */
export function fontText(
  element: Element,
  assets: ProjectAssets,
): { font: string; text: string } | undefined {
  const font = element.kind === 'characterScreen' || !('font' in element) ? undefined : element.font;
  if (font === undefined || (element.kind === 'ticker' && element.content !== 'text')) return undefined;
  if (element.kind === 'menu') return { font, text: filledMenu(element, assets).items.join('\n') };
  const filled = (text: string): string => (takesPlaces(element) ? assets.fillForFont(text) : text);
  return { font, text: textsOf(element).map(filled).join('\n') };
}

function iconsOf({ icon, icons = [] }: ElementOf<'icon'>): string[] {
  return [icon, ...icons.filter((each) => each !== null)];
}

function* missingAssets(element: Element, assets: ProjectAssets): Generator<Fault> {
  const missing = (what: string): Fault => ['error', `uses ${what} that the project lacks. Choose another.`];
  const font = element.kind === 'characterScreen' ? element.font : fontText(element, assets)?.font;
  if (font !== undefined && !assets.typeface(font)) yield missing('a font');
  if (element.kind === 'settings' && !assets.typeface(element.valueFont ?? element.font))
    yield missing('a font');
  const showsPicture = element.kind === 'ticker' ? element.content === 'picture' : 'picture' in element;
  if (showsPicture && !('picture' in element && assets.picture(element.picture ?? ''))) {
    yield missing('a picture');
  }
  const showsPattern = !('fill' in element) || element.fill === 'pattern';
  if (showsPattern && 'pattern' in element && !assets.pattern(element.pattern)) yield missing('a pattern');
  if (element.kind === 'icon' && iconsOf(element).some((icon) => !getIcon(icon))) yield missing('an icon');
}

function* fieldFaults(element: PlacedElement, assets: ProjectAssets): Generator<Fault> {
  const tests = [...conditionsOf(element), ...blinksOf(element).flatMap(({ conditions }) => conditions)];
  const fields = [...boundIds(element), ...tests.flatMap(fieldsTested)];
  if (fields.some((id) => assets.value(id) === undefined)) {
    yield ['error', 'is bound to a field that the project lacks. Choose another, or none.'];
  }
  for (const test of tests) {
    const [one, other] = fieldsTested(test).map((id) => withId(assets.fields, id));
    if (one && other && !canCompare(one, other))
      yield [
        'error',
        `compares "${one.name}" with "${other.name}", whose values are not alike. Correct its condition.`,
      ];
  }
  yield* bindingFaults(element, assets.fields);
  for (const name of new Set(textsWithPlaces(element).flatMap(placeNames))) {
    if (assets.fillForFont(`{${name}}`) !== `{${name}}`) continue;
    yield [
      'warning',
      `shows {${name}} as it stands, since no field has that name. Add the field or correct it.`,
    ];
  }
}

function* missingGlyphs(element: Element, assets: ProjectAssets): Generator<Fault> {
  const shown = fontText(element, assets);
  const typeface = shown && assets.typeface(shown.font);
  const missing = typeface ? missingCharacters(shown.text, typeface) : [];
  if (!typeface || !missing.length) return;
  const remedy = 'Choose another font, or draw the glyph in Fonts.';
  yield ['warning', `has no glyph for ${listCharacters(missing)} in the font ${typeface.name}. ${remedy}`];
}

function* unshapedText(element: Element, assets: ProjectAssets): Generator<Fault> {
  const shown = fontText(element, assets);
  const typeface = shown && assets.typeface(shown.font);
  if (!typeface) return;
  const { unjoined, looseMarks, scripts, unstacked } = shapingFaults(shown.text, typeface);
  const font = `the font ${typeface.name}`;
  if (unjoined.length) {
    const cause = `${font} has no joining form for ${listCharacters(unjoined)}`;
    yield [
      'warning',
      `has Arabic letters that are not joined, since ${cause}. Choose another font, or draw the forms in Fonts.`,
    ];
  }
  if (looseMarks.length) {
    const remedy = 'Give the mark an advance of 0 and an offset in Fonts.';
    yield [
      'warning',
      `shows ${listCharacters(looseMarks)} beside its letter in ${font}, not on it. ${remedy}`,
    ];
  }
  for (const { script, marks } of unstacked) {
    yield [
      'warning',
      `has ${script} marks that do not stack: ${listCharacters(marks)} stand at one height in ${font}. Draw the tone marks above the vowels in Fonts.`,
    ];
  }
  if (scripts.length) {
    const remedy = 'Have a reader check it, or place the words as a picture.';
    yield [
      'warning',
      `has ${scripts.join(' and ')} text, which Glowdot cannot shape: its letters are drawn one by one. ${remedy}`,
    ];
  }
}

function qrFault(element: ElementOf<'qr'>): Fault | undefined {
  const modules = qrModules(element);
  if (!modules) return ['error', 'has more text than a QR code holds. Shorten it.'];
  const side = modules.width + 2 * QR_MARGIN;
  if (Math.min(element.width, element.height) >= side) return undefined;
  return [
    'warning',
    `is too small to scan: it needs ${side} × ${side} dots. Enlarge it or shorten its text.`,
  ];
}

/** Whether it draws more than its box, or a menu's cell, holds. */
function isClipped(element: DrawnElement, assets: ProjectAssets): boolean {
  const exceeds = (rects: readonly Rect[], room: Size = element): boolean =>
    rects.some((rect) => !contains(wholeOf(room), rect));
  const typeface = 'font' in element ? assets.typeface(element.font) : undefined;
  switch (element.kind) {
    case 'text': {
      const set = setText(element, assets);
      return !!set && exceeds(inkToHold(set));
    }
    case 'menu': {
      const layout = typeface && menuLayout(filledMenu(element, assets), typeface);
      const width = mayScroll(element) ? { width: Infinity } : {};
      return !!layout && exceeds(layout.labels.flatMap(inkRects), { ...layout.cell, ...width });
    }
    case 'meter':
      return exceeds(meterSegments(element));
    case 'spectrum':
      return spectrumRects(element, boundField(element, 'series', assets) ?? SAMPLE_SERIES).some(
        ({ x, width }) => x + width > element.width,
      );
    case 'fieldPicture': {
      const { width = 0, height = 0 } = boundField(element, 'picture', assets) ?? {};
      return width * element.scale > element.width || height * element.scale > element.height;
    }
    case 'icon':
      return exceeds(iconsOf(element).flatMap((icon) => getIcon(icon)?.dots.bounds ?? []));
    case 'sevenSegment': {
      const { cell, lefts } = sevenSegmentLayout(element);
      return exceeds(lefts.map((x) => ({ x, y: 0, width: cell.width, height: Math.max(cell.height, 5) })));
    }
    case 'line':
    case 'polyline':
    case 'rectangle':
    case 'ellipse':
    case 'dots':
    case 'image':
    case 'pattern':
    case 'progress':
    case 'needle':
    case 'arc':
    case 'trend':
    case 'qr':
    case 'settings':
      return false;
  }
}

function* drawnFaults(element: DrawnElement, assets: ProjectAssets, glass: Size): Generator<Fault> {
  if (!intersect(wholeOf(glass), element)) yield ['warning', 'is off the glass. Move it back or delete it.'];
  else if (!contains(wholeOf(glass), element))
    yield ['warning', 'is partly off the glass. Move or resize it.'];
  const cutOff =
    'isInRow' in element
      ? 'does not fit in its settings list. Shorten the row or choose a smaller font, or enlarge the list.'
      : `is cut off by its own box. Enlarge the box${element.kind === 'text' ? ', or set "If too long"' : ''}.`;
  if (isClipped(element, assets)) yield ['warning', cutOff];
  if (element.kind === 'sevenSegment' && !fitsSevenSegment(element, boundValue(element, assets))) {
    const reading = boundValue(element, assets) / 10 ** element.decimals;
    yield ['warning', `has too few digits for ${reading}, and shows dashes. Give it more digits.`];
  }
  const hasOwnRows = element.kind === 'menu' && !listShownBy(element, assets.fields);
  if (hasOwnRows && element.followField && boundValue(element, assets) >= element.items.length) {
    yield [
      'warning',
      `highlights nothing, since its field is past the last item. Give the field a range of 0 to ${element.items.length - 1}.`,
    ];
  }
  const qr = element.kind === 'qr' && qrFault(element);
  if (qr) yield qr;
  if ('max' in element && element.max <= element.min && !('minField' in element || 'maxField' in element)) {
    yield ['warning', 'has no range. Make its maximum greater than its minimum.'];
  }
}

const known = new WeakMap<Element, { assets: ProjectAssets; glass: Size; faults: Fault[] }>();

/** What is wrong with an element by itself, whatever the module's effects are. */
export function elementFaults(element: PlacedElement, assets: ProjectAssets, glass: Size): Fault[] {
  const cached = known.get(element);
  if (cached?.assets === assets && cached.glass === glass) return cached.faults;
  const faults = [
    ...missingAssets(element, assets),
    ...fieldFaults(element, assets),
    ...missingGlyphs(element, assets),
    ...unshapedText(element, assets),
    ...(isEffect(element) ? [] : drawnFaults(element, assets, glass)),
  ];
  known.set(element, { assets, glass, faults });
  return faults;
}

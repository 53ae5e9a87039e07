import { fillDirected } from '../fonts/directed-fields';
import { renderText } from '../fonts/layout';
import { typefaceIn } from '../fonts/project-typefaces';
import { forModuleFont } from '../fonts/shaping';
import { planKeptCharacters } from '../fonts/user-characters';
import type { Assets } from '../module-contract/effects';
import type { Field } from '../project/assets';
import { holds, type Condition } from '../project/conditions';
import type { Element, ElementOf } from '../project/elements';
import {
  fieldHistory,
  fieldValue,
  fillPlaces,
  formatField,
  type FieldValue,
  type FieldValues,
  type Locale,
} from '../project/fields';
import { ageOf, frameAt, framesOf, ownKey } from '../project/motion';
import type { Project } from '../project/project';
import { textFieldsIn } from '../project/texts';
import type { Typeface } from '../project/typeface';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { BUNDLED_PATTERNS } from '../raster/patterns';
import { scaleBitmap } from '../raster/scale';

export interface ProjectAssets extends Assets {
  /** A field's value, by its id. */
  value(field: string): FieldValue | undefined;
  /** Its last values, oldest first. */
  history(field: string): number[] | undefined;
  holds(condition: Condition): boolean;
  /** How long a mover has been going, by its key. */
  ageMs(key: string): number;
  /** The frame that a picture has come to, if it plays. */
  playedFrame(image: ElementOf<'image'>): number | undefined;
  fields: readonly Field[];
  locale: Locale & { fields: readonly Field[] };
  values?: FieldValues;
}

type Sources = Pick<
  Project,
  'fields' | 'fonts' | 'patterns' | 'pictures' | 'fallbackFonts' | 'sourceDecimal' | 'sourceLanguage'
>;

/** Where firmware supplies a text, the designer can only limit its field. */
function shortening(element: Element, fields: readonly Field[]): string {
  const [longest] = textFieldsIn(element, fields).sort((a, b) => b.maxLength - a.maxLength);
  if (!longest) return `Shorten ${element.kind === 'ticker' ? 'what scrolls' : 'the text'}`;
  return `Lower the greatest length of the field "${longest.name}", which firmware fills with up to ${longest.maxLength} characters`;
}

function resolve(
  { fields, fonts, patterns, pictures, fallbackFonts, sourceDecimal, sourceLanguage }: Sources,
  values?: FieldValues,
): ProjectAssets {
  const typeface = (id: string): Typeface | undefined => typefaceIn({ fonts, fallbackFonts }, id);
  const locale = { sourceDecimal, sourceLanguage, fields };
  return {
    fields,
    locale,
    values,
    typeface,
    picture(id, size, frame = 0) {
      const frames = pictures.find((picture) => picture.id === id)?.frames;
      const rows = frames?.[Math.min(frame, frames.length - 1)]?.rows;
      const dots = rows && bitmapOf(rows);
      if (!dots || !size || (size.width === dots.width && size.height === dots.height)) return dots;
      return scaleBitmap(dots, size);
    },
    pattern(id) {
      const pattern = [...patterns, ...BUNDLED_PATTERNS].find((candidate) => candidate.id === id);
      return pattern && bitmapOf(pattern.rows);
    },
    fill: (text) => forModuleFont(fillPlaces(text, fields, values, locale)),
    fillForFont: (text) =>
      fillDirected(text, fields, (field) => formatField(field, values, locale), sourceLanguage),
    textLine(text, font) {
      const face = typeface(font);
      return face ? renderText(text.replaceAll('\n', ' '), face) : new Bitmap(1, 1);
    },
    shortenRemedy: (element, otherwise) =>
      `${shortening(element, fields)}${otherwise ? `, or ${otherwise}` : ''}.`,
    keptCharacters: (profile) => planKeptCharacters(fonts, profile).characters,
    value(id) {
      const field = fields.find((candidate) => candidate.id === id);
      return field && fieldValue(field, values);
    },
    history(id) {
      const field = fields.find((candidate) => candidate.id === id);
      return field && fieldHistory(field, values);
    },
    holds: (condition) => holds(condition, fields, values, sourceLanguage),
    ageMs: (key) => ageOf(key, values),
    playedFrame(image) {
      const frames = framesOf(image, pictures);
      return frames && frameAt(frames, ageOf(ownKey(image), values)).at;
    },
  };
}

const resolved = new WeakMap<object, { inputs: unknown[]; assets: ProjectAssets }>();

/** The same object for as long as assets and values stay the same, so that renderings can be cached against it. */
export function assetsOf(project: Project, values?: FieldValues): ProjectAssets {
  const { fields, fonts, patterns, pictures, fallbackFonts, sourceDecimal, sourceLanguage } = project;
  const inputs = [fields, fonts, patterns, pictures, fallbackFonts, sourceDecimal, sourceLanguage];
  const known = resolved.get(values ?? fields);
  if (known?.inputs.every((input, index) => input === inputs[index])) return known.assets;
  const assets = resolve(project, values);
  resolved.set(values ?? fields, { inputs, assets });
  return assets;
}

/** The field that an element is bound to, if it is of this type. */
export function boundField<Type extends Field['type']>(
  { field }: { field?: string },
  type: Type,
  { fields }: Pick<ProjectAssets, 'fields'>,
): Extract<Field, { type: Type }> | undefined {
  return fields.find(
    (each): each is Extract<Field, { type: Type }> => each.id === field && each.type === type,
  );
}

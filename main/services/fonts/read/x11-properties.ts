import { unicodeMapping } from './charsets';
import { checkCell, type Face, type FontSource, type SourceGlyph } from './source';

/** The named values that describe a BDF or PCF font. */
export type Properties = ReadonlyMap<string, string>;

const PLAIN_STYLES = /^(medium|regular|normal|)$/i;

function charsetOf(properties: Properties): string | undefined {
  const registry = properties.get('CHARSET_REGISTRY');
  const stated = registry ? `${registry}-${properties.get('CHARSET_ENCODING') ?? ''}` : undefined;
  // The last two of the fourteen fields of an X11 font name say it again, and are sometimes the better witness.
  const named = /^(?:-[^-]*){12}-([^-]+-[^-]*)$/.exec(properties.get('FONT') ?? '')?.[1];
  return [stated, named].find((charset) => charset && unicodeMapping(charset)) ?? stated ?? named;
}

function nameOf(properties: Properties): string {
  const [family, weight = ''] = [properties.get('FAMILY_NAME'), properties.get('WEIGHT_NAME')];
  if (!family) return '';
  return PLAIN_STYLES.test(weight) ? family : `${family} ${weight}`;
}

export function x11Source(
  format: string,
  properties: Properties,
  metrics: Pick<Face, 'ascent' | 'descent' | 'width'>,
  glyphs: SourceGlyph[],
): FontSource {
  const height = Math.max(1, metrics.ascent + metrics.descent);
  checkCell(Math.min(Math.max(1, metrics.width ?? height), height), height);
  const charset = charsetOf(properties);
  const notice = [properties.get('COPYRIGHT'), properties.get('NOTICE')].filter(Boolean).join(' ');
  return {
    info: { format, unknownCharset: !unicodeMapping(charset) },
    face: () => ({ name: nameOf(properties), notice, ...metrics, charset, glyphs }),
  };
}

import { cIdentifier } from '../../../base/identifiers';
import type { Glyph } from '../../../project/assets';
import { elementSchema, isEffect, type ElementOf, type PlacedElement } from '../../../project/elements';
import type { Typeface } from '../../../project/typeface';
import { plainId } from '../../../project/values';
import { Bitmap } from '../../../raster/bitmap';
import { intersect, type Rect } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { effectOf } from '../../../render/screen';
import { fixedDrawing, textDrawing } from './elements';
import { liveEntry, type Entry } from './entries';
import { FILLER, isStill, warn, type PlacedEffect, type Setting } from '../effects/live-effects';
import { liveText } from './texts';

// An effect that the module does not run is drawn as its still picture. That erases some dots and then lights some, so it is two layers.

const LAYERS = ['clear', 'set'] as const;
type Layer = (typeof LAYERS)[number];

/** The dots that an effect decides, and those of them that it lights. */
function layersOf({ w, project, drawn }: Setting, effect: PlacedEffect): Record<Layer, Bitmap> {
  const over = (lit: boolean): Bitmap => {
    const glass = new Bitmap(drawn.width, drawn.height).fill(drawn.bounds, lit);
    effectOf(w.target.module, effect)?.draw(effect, glass, assetsOf(project));
    return glass;
  };
  const set = over(false);
  return { clear: over(true).blit(set, 0, 0, 'xor').invert(), set };
}

/** What a text adds to the layers of the same effect without one. */
function lettering(setting: Setting, effect: PlacedEffect): (text: string) => Record<Layer, Bitmap> {
  const withText = (text: string): Record<Layer, Bitmap> =>
    layersOf(setting, 'text' in effect ? { ...effect, text } : effect);
  const bare = withText('');
  return (text) => {
    const { clear, set } = withText(text);
    const changed = clear.blit(bare.clear, 0, 0, 'xor').blit(set.differences(bare.set), 0, 0, 'or');
    return { clear: changed, set: set.blit(changed, 0, 0, 'and') };
  };
}

/** The stand-in font as one layer shows it, from the effect's own still picture of each character. */
function typefaceOf(setting: Setting, effect: PlacedEffect, layer: Layer): Typeface {
  const draw = lettering(setting, { ...effect, x: 0, width: setting.drawn.width });
  const reach = (text: string, dots = draw(text).clear): Rect =>
    dots.inkBounds() ?? { x: 0, y: 0, width: 0, height: 0 };
  const right = ({ x, width }: Rect): number => x + width;
  const [one, two] = [FILLER, `${FILLER}\n${FILLER}`].map((text) => reach(text, draw(text)[layer]).height);
  const glyph = (code: number): Glyph => {
    const character = String.fromCodePoint(code);
    const dots = draw(character)[layer];
    const ink = reach(character, dots);
    const advance = right(reach(character + FILLER)) - right(reach(FILLER));
    return { code, left: ink.x, top: ink.y, advance, rows: dots.crop(ink).toRows() };
  };
  const known = new Map<number, Glyph>();
  return {
    name: layer,
    width: glyph(FILLER.charCodeAt(0)).advance,
    // A second line that the box has no room for falls off the glass.
    height: (two ?? 0) - (one ?? 0) || setting.drawn.height,
    baseline: 0,
    codes: () => [...known.keys()],
    glyph: (code) => known.get(code) ?? known.set(code, glyph(code)).get(code),
  };
}

/** The entries of a screen's still effects, to lie over all that is drawn. */
export function stillEntries(setting: Setting): Entry[] {
  const { w, project, drawn } = setting;
  const stills = setting.elements.filter(isEffect).filter((effect) => isStill(setting, effect));
  if (stills.length) w.uses('STILLS');
  return stills.flatMap((effect) => {
    const hint = `${setting.hint}_${cIdentifier(plainId(effect.id), 'element')}`;
    const { module } = w.target;
    if (!module.plain && effectOf(module, effect)?.printing?.(effect, assetsOf(project)))
      warn(
        setting,
        effect,
        'is too near something that changes, so exported code draws it in the stand-in font. Move them apart.',
      );
    const scrollsPicture = effect.kind === 'ticker' && effect.content === 'picture';
    const text =
      'text' in effect && !scrollsPicture && liveText(w, hint, effect.text, project)
        ? effect.text
        : undefined;
    const { visibleWhen, onlyWhen, within } = effect;
    const layerOf = (shape: object, blend: Layer): ElementOf<'text' | 'dots'> & PlacedElement =>
      ({
        ...elementSchema.parse({ id: 'still', ...shape, blend }),
        visibleWhen,
        onlyWhen,
        within,
      }) as ElementOf<'text' | 'dots'> & PlacedElement;
    const fixed = layersOf(
      setting,
      text !== undefined && 'text' in effect ? { ...effect, text: '' } : effect,
    );
    const entries = LAYERS.flatMap((layer) => {
      const box = fixed[layer].inkBounds();
      if (!box) return [];
      const element = layerOf({ kind: 'dots', ...box, rows: fixed[layer].crop(box).toRows() }, layer);
      return [
        liveEntry(
          w,
          hint,
          element,
          box,
          fixedDrawing({ w, project, hint, seen: { ...box, x: 0, y: 0 } }, element),
        ),
      ];
    });
    const full = lettering(
      setting,
      effect,
    )(`${'#'.repeat(drawn.width >> 1)}\n`.repeat(drawn.height >> 2)).clear.inkBounds();
    const whole = effectOf(w.target.module, effect)?.wholeGlass ? drawn.bounds : effect;
    const left = effect.kind === 'characterScreen' ? 0 : effect.x;
    // A module prints no part of a cell, but a ticker runs to the edge of its box.
    const box =
      full &&
      intersect(
        effect.kind === 'ticker' ? whole : { ...whole, width: full.x + full.width - whole.x },
        drawn.bounds,
      );
    if (text === undefined || !box) return entries;
    if (effect.kind === 'window')
      warn(
        setting,
        effect,
        'has a field in it, so with plain drawing exported code cuts a long text at its edge. Use a text element that wraps.',
      );
    const lines = LAYERS.flatMap((layer) => {
      const font = `still ${w.once('stills', () => ({ count: 0 })).count++}`;
      const element = {
        ...layerOf({ kind: 'text', ...drawn.bounds, x: left, text, lineSpacing: 0 }, layer),
        font,
      };
      const drawing =
        element.kind === 'text' &&
        textDrawing({ w, project, hint }, element, typefaceOf(setting, effect, layer));
      return drawing ? [liveEntry(w, hint, element, box, drawing)] : [];
    });
    return [...entries, ...lines];
  });
}

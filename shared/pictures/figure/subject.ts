import { lazy } from '../../base/lazy';
import type { Adjustments } from '../../project/assets';
import { MID_TONE } from '../../raster/dither';
import type { Size } from '../../raster/rect';
import type { DecodedPicture } from '../decoded';
import { luma, toTones, withTones, type TonedPicture } from '../tones';
import { gradientGround, stretched } from './gradient';
import { FEW_COLOURS, groundOf, surveyOf } from './ground';
import { knockOut } from './knock-outs';
import { figureOn } from './on-ground';
import { cutOutPatches, holdsPatch } from './patches';
import { isCutOutPhotograph, isOnPaper } from './shaded';

/** A picture with no more transparency than this only has its corners rounded. */
const CORNERS = 0.1;

/** A decoded picture, with its figure told from its ground. */
export interface Subject extends Size {
  /** What suits it. */
  lit: Adjustments['lit'];
  /** It has a ground, unlike a photograph. */
  hasFigure: boolean;
  /** Its figure is in flat colours. */
  flat: boolean;
  transparent: boolean;
  onGradient: boolean;
  toned(settings: Pick<Adjustments, 'lit' | 'dither'>): TonedPicture;
}

export function subjectOf(picture: DecodedPicture): Subject {
  const survey = surveyOf(picture);
  const crisp = survey.colours <= FEW_COLOURS;
  const ground = survey.clearShare <= CORNERS ? groundOf(picture, survey) : undefined;
  const figure = ground && figureOn(picture, ground.colour, ground.borderShare, survey);
  const transparent = survey.clearShare > 0 && survey.opaque > 0;
  const onTransparency =
    transparent && !figure && (crisp || !isCutOutPhotograph(picture, survey.clearShare <= CORNERS));

  const alphas = (): Uint8Array[] =>
    picture.frames.map(({ rgba }) => {
      const values = new Uint8Array(rgba.length / 4);
      for (let at = 0; at < values.length; at++)
        values[at] = Math.round(((rgba[at * 4 + 3] ?? 0) * 255) / survey.opaque);
      return values;
    });
  const bright = lazy((): TonedPicture => {
    const toned = toTones(picture);
    const isBright = figure
      ? luma(Uint8Array.from(ground.colour), 0) >= MID_TONE
      : !transparent && isOnPaper(toned.frames[0].tones);
    return { ...toned, groundLit: isBright && !picture.isDots };
  });
  const figureCovers = lazy(() => figure?.cover());
  const gradient =
    onTransparency || picture.isDots
      ? undefined
      : gradientGround(bright().frames[0].tones, figure?.plain ? undefined : figureCovers()?.[0]);
  const figured = lazy((): TonedPicture => {
    if (gradient?.range) {
      const { range, groundLit } = gradient;
      return {
        ...withTones(
          picture,
          bright().frames.map(({ tones }) => stretched(tones.values, range)),
        ),
        groundLit,
      };
    }
    const covers = figureCovers() ?? (onTransparency ? alphas() : undefined);
    if (!covers || picture.isDots) return bright();
    // Dark ink on a bright ground has always been dark on the glass, and scripts rely on --invert turning that round.
    const groundLit = figure?.darkOnBright ?? false;
    let mergesColours = false;
    covers.forEach((cover, frame) => {
      const rgba = picture.frames[frame]?.rgba ?? new Uint8Array();
      const whole = survey.colours > (figure ? 3 : 2) ? cover.slice() : undefined;
      if (survey.colours > (figure ? 2 : 1)) knockOut(cover, rgba, picture, crisp);
      if (whole) {
        const holes = whole.map((covered, at) => Math.max(0, covered - (cover[at] ?? 0)));
        const isLost = cutOutPatches(cover, rgba, picture, crisp);
        mergesColours ||= isLost || holdsPatch(holes, rgba, picture, crisp);
      }
      if (groundLit) for (let at = 0; at < cover.length; at++) cover[at] = 255 - (cover[at] ?? 0);
    });
    return { ...withTones(picture, covers), groundLit, mergesColours };
  });
  const shape = lazy(() => (transparent ? withTones(picture, alphas()) : figured()));

  const { width, height } = picture.declaredSize ?? picture;
  const hasFigure = !!figure || onTransparency || !!gradient?.range;
  const isPlain = figure?.plain && !gradient?.range;
  return {
    ...{ width, height, hasFigure, transparent, onGradient: !!gradient },
    lit: hasFigure && !isPlain && !picture.isDots ? 'figure' : 'bright',
    flat: figure?.flat ?? onTransparency,
    // Dithering shows shades, which a figure no longer has.
    toned: ({ lit, dither }) => ({ bright, figure: figured, shape })[dither === 'none' ? lit : 'bright'](),
  };
}

// What a spectrum's bars and peak marks are, in dots. `Run` keeps the peaks among its values.
import { clamp } from '../raster/rect';
import type { ElementOf } from './elements';
import type { FieldValues } from './fields';
import { seriesNumbers, type SeriesField } from './items';

export type Spectrum = ElementOf<'spectrum'>;

/** Levels are kept in a byte. */
const MOST_LEVELS = 255;

/** A peak mark rests one unlit dot above a full bar. */
export const PEAK_ROOM = 2;

/** How high its bars can be. */
export function spectrumSteps({ height, peaks }: Spectrum): number {
  return clamp(height - (peaks ? PEAK_ROOM : 0), 0, MOST_LEVELS);
}

export function spectrumLevels(spectrum: Spectrum, field: SeriesField, values?: FieldValues): number[] {
  const { min, max } = field;
  return seriesNumbers(field, values).map((value) =>
    max > min ? Math.floor(((value - min) * spectrumSteps(spectrum)) / (max - min)) : 0,
  );
}

/** How long a peak takes to fall by one dot. */
export const fallMs = ({ fallSpeed }: Spectrum): number => Math.round(1000 / fallSpeed);

/** Spectra with the same key have the same peaks. */
export function peaksKey(spectrum: Spectrum): string {
  return `${spectrum.field}\npeaks ${spectrumSteps(spectrum)} ${spectrum.holdMs} ${fallMs(spectrum)}`;
}

import type { FieldValues } from '../project/fields';
import type { SeriesField } from '../project/items';
import { PEAK_ROOM, peaksKey, spectrumLevels, type Spectrum } from '../project/spectra';
import type { Rect } from '../raster/rect';

/** What a spectrum shows until it has a field. */
export const SAMPLE_SERIES: SeriesField = {
  ...{ id: '', name: '', type: 'series', min: 0, max: 100 },
  sample: [45, 70, 95, 80, 60, 70, 50, 35, 45, 60, 40, 30, 35, 20, 15, 10],
};

/** From each bar to the next. All are the same width; spare dots stay at the right. */
export function spectrumPitch({ width, gap }: Spectrum, { sample }: SeriesField): number {
  return Math.max(gap + 1, Math.floor((width + gap) / sample.length));
}

export function spectrumRects(spectrum: Spectrum, field: SeriesField, values?: FieldValues): Rect[] {
  const { height, gap } = spectrum;
  const pitch = spectrumPitch(spectrum, field);
  const peaks = values?.[peaksKey(spectrum)];
  return spectrumLevels(spectrum, field, values).flatMap((level, band) => {
    const bar = { x: band * pitch, y: height - level, width: pitch - gap, height: level };
    const peak = Math.max(level, typeof peaks === 'object' ? Number(peaks[band]) : 0);
    return spectrum.peaks ? [bar, { ...bar, y: height - peak - PEAK_ROOM, height: 1 }] : bar;
  });
}

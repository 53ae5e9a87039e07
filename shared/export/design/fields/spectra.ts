import type { SeriesField } from '../../../project/items';
import {
  fallMs,
  PEAK_ROOM,
  peaksKey,
  spectrumLevels,
  spectrumSteps,
  type Spectrum,
} from '../../../project/spectra';
import { spectrumPitch } from '../../../render/spectrum';
import { counted, type ValuesOf } from '../../format/notation';
import type { Part } from '../../format/parts';
import { BARS, SPECTRUM } from '../../format/values';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

type Bars = ValuesOf<typeof BARS.fields>;

const allBars = (w: Writer): Bars[] => w.once('bars', () => []);

/** Makes room for a spectrum's levels, and gives the offset of the first. */
function levelsOf(w: Writer, spectrum: Spectrum, field: SeriesField): number {
  return w.once(`bars ${spectrum.peaks} ${peaksKey(spectrum)}`, () => {
    const { min, max } = field;
    const levels = spectrumLevels(spectrum, field);
    const offset = w.values.addBytes(field, [0, ...levels, ...(spectrum.peaks ? levels : [])]);
    allBars(w).push({
      series: w.values.number(field),
      offset,
      count: levels.length,
      scale: { least: min, most: max, steps: max > min ? spectrumSteps(spectrum) : 0 },
      holdMs: spectrum.holdMs + fallMs(spectrum),
      fallMs: spectrum.peaks ? fallMs(spectrum) : 0,
    });
    return offset + 1;
  });
}

export function spectrumParts(w: Writer, spectrum: Spectrum, field: SeriesField): Part[] {
  const pitch = spectrumPitch(spectrum, field);
  w.uses('SPECTRA', 'SLICES');
  if (spectrum.peaks) w.uses('PEAKS', 'MOVING_VALUES', 'TIMED');
  return SPECTRUM.pack({
    levels: levelsOf(w, spectrum, field),
    count: field.sample.length,
    pitch,
    width: pitch - spectrum.gap,
    height: spectrum.height,
    peakRise: spectrum.peaks ? PEAK_ROOM : 0,
  });
}

/** Call this once all spectra have been written. */
export function seriesSettings(w: Writer): Settings {
  if (!w.values.fields.some(({ type }) => type === 'series')) return {};
  w.uses('SERIES');
  return {
    ALL_BARS: w.rom.add('bars', counted(allBars(w).map(BARS.pack))),
    PEAK_COUNT: allBars(w).reduce((total, bars) => total + (bars.fallMs ? Number(bars.count) : 0), 0),
  };
}

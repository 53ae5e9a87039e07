import { placedElements } from '../project/components';
import type { FieldValues } from '../project/fields';
import type { SeriesField } from '../project/items';
import { inLanguage, languageCodes } from '../project/languages';
import type { Project } from '../project/project';
import { fallMs, peaksKey, spectrumLevels, type Spectrum } from '../project/spectra';

interface Mark {
  /** Where it was last pushed to, and when it first drops from there. */
  top: number;
  dropsAtMs: number;
}

interface Track {
  spectrum: Spectrum;
  field: SeriesField;
  marks: Mark[];
}

function spectraWithPeaks(design: Project): Spectrum[] {
  return languageCodes(design).flatMap((code) => {
    const project = inLanguage(design, code);
    return project.screens
      .flatMap((screen) => placedElements(project, screen))
      .filter((element): element is Spectrum => element.kind === 'spectrum' && element.peaks);
  });
}

const dropsBy = ({ dropsAtMs }: Mark, spectrum: Spectrum, nowMs: number): number =>
  Math.max(0, Math.floor((nowMs - dropsAtMs) / fallMs(spectrum)) + 1);

/** The spectra's peak marks. A bar pushes its mark up; once the bar has left it, the mark holds and then falls. */
export class Peaks {
  private readonly tracks = new Map<string, Track>();
  private readonly set = new Set<SeriesField>();

  constructor(project: Project) {
    const series = project.fields.filter((field) => field.type === 'series');
    for (const spectrum of series.length ? spectraWithPeaks(project) : []) {
      const field = series.find(({ id }) => id === spectrum.field);
      if (field) this.tracks.set(peaksKey(spectrum), { spectrum, field, marks: [] });
    }
  }

  /** For a series that is being set. Its sample leaves no marks behind. */
  push(field: SeriesField, before: FieldValues, after: FieldValues, nowMs: number): void {
    for (const track of this.tracks.values()) {
      if (track.field !== field) continue;
      const { spectrum, marks } = track;
      const old = this.set.has(field) ? spectrumLevels(spectrum, field, before) : [];
      track.marks = spectrumLevels(spectrum, field, after).map((level, band) => {
        const [mark, top] = [marks[band], Math.max(level, old[band] ?? 0)];
        const isAbove = mark && mark.top - dropsBy(mark, spectrum, nowMs) > top;
        return isAbove ? mark : { top, dropsAtMs: nowMs + spectrum.holdMs + fallMs(spectrum) };
      });
    }
    this.set.add(field);
  }

  /** The values with the marks that are above their bars, and when the next of those drops. */
  at(values: FieldValues, nowMs: number): { values: FieldValues; nextMs: number } {
    let nextMs = Infinity;
    const raised = [...this.tracks].flatMap(([key, { spectrum, field, marks }]) => {
      const levels = spectrumLevels(spectrum, field, values);
      const heights = marks.map((mark, band) => {
        const drops = dropsBy(mark, spectrum, nowMs);
        if (mark.top - drops <= (levels[band] ?? 0)) return 0;
        nextMs = Math.min(nextMs, mark.dropsAtMs + drops * fallMs(spectrum));
        return mark.top - drops;
      });
      return heights.some(Boolean) ? [[key, heights] as const] : [];
    });
    return { values: raised.length ? { ...values, ...Object.fromEntries(raised) } : values, nextMs };
  }
}

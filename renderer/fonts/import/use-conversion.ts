import { useEffect, useState } from 'react';
import type { ConversionPlan, ReadOptions } from '@shared/api/fonts';
import { toFailure, type Failure } from '@shared/base/errors';
import type { Glyph } from '@shared/project/assets';
import { call } from '../../state/bridge';

/** Lets a number be typed whole before work starts on it. */
const SETTLE_MS = 100;

export interface Conversion {
  /** Kept while a newer conversion starts, so that the preview does not flicker. */
  plan?: ConversionPlan;
  /** The first batch, and at the end all. */
  glyphs: readonly Glyph[];
  arrived: number;
  /** Everything has arrived for the current options. */
  complete: boolean;
  failure?: Failure;
}

type Progress = Omit<Conversion, 'complete'> & { completeFor?: ReadOptions };

/** Converts the font that main has open, in the background, starting again whenever `options` change. */
export function useConversion(options: ReadOptions): Conversion {
  const [progress, setProgress] = useState<Progress>({ glyphs: [], arrived: 0 });
  useEffect(() => {
    let cancelled = false;
    async function convert(): Promise<void> {
      const plan = await call('fonts.start', options);
      const all: Glyph[] = [];
      let first: Glyph[] | undefined;
      while (!cancelled) {
        const batch = await call('fonts.next', {});
        if (cancelled) return;
        if (!batch.length)
          return setProgress({ plan, glyphs: all, arrived: all.length, completeFor: options });
        first ??= batch;
        setProgress({ plan, glyphs: first, arrived: all.push(...batch) });
      }
    }
    const fail = (error: unknown): void => {
      if (!cancelled) setProgress({ glyphs: [], arrived: 0, failure: toFailure(error) });
    };
    const timer = setTimeout(() => convert().catch(fail), SETTLE_MS);
    return () => {
      cancelled = true;
      clearTimeout(timer);
    };
  }, [options]);
  return { ...progress, complete: progress.completeFor === options };
}

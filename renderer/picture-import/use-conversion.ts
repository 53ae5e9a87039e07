import { useCallback, useEffect, useMemo, useState } from 'react';
import type { OpenedPicture } from '@shared/api/pictures';
import type { NamedBytes } from '@shared/base/bytes';
import type { Failure } from '@shared/base/errors';
import type { Profile } from '@shared/module-contract/profile';
import type { ArrayOptions } from '@shared/pictures/array-options';
import { sized, sizingOf, suggestedAdjustments, type Sizing } from '@shared/pictures/sizing';
import type { Adjustments } from '@shared/project/assets';
import type { Frame } from '@shared/project/frames';
import { intersect, type Rect } from '@shared/raster/rect';
import { call } from '../state/bridge';
import { useLatest } from '../ui/use-latest';

export interface ConversionState {
  picture: OpenedPicture;
  /** What the user chose for a C array, which `picture` follows a moment later. */
  layout: ArrayOptions['layout'];
  adjustments: Adjustments;
  crop: Rect;
  sizing: Sizing;
  /** Follows the adjustments a moment later. */
  preview: readonly Frame[];
  failure: Failure | undefined;
  adjust(change: Partial<Adjustments>): void;
  setSizing(sizing: Sizing): void;
  setLayout(layout: ArrayOptions['layout']): void;
  convert(): Promise<Frame[]>;
}

const NO_FRAMES: readonly Frame[] = [];

/** The import dialog's settings, and main's conversion of `file` by them. */
export function useConversion(
  file: NamedBytes,
  opened: OpenedPicture,
  profile: Profile,
  stored?: Adjustments,
): ConversionState {
  const [layout, setLayout] = useState<ArrayOptions['layout']>();
  const reopened = useLatest(
    useCallback(
      async () => (layout ? call('picture.open', { file, module: profile.id, layout }) : opened),
      [file, opened, profile, layout],
    ),
  );
  const picture = reopened.value ?? opened;
  const { handle } = picture;
  useEffect(() => () => void call('picture.close', { handle }).catch(() => undefined), [handle]);

  const [sizing, setSizing] = useState<Sizing>(stored ? sizingOf(opened, stored, profile) : 'automatic');
  const [wanted, setWanted] = useState(() =>
    stored
      ? { ...stored, fit: sizing === 'automatic' ? ('contain' as const) : stored.fit }
      : suggestedAdjustments(opened, profile),
  );
  const whole = useMemo(() => ({ x: 0, y: 0, width: picture.width, height: picture.height }), [picture]);
  const adjustments = useMemo(
    () => sized(whole, { ...wanted, crop: wanted.crop && intersect(wanted.crop, whole) }, sizing, profile),
    [whole, wanted, sizing, profile],
  );
  const convert = useCallback(() => call('picture.convert', { handle, adjustments }), [handle, adjustments]);
  const converted = useLatest(convert);
  const adjust = (change: Partial<Adjustments>): void => setWanted((before) => ({ ...before, ...change }));

  return {
    picture,
    layout,
    adjustments,
    crop: adjustments.crop ?? whole,
    sizing,
    preview: converted.value ?? NO_FRAMES,
    failure: reopened.failure ?? converted.failure,
    adjust,
    setSizing: (next) => {
      // A custom size starts from the one on show.
      adjust({ width: adjustments.width, height: adjustments.height });
      setSizing(next);
    },
    setLayout,
    convert,
  };
}

import { useCallback, useEffect, useMemo, useState } from 'react';
import type { OpenedPicture, PictureChoices } from '@shared/api/pictures';
import type { Failure } from '@shared/base/errors';
import type { Profile } from '@shared/module-contract/profile';
import { sized, sizingOf, type Sizing } from '@shared/pictures/sizing';
import type { Adjustments } from '@shared/project/assets';
import type { Frame } from '@shared/project/frames';
import { intersect, type Rect } from '@shared/raster/rect';
import { call } from '../state/bridge';
import { useLatest } from '../ui/use-latest';
import { convertedFrames } from './transfer';

export interface ConversionState {
  picture: OpenedPicture;
  /** What the user chose to take from the file, which `picture` follows a moment later. */
  choices: PictureChoices;
  adjustments: Adjustments;
  crop: Rect;
  sizing: Sizing;
  /** Follows the adjustments a moment later. */
  preview: readonly Frame[];
  /** The file is being read again. */
  busy: boolean;
  failure: Failure | undefined;
  adjust(change: Partial<Adjustments>): void;
  setSizing(sizing: Sizing): void;
  choose(change: PictureChoices): void;
  convert(): Promise<Frame[]>;
}

const NO_FRAMES: readonly Frame[] = [];

const release = ({ handle }: OpenedPicture): void =>
  void call('picture.close', { handle }).catch(() => undefined);

/** The import dialog's settings, and main's conversion of the picture by them. */
export function useConversion(
  opened: OpenedPicture,
  first: PictureChoices,
  profile: Profile,
  stored?: Adjustments,
): ConversionState {
  const [choices, setChoices] = useState(first);
  const reopened = useLatest(
    useCallback(
      async () => ({
        choices,
        picture:
          choices === first ? opened : await call('picture.reopen', { handle: opened.handle, ...choices }),
      }),
      [opened, first, choices],
    ),
  );
  const picture = reopened.value?.picture ?? opened;
  useEffect(() => () => release(opened), [opened]);
  useEffect(() => (picture === opened ? undefined : () => release(picture)), [picture, opened]);

  const [sizing, setSizing] = useState<Sizing>(stored ? sizingOf(opened, stored, profile) : 'automatic');
  // What the user has not touched follows what suits the picture.
  const [changes, setChanges] = useState<Partial<Adjustments>>(
    stored ? { crop: undefined, ...stored, fit: sizing === 'automatic' ? 'contain' : stored.fit } : {},
  );
  const whole = useMemo(() => ({ x: 0, y: 0, width: picture.width, height: picture.height }), [picture]);
  const adjustments = useMemo(() => {
    const wanted: Adjustments = { ...picture.suggested, fit: 'contain', ...changes };
    return sized(whole, { ...wanted, crop: wanted.crop && intersect(wanted.crop, whole) }, sizing, profile);
  }, [picture, whole, changes, sizing, profile]);
  const convert = useCallback(() => convertedFrames(picture, adjustments), [picture, adjustments]);
  const converted = useLatest(convert);
  const adjust = (change: Partial<Adjustments>): void => setChanges((before) => ({ ...before, ...change }));

  return {
    picture,
    choices,
    adjustments,
    crop: adjustments.crop ?? whole,
    sizing,
    preview: converted.value ?? NO_FRAMES,
    busy: (reopened.value?.choices ?? first) !== choices,
    failure: reopened.failure ?? converted.failure,
    adjust,
    setSizing: (next) => {
      // A custom size starts from the one on show.
      adjust({ width: adjustments.width, height: adjustments.height });
      setSizing(next);
    },
    choose: ({ layout, decoding }) => {
      // A crop means nothing on other pixels.
      if (decoding && !('frameMs' in decoding)) adjust({ crop: undefined });
      setChoices((before) => ({
        layout: layout ?? before.layout,
        decoding: { ...before.decoding, ...decoding },
      }));
    },
    convert,
  };
}

import { useMemo, type ReactElement } from 'react';
import type { Profile } from '@shared/module-contract/profile';
import { centred } from '@shared/pictures/fit';
import { Bitmap } from '@shared/raster/bitmap';
import { GlassView } from '../ui/glass-view';

/** Dots in the middle of the module's glass. */
export function GlassPreview({
  profile,
  dots,
  label,
}: {
  profile: Profile;
  dots: Bitmap | undefined;
  label: string;
}): ReactElement {
  const glass = useMemo(() => {
    const blank = new Bitmap(profile.width, profile.height);
    if (!dots) return blank;
    const { x, y } = centred(dots, profile);
    return blank.blit(dots, x, y);
  }, [dots, profile]);
  return (
    <div className="bezel picture-glass">
      <GlassView profile={profile} dots={glass} label={label} readable />
    </div>
  );
}

import { useState, type ReactElement } from 'react';
import type { Profile } from '@shared/module-contract/profile';
import type { Picture } from '@shared/project/assets';
import { bitmapOf } from '@shared/raster/bitmap';
import { DotEditor } from '../dot-editor';
import { GlassPreview } from '../picture-import/glass-preview';
import { usePlayback } from '../picture-import/use-playback';
import { usePlace } from '../state/shown-asset';
import { currentModule, useStudio } from '../state/store';
import { dotAspect } from '../ui/glass-painter';
import { drawFrame } from './frame-commands';
import { FrameStrip } from './frame-strip';
import { PictureProperties } from './picture-properties';

/** Apart from the editor, so that playing redraws nothing else. */
function PlayingGlass({
  profile,
  picture,
  frame,
  playing,
}: {
  profile: Profile;
  picture: Picture;
  frame: number;
  playing: boolean;
}): ReactElement {
  const played = usePlayback(picture.frames, playing);
  const rows = picture.frames[playing ? played : frame]?.rows;
  return <GlassPreview profile={profile} dots={rows && bitmapOf(rows)} label="The picture on the glass" />;
}

export function PictureView({ picture }: { picture: Picture }): ReactElement {
  const { profile } = useStudio(currentModule);
  const { frames } = picture;
  const frame = usePlace((place) => Math.min(place.frame, frames.length - 1));
  const onionSkin = usePlace((place) => place.onionSkin);
  const [playing, setPlaying] = useState(false);
  return (
    <>
      <div className="stage">
        <DotEditor
          label="Picture dots"
          rows={frames[frame]?.rows ?? []}
          underlay={onionSkin ? frames.at(frame - 1)?.rows : undefined}
          aspect={dotAspect(profile)}
          onChange={(rows, label) => drawFrame(picture, frame, rows, label)}
        />
        <div className="picture-preview">
          <PlayingGlass {...{ profile, picture, frame, playing }} />
        </div>
        <FrameStrip picture={picture} current={frame} playing={playing} onPlaying={setPlaying} />
      </div>
      <PictureProperties picture={picture} frame={frame} />
    </>
  );
}

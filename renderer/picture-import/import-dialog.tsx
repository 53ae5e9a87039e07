import { Pause, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { OpenedPicture } from '@shared/api/pictures';
import type { NamedBytes } from '@shared/base/bytes';
import type { Profile } from '@shared/module-contract/profile';
import { fitsIn } from '@shared/pictures/fit';
import type { Adjustments, ArrayLayout, Picture } from '@shared/project/assets';
import type { Frame } from '@shared/project/frames';
import { bitmapOf } from '@shared/raster/bitmap';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Checkbox } from '../ui/inputs';
import { Note } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { AdjustmentControls, CropControls } from './adjustment-controls';
import { CropView } from './crop-view';
import { GlassPreview } from './glass-preview';
import { LayoutControls } from './layout-controls';
import { useConversion } from './use-conversion';
import { usePlayback } from './use-playback';
import './import-dialog.css';

export interface Conversion {
  frames: Frame[];
  adjustments: Adjustments;
  layout: ArrayLayout | undefined;
  /** How many times its sequence is to play, if it is to have one. */
  plays: number | undefined;
}

interface ImportDialogProps {
  file: NamedBytes;
  profile: Profile;
  opened: OpenedPicture;
  /** The picture that came from this file, if the user is adjusting it again. */
  adjusted: Picture | undefined;
  onClose(conversion?: Conversion): void;
}

export function ImportDialog({ file, profile, opened, adjusted, onClose }: ImportDialogProps): ReactElement {
  const state = useConversion(file, opened, profile, adjusted?.source?.adjustments);
  const { picture, adjustments, crop, preview, failure, adjust } = state;
  const [asSequence, setAsSequence] = useState(true);
  const [playing, setPlaying] = useState(true);
  const frame = usePlayback(preview, playing);
  const rows = preview[frame]?.rows;
  const animated = picture.frameCount > 1;

  const confirm = async (): Promise<void> => {
    const plays = animated && asSequence ? picture.plays : undefined;
    onClose({ frames: await state.convert(), adjustments, layout: picture.array?.layout, plays });
  };

  return (
    <Dialog
      title={adjusted ? `Adjust ${adjusted.name}` : `Import ${file.name}`}
      size="large"
      onClose={() => onClose()}
      footer={
        <>
          {animated && (
            <Button tone="quiet" icon={playing ? Pause : Play} onClick={() => setPlaying(!playing)}>
              {playing ? 'Pause' : 'Play'} {picture.frameCount} frames
            </Button>
          )}
          {animated && !adjusted && (
            <Checkbox label="Add a sequence that plays them" value={asSequence} onChange={setAsSequence} />
          )}
          <span className="spacer" />
          <Button tone="quiet" onClick={() => onClose()}>
            Cancel
          </Button>
          <Button
            tone="primary"
            data-autofocus
            disabled={failure !== undefined}
            onClick={() => void attempt(confirm)}
          >
            {adjusted ? 'Apply' : 'Import'}
          </Button>
        </>
      }
    >
      <div className="picture-import">
        <div className="stack">
          <CropView picture={picture} crop={crop} onChange={(value) => adjust({ crop: value })} />
          <CropControls source={picture} crop={crop} onChange={(value) => adjust({ crop: value })} />
          <GlassPreview profile={profile} dots={rows && bitmapOf(rows)} label="Preview on the glass" />
          {failure && (
            <Note kind="error">
              {failure.reason} {failure.remedy}
            </Note>
          )}
          {adjusted?.retouched && (
            <Note kind="warning">
              Applying makes the frames afresh from the file, so your retouching is replaced. Undo brings it
              back.
            </Note>
          )}
          {!fitsIn(adjustments, profile) && (
            <Note>It is larger than the glass, which shows its middle here.</Note>
          )}
          {picture.notes.map((note) => (
            <Note key={note}>{note}</Note>
          ))}
        </div>
        <div className="stack">
          {picture.array && (
            <LayoutControls
              names={picture.array.names}
              layout={{ ...picture.array.layout, ...state.layout }}
              onChange={state.setLayout}
            />
          )}
          <AdjustmentControls
            adjustments={adjustments}
            sizing={state.sizing}
            squareDots={profile.dotPitch.width === profile.dotPitch.height}
            onChange={adjust}
            onSizing={state.setSizing}
          />
        </div>
      </div>
    </Dialog>
  );
}

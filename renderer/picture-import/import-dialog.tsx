import { Pause, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { OpenedPicture, PictureChoices } from '@shared/api/pictures';
import type { NamedBytes } from '@shared/base/bytes';
import type { Profile } from '@shared/module-contract/profile';
import { fitsIn } from '@shared/pictures/fit';
import type { Adjustments, ArrayLayout, Decoding, Picture } from '@shared/project/assets';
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
import { Readings } from './readings';
import { SourceControls } from './source-controls';
import { useConversion } from './use-conversion';
import { usePlayback } from './use-playback';
import './import-dialog.css';

export interface Conversion {
  frames: Frame[];
  adjustments: Adjustments;
  layout: ArrayLayout | undefined;
  decoding: Decoding;
  /** How many times its sequence is to play, if it is to have one. */
  plays: number | undefined;
}

interface ImportDialogProps {
  file: NamedBytes;
  profile: Profile;
  opened: OpenedPicture;
  /** What it was opened with. */
  choices: PictureChoices;
  /** The picture that came from this file, if the user is adjusting it again. */
  adjusted: Picture | undefined;
  onClose(conversion?: Conversion): void;
}

export function ImportDialog({
  file,
  profile,
  opened,
  choices,
  adjusted,
  onClose,
}: ImportDialogProps): ReactElement {
  const state = useConversion(opened, choices, profile, adjusted?.source?.adjustments);
  const { picture, adjustments, crop, preview, failure, adjust } = state;
  const [asSequence, setAsSequence] = useState(true);
  const [playing, setPlaying] = useState(true);
  const frame = usePlayback(preview, playing);
  const rows = preview[frame]?.rows;
  const animated = picture.frameCount > 1;

  const confirm = async (): Promise<void> => {
    const plays = animated && asSequence ? picture.plays : undefined;
    onClose({
      frames: await state.convert(),
      adjustments,
      layout: picture.array?.layout,
      decoding: picture.decoding,
      plays,
    });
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
            disabled={failure !== undefined || state.busy}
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
          <Readings
            state={state}
            layouts={opened.layouts}
            aspect={profile.dotPitch.height / profile.dotPitch.width}
          />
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
              reading={picture.array}
              layout={{ ...picture.array.layout, ...state.choices.layout }}
              onChange={(layout) => state.choose({ layout })}
            />
          )}
          <SourceControls
            picture={picture}
            decoding={{ ...picture.decoding, ...state.choices.decoding }}
            onChange={(decoding) => state.choose({ decoding })}
          />
          <AdjustmentControls
            adjustments={adjustments}
            sizing={state.sizing}
            squareDots={profile.dotPitch.width === profile.dotPitch.height}
            transparent={picture.transparent}
            onChange={adjust}
            onSizing={state.setSizing}
          />
        </div>
      </div>
    </Dialog>
  );
}

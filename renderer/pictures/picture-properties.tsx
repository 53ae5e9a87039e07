import { CopyPlus, Download, Film, Monitor, SlidersHorizontal, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { playsPicture } from '@shared/edits/pictures';
import { hasSectors } from '@shared/module-contract/profile';
import type { Picture } from '@shared/project/assets';
import { sizeOfPicture } from '@shared/project/frames';
import type { Size } from '@shared/raster/rect';
import { adjustPicture } from '../picture-import/import';
import { currentModule, currentScreen, useStudio } from '../state/store';
import { Button, IconButton } from '../ui/buttons';
import { openDialog } from '../ui/dialog';
import { Checkbox, TextInput } from '../ui/inputs';
import { Property, Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { askToDelete } from '../uses/delete';
import { UsesSection } from '../uses/show-uses';
import { addPicture, addSequenceOf, changePicture, exportPicture, placePicture } from './asset-commands';
import { resizeFrames } from './frame-commands';
import { ResizeDialog } from './resize-dialog';

async function askAndResize(picture: Picture): Promise<void> {
  const initial = sizeOfPicture(picture);
  const size = await openDialog<Size>((close) => <ResizeDialog initial={initial} onClose={close} />);
  if (size && (size.width !== initial.width || size.height !== initial.height)) resizeFrames(picture, size);
}

export function PictureProperties({ picture, frame }: { picture: Picture; frame: number }): ReactElement {
  const project = useStudio((state) => state.project);
  const { profile } = useStudio(currentModule);
  const screen = useStudio(currentScreen);
  const { width, height } = sizeOfPicture(picture);
  const animated = picture.frames.length > 1;
  return (
    <Sidebar side="right" label="Picture properties">
      <Section
        title="Picture"
        tools={
          <>
            <IconButton
              icon={Download}
              label="Save as a file"
              onClick={() => void attempt(() => exportPicture(picture))}
            />
            <IconButton icon={CopyPlus} label="Duplicate picture" onClick={() => addPicture(picture)} />
            <IconButton
              icon={Trash2}
              label="Delete picture"
              onClick={() => void askToDelete({ kind: 'picture', id: picture.id })}
            />
          </>
        }
      >
        <Property name="Name">
          <TextInput
            label="Picture name"
            value={picture.name}
            onChange={(name) => changePicture('Rename picture', picture, { name }, 'picture-name')}
          />
        </Property>
        <Property name="Size">
          <span className="spacer">
            {width}×{height}
          </span>
          <Button onClick={() => void attempt(() => askAndResize(picture))}>Resize…</Button>
        </Property>
        {hasSectors(profile) && (
          <>
            <Checkbox
              label="Store in flash"
              value={picture.storeInFlash}
              onChange={(storeInFlash) => changePicture('Store in flash', picture, { storeInFlash })}
            />
            <p className="muted">For firmware to recall, whether or not a screen shows it.</p>
          </>
        )}
        <Button icon={Monitor} onClick={() => void attempt(() => placePicture(picture, frame))}>
          <span className="ellipsis">Place on {screen.name}</span>
        </Button>
        {animated && !project.sequences.some((sequence) => playsPicture(sequence, picture)) && (
          <Button icon={Film} onClick={() => addSequenceOf(picture)}>
            Make a sequence
          </Button>
        )}
      </Section>
      {picture.source && (
        <Section title="Source" tools={picture.retouched && <span className="badge">Retouched</span>}>
          <p className="ellipsis muted">{picture.source.fileName}</p>
          <Button icon={SlidersHorizontal} onClick={() => void attempt(() => adjustPicture(picture))}>
            Adjust…
          </Button>
        </Section>
      )}
      <UsesSection kind="picture" id={picture.id} />
    </Sidebar>
  );
}

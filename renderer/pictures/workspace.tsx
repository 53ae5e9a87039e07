import { Grid3x3, Image, ImageUp, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { dotActions } from '../dot-editor';
import { importPicture } from '../picture-import/import';
import { registerActions } from '../state/actions';
import { shownAsset, usePlace } from '../state/shown-asset';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { useDroppedFiles } from '../ui/dropped-files';
import { EmptyState } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { addPattern, addPicture, pickAndImportPicture } from './asset-commands';
import { AssetList } from './asset-list';
import { FRAME_ACTIONS } from './frame-commands';
import { PatternView } from './pattern-view';
import { PictureView } from './picture-view';
import './workspace.css';

registerActions([
  ...dotActions('pictures'),
  ...FRAME_ACTIONS,
  {
    id: 'pictures.import',
    label: 'Import picture…',
    menu: 'File',
    section: 'import',
    icon: ImageUp,
    run: pickAndImportPicture,
  },
  {
    id: 'pictures.new',
    label: 'New picture',
    menu: 'Insert',
    icon: Image,
    scope: 'pictures',
    run: () => addPicture(),
  },
  {
    id: 'patterns.new',
    label: 'New pattern',
    menu: 'Insert',
    icon: Grid3x3,
    scope: 'pictures',
    run: () => addPattern(),
  },
]);

export function PicturesWorkspace(): ReactElement {
  const shown = shownAsset(
    useStudio((state) => state.project),
    usePlace(),
  );
  const { picture, pattern } = shown;
  useDroppedFiles(LIMITS.pictureBytes, importPicture);
  return (
    <>
      <AssetList shown={shown} />
      {picture && <PictureView key={picture.id} picture={picture} />}
      {pattern && <PatternView key={pattern.id} pattern={pattern} />}
      {!picture && !pattern && (
        <EmptyState
          icon={Image}
          title="No pictures or patterns yet"
          detail="Import a logo, an icon, an animation or an array from source code, drop one here, or draw your own dot by dot."
        >
          <Button tone="primary" icon={ImageUp} onClick={() => void attempt(pickAndImportPicture)}>
            Import a picture…
          </Button>
          <Button icon={Plus} onClick={() => addPicture()}>
            Draw a picture
          </Button>
          <Button icon={Grid3x3} onClick={() => addPattern()}>
            Draw a pattern
          </Button>
        </EmptyState>
      )}
    </>
  );
}

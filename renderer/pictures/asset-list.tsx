import { ImageUp, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Picture } from '@shared/project/assets';
import { sizeOfPicture } from '@shared/project/frames';
import type { Rows } from '@shared/raster/bitmap';
import { BUNDLED_PATTERNS } from '@shared/raster/patterns';
import { showAsset, type Shown } from '../state/shown-asset';
import { useStudio } from '../state/store';
import { Hint, IconButton } from '../ui/buttons';
import { Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { addPattern, addPicture, pickAndImportPicture } from './asset-commands';
import { Thumbnail } from './thumbnail';

function describe(picture: Picture): string {
  const { width, height } = sizeOfPicture(picture);
  return `${width}×${height}${picture.frames.length > 1 ? ` · ${picture.frames.length} frames` : ''}`;
}

function AssetItem({
  name,
  detail,
  rows,
  current,
  onClick,
}: {
  name: string;
  detail?: string;
  rows: Rows;
  current: boolean;
  onClick(): void;
}): ReactElement {
  return (
    <button type="button" className="list-item asset-item" aria-current={current} onClick={onClick}>
      <Thumbnail rows={rows} />
      <span className="ellipsis">
        {name}
        {detail && <small className="muted ellipsis">{detail}</small>}
      </span>
    </button>
  );
}

export function AssetList({ shown }: { shown: Shown }): ReactElement {
  const pictures = useStudio(({ project }) => project.pictures);
  const patterns = useStudio(({ project }) => project.patterns);
  return (
    <Sidebar side="left" label="Pictures and patterns">
      <Section
        title="Pictures"
        grow
        tools={
          <>
            <IconButton
              icon={ImageUp}
              label="Import picture"
              onClick={() => void attempt(pickAndImportPicture)}
            />
            <IconButton icon={Plus} label="New picture" onClick={() => addPicture()} />
          </>
        }
      >
        {pictures.length === 0 && <p className="muted">Import or drop a file, or start a blank picture.</p>}
        {pictures.map((picture) => (
          <AssetItem
            key={picture.id}
            name={picture.name}
            detail={describe(picture)}
            rows={picture.frames[0]?.rows ?? []}
            current={picture === shown.picture}
            onClick={() => showAsset('picture', picture.id)}
          />
        ))}
      </Section>
      <Section
        title="Patterns"
        grow
        tools={<IconButton icon={Plus} label="New pattern" onClick={() => addPattern()} />}
      >
        {patterns.length === 0 && <p className="muted">Draw your own, or copy one of the starter set.</p>}
        {patterns.map((pattern) => (
          <AssetItem
            key={pattern.id}
            name={pattern.name}
            rows={pattern.rows}
            current={pattern === shown.pattern}
            onClick={() => showAsset('pattern', pattern.id)}
          />
        ))}
      </Section>
      <Section title="Starter patterns">
        <div className="starter-patterns">
          {BUNDLED_PATTERNS.map((pattern) => (
            <Hint key={pattern.id} text={`Start from ${pattern.name}`}>
              <button
                type="button"
                aria-label={`Start from ${pattern.name}`}
                onClick={() => addPattern(pattern)}
              >
                <Thumbnail rows={pattern.rows} />
              </button>
            </Hint>
          ))}
        </div>
      </Section>
    </Sidebar>
  );
}

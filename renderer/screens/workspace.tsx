import { useEffect, type ReactElement } from 'react';
import { studio, useStudio } from '../state/store';
import { Sidebar } from '../ui/layout';
import { Canvas } from './canvas/canvas';
import { followClipboard } from './clipboard';
import { Drawer } from './drawer/drawer';
import { AT_REST, editor, setEditor } from './editor';
import { followDesign } from './feedback';
import { Layers } from './panels/layers';
import { Palette } from './panels/palette';
import { Thumbnails } from './panels/thumbnails';
import { Properties } from './properties/properties';
import { Toolbar } from './toolbar';
import './screens.css';

let seenGlass = '';

/** Another project or module starts with its whole glass in view. */
function fitNewGlass(): void {
  const { generation, project } = studio();
  if (seenGlass !== (seenGlass = `${generation} ${project.module}`)) setEditor({ camera: undefined });
}

/** Editing in place ends when its element is no longer the selection. */
function followPlace(signal: AbortSignal): void {
  fitNewGlass();
  setEditor(AT_REST);
  const unsubscribe = useStudio.subscribe(({ screenId, opened, language, selection }, before) => {
    fitNewGlass();
    const { reshaping, typing, handleCursor } = editor();
    if (handleCursor && selection !== before.selection) setEditor({ handleCursor: undefined });
    const isLeft = (id: string | undefined): boolean =>
      id !== undefined && (selection.length !== 1 || selection[0] !== id);
    if (screenId !== before.screenId || opened !== before.opened || language !== before.language)
      setEditor(AT_REST);
    else if (isLeft(reshaping) || isLeft(typing?.element))
      setEditor({ reshaping: undefined, typing: undefined });
  });
  signal.addEventListener('abort', unsubscribe);
}

export function ScreensWorkspace(): ReactElement {
  useEffect(() => {
    const following = new AbortController();
    for (const follow of [followPlace, followDesign, followClipboard]) follow(following.signal);
    return () => following.abort();
  }, []);
  return (
    <div className="screens">
      <Sidebar side="left" label="Screen list">
        <Thumbnails />
      </Sidebar>
      <div className="stage">
        <Toolbar />
        <Palette />
        <Canvas />
        <Drawer />
      </div>
      <Sidebar side="right" label="Properties and layers">
        <Properties />
        <Layers />
      </Sidebar>
    </div>
  );
}

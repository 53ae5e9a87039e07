import { Grid3x3, Magnet, Maximize, Play, Rows3, Ruler, ZoomIn, ZoomOut } from 'lucide-react';
import { placedElements } from '@shared/project/components';
import { isEffect } from '@shared/project/elements';
import { moversOn } from '@shared/project/motion';
import type { Action } from '../../state/actions';
import { currentScreen, studio } from '../../state/store';
import { editor, setEditor } from '../editor';
import { showActualSize, zoomBy } from '../view';

const ZOOM_STEP = 1.5;

function toggle(
  key: 'flat' | 'snapToElements' | 'snapToBands' | 'playing' | 'drawerOpen',
): Pick<Action, 'checked' | 'run'> {
  return { checked: () => editor()[key], run: () => setEditor({ [key]: !editor()[key] }) };
}

const zoom = { menu: 'View', section: 'zoom' } as const;
const look = { menu: 'View', section: 'look' } as const;
const snap = { menu: 'View', section: 'snap' } as const;

export const VIEW_ACTIONS: readonly Action[] = [
  {
    ...zoom,
    id: 'screens.zoomIn',
    label: 'Zoom in',
    icon: ZoomIn,
    shortcuts: ['Mod+=', 'Mod+Shift+=', '='],
    run: () => zoomBy(ZOOM_STEP),
  },
  {
    ...zoom,
    id: 'screens.zoomOut',
    label: 'Zoom out',
    icon: ZoomOut,
    shortcuts: ['Mod+-', '-'],
    run: () => zoomBy(1 / ZOOM_STEP),
  },
  {
    ...zoom,
    id: 'screens.zoomFit',
    label: 'Zoom to fit',
    icon: Maximize,
    shortcuts: ['Shift+1'],
    run: () => setEditor({ camera: undefined }),
  },
  {
    ...zoom,
    id: 'screens.zoomActual',
    label: 'Actual size',
    icon: Ruler,
    shortcuts: ['Shift+0'],
    run: showActualSize,
  },
  { ...look, id: 'screens.flat', label: 'Flat grid', icon: Grid3x3, shortcuts: ['G'], ...toggle('flat') },
  {
    ...look,
    id: 'screens.play',
    label: 'Play motion and effects',
    icon: Play,
    shortcuts: ['K'],
    enabled: () =>
      editor().playing ||
      placedElements(studio().project, currentScreen()).some(isEffect) ||
      moversOn(studio().project, currentScreen()).length > 0,
    ...toggle('playing'),
  },
  {
    ...look,
    id: 'screens.drawer',
    label: 'Problems, bytes and fields',
    shortcuts: ['Mod+J'],
    ...toggle('drawerOpen'),
  },
  {
    ...snap,
    id: 'screens.snapElements',
    label: 'Snap to elements',
    icon: Magnet,
    ...toggle('snapToElements'),
  },
  { ...snap, id: 'screens.snapBands', label: 'Snap to 8-dot bands', icon: Rows3, ...toggle('snapToBands') },
];

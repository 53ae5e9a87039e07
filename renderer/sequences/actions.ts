import {
  ArrowLeftToLine,
  ArrowRightToLine,
  Copy,
  CopyPlus,
  Film,
  ImageUp,
  Layers2,
  Play,
  Plus,
  Trash2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { clamp } from '@shared/raster/rect';
import { registerActions, type Action } from '../state/actions';
import { useStudio } from '../state/store';
import { askToDelete } from '../uses/delete';
import { usesAction } from '../uses/show-uses';
import { addSequence, deleteStep, importAnimation, insertSteps, moveStep, setDuration } from './commands';
import { exportGif, togglePlaying, usePreview } from './preview';
import { currentSequence, selectedIndex, selectStep, timeline, useTimeline } from './timeline-state';

const NUDGE_MS = 100;
const MOST_ZOOM = 512;

const hasSequence = (): boolean => currentSequence() !== undefined;
const isReady = (): boolean => usePreview.getState().summary !== undefined;
const selected = () => currentSequence()?.steps[selectedIndex()];
const onStep = { menu: 'Edit', section: 'step', enabled: () => selectedIndex() >= 0 } as const;
const zoomBy = (factor: number): void =>
  useTimeline.setState(({ zoom }) => ({ zoom: clamp(zoom * factor, 1, MOST_ZOOM) }));
const lengthen = (ms: number): void => setDuration((selected()?.durationMs ?? 0) + ms);

const ACTIONS: readonly Action[] = [
  { id: 'sequence.add', label: 'New sequence', menu: 'Insert', icon: Plus, run: () => addSequence() },
  {
    id: 'sequence.import',
    label: 'Import an animation…',
    menu: 'Insert',
    icon: ImageUp,
    run: importAnimation,
  },
  {
    id: 'sequence.gif',
    label: 'Export the preview as a GIF…',
    menu: 'File',
    section: 'export',
    icon: Film,
    enabled: isReady,
    run: exportGif,
  },
  {
    ...onStep,
    id: 'step.duplicate',
    label: 'Duplicate step',
    icon: Copy,
    shortcuts: ['Mod+D'],
    run: () => insertSteps('Duplicate step', [selected() ?? []].flat()),
  },
  {
    ...onStep,
    id: 'step.earlier',
    label: 'Move step earlier',
    icon: ArrowLeftToLine,
    shortcuts: ['['],
    run: () => moveStep(selectedIndex() - 1),
  },
  {
    ...onStep,
    id: 'step.later',
    label: 'Move step later',
    icon: ArrowRightToLine,
    shortcuts: [']'],
    run: () => moveStep(selectedIndex() + 1),
  },
  {
    ...onStep,
    id: 'step.shorter',
    label: 'Shorten step',
    shortcuts: ['Shift+ArrowLeft'],
    run: () => lengthen(-NUDGE_MS),
  },
  {
    ...onStep,
    id: 'step.longer',
    label: 'Lengthen step',
    shortcuts: ['Shift+ArrowRight'],
    run: () => lengthen(NUDGE_MS),
  },
  {
    ...onStep,
    id: 'step.delete',
    label: 'Delete step',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    run: deleteStep,
  },
  {
    id: 'step.previous',
    label: 'Previous step',
    shortcuts: ['ArrowLeft'],
    run: () => selectStep(Math.max(0, selectedIndex() - 1)),
  },
  {
    id: 'step.next',
    label: 'Next step',
    shortcuts: ['ArrowRight'],
    run: () => selectStep(selectedIndex() + 1),
  },
  {
    id: 'sequence.duplicate',
    label: 'Duplicate sequence',
    menu: 'Edit',
    section: 'sequence',
    icon: CopyPlus,
    enabled: hasSequence,
    run: () => addSequence(currentSequence()),
  },
  {
    id: 'sequence.delete',
    label: 'Delete sequence',
    menu: 'Edit',
    section: 'sequence',
    icon: Trash2,
    enabled: hasSequence,
    run: () => askToDelete({ kind: 'sequence', id: currentSequence()?.id ?? '' }),
  },
  usesAction('sequence.uses', 'sequence', () => currentSequence()?.id),
  {
    id: 'sequence.play',
    label: 'Play the preview',
    menu: 'View',
    section: 'preview',
    icon: Play,
    shortcuts: ['Space', 'K'],
    enabled: isReady,
    checked: () => timeline().playing,
    run: togglePlaying,
  },
  {
    id: 'sequence.onion',
    label: 'Onion skin',
    menu: 'View',
    section: 'preview',
    icon: Layers2,
    shortcuts: ['Shift+O'],
    checked: () => timeline().onionSkin,
    run: () => useTimeline.setState({ onionSkin: !timeline().onionSkin }),
  },
  {
    id: 'timeline.in',
    label: 'Zoom in',
    menu: 'View',
    section: 'zoom',
    icon: ZoomIn,
    shortcuts: ['='],
    run: () => zoomBy(2),
  },
  {
    id: 'timeline.out',
    label: 'Zoom out',
    menu: 'View',
    section: 'zoom',
    icon: ZoomOut,
    shortcuts: ['-'],
    enabled: () => timeline().zoom > 1,
    run: () => zoomBy(0.5),
  },
];

registerActions(ACTIONS.map((action) => ({ ...action, scope: 'sequences' })));

// Buttons and menus follow the studio's state, so it is nudged when what these actions depend on changes.
const nudge = (): void => useStudio.setState({});
usePreview.subscribe((now, before) => now.summary !== before.summary && nudge());
useTimeline.subscribe(
  (now, before) =>
    (['stepId', 'playing', 'zoom', 'onionSkin'] as const).some((key) => now[key] !== before[key]) && nudge(),
);

import { create } from 'zustand';
import type { Guide } from '@shared/edits/snap';
import type { Point, Rect, Size } from '@shared/raster/rect';
import { elementInserted } from '../placing/insert';
import { useStudio } from '../state/store';
import type { Filter } from '../ui/glass-painter';
import { recall, remember } from '../ui/remembered';

export type ToolId =
  'select' | 'hand' | 'text' | 'line' | 'polyline' | 'rectangle' | 'ellipse' | 'pencil' | 'eraser';
export type DrawerTab = 'problems' | 'bytes' | 'fields';

/** The text that is being typed into an element, with the selected range in UTF-16 units. */
export interface Typing {
  element: string;
  start: number;
  end: number;
}

/** What the workspace holds besides the project. None of it is saved or undone. */
export interface EditorState {
  tool: ToolId;
  /** The canvas, in CSS pixels. */
  size: Size;
  /** Pixels per dot across, and where the glass starts on the canvas. Without one the glass is fitted. */
  camera: (Point & { zoom: number }) | undefined;
  flat: boolean;
  filter: Filter;
  snapToElements: boolean;
  snapToBands: boolean;
  spaceHeld: boolean;
  /** A pointer gesture is under way, so slow feedback waits. */
  busy: boolean;
  hovered: string | undefined;
  /** The cursor of the handle under the pointer. */
  handleCursor: string | undefined;
  guides: readonly Guide[];
  marquee: Rect | undefined;
  typing: Typing | undefined;
  /** The polyline whose points have handles. */
  reshaping: string | undefined;
  /** The row whose name is being edited. */
  renaming: { kind: 'screen' | 'group' | 'element'; id: string } | undefined;
  playing: boolean;
  drawerTab: DrawerTab;
  drawerOpen: boolean;
}

/** How the editor stands whenever a screen comes into view. */
export const AT_REST = {
  tool: 'select',
  hovered: undefined,
  handleCursor: undefined,
  typing: undefined,
  reshaping: undefined,
  renaming: undefined,
  playing: false,
} as const satisfies Partial<EditorState>;

const DRAWER_OPEN = 'drawer open';

export const useEditor = create<EditorState>(() => ({
  ...AT_REST,
  size: { width: 0, height: 0 },
  camera: undefined,
  flat: false,
  filter: 'none',
  snapToElements: true,
  snapToBands: true,
  spaceHeld: false,
  busy: false,
  guides: [],
  marquee: undefined,
  drawerTab: 'problems',
  drawerOpen: recall<boolean>(DRAWER_OPEN) ?? true,
}));

useEditor.subscribe(
  (now, before) => now.drawerOpen !== before.drawerOpen && remember(DRAWER_OPEN, now.drawerOpen),
);

useStudio.subscribe(({ revealed }, before) => {
  if (revealed !== before.revealed && revealed?.site?.kind === 'field')
    useEditor.setState({ drawerTab: 'fields', drawerOpen: true });
});

export const editor = useEditor.getState;
export const setEditor: (changes: Partial<EditorState>) => void = useEditor.setState;

export const CANVAS_ID = 'screen-canvas';

export function canvasElement(): HTMLElement | null {
  return document.getElementById(CANVAS_ID);
}

export function focusCanvas(): void {
  canvasElement()?.focus({ preventScroll: true });
}

elementInserted.listen(() => {
  setEditor({ tool: 'select' });
  focusCanvas();
});

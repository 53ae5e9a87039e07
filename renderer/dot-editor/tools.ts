import {
  Circle,
  Eraser,
  PaintBucket,
  Pencil,
  RectangleHorizontal,
  Slash,
  SquareDashed,
  SquareSplitHorizontal,
  SquareSplitVertical,
  type LucideIcon,
} from 'lucide-react';
import { create } from 'zustand';
import type { Axis } from '@shared/raster/mirror';
import { clamp } from '@shared/raster/rect';
import type { Clipping } from '@shared/raster/sheet';
import type { Tool } from '@shared/raster/strokes';

export const TOOLS: readonly { tool: Tool; label: string; icon: LucideIcon; key: string }[] = [
  { tool: 'pencil', label: 'Pencil', icon: Pencil, key: 'B' },
  { tool: 'eraser', label: 'Eraser', icon: Eraser, key: 'E' },
  { tool: 'line', label: 'Line', icon: Slash, key: 'L' },
  { tool: 'rectangle', label: 'Rectangle', icon: RectangleHorizontal, key: 'R' },
  { tool: 'box', label: 'Filled rectangle', icon: RectangleHorizontal, key: 'Shift+R' },
  { tool: 'ellipse', label: 'Ellipse', icon: Circle, key: 'O' },
  { tool: 'disc', label: 'Filled ellipse', icon: Circle, key: 'Shift+E' },
  { tool: 'fill', label: 'Fill', icon: PaintBucket, key: 'F' },
  { tool: 'select', label: 'Select and move', icon: SquareDashed, key: 'V' },
];

export const MIRRORS: readonly { axis: Axis; label: string; icon: LucideIcon; key: string }[] = [
  { axis: 'x', label: 'Mirror left and right', icon: SquareSplitHorizontal, key: 'M' },
  { axis: 'y', label: 'Mirror top and bottom', icon: SquareSplitVertical, key: 'Shift+M' },
];

/** Common to all dot editors, so that the tool and the copied dots go along from one glyph or frame to the next. */
export const useToolbox = create<{
  tool: Tool;
  brush: number;
  copied?: Clipping;
  mirrors: Record<Axis, boolean>;
}>(() => ({
  tool: 'pencil',
  brush: 1,
  mirrors: { x: false, y: false },
}));

export function toggleMirror(axis: Axis): void {
  useToolbox.setState(({ mirrors }) => ({ mirrors: { ...mirrors, [axis]: !mirrors[axis] } }));
}

export const LARGEST_BRUSH = 8;
export const BRUSH_KEYS = [
  { key: '[', by: -1 },
  { key: ']', by: 1 },
] as const;

export function resizeBrush(by: number): void {
  useToolbox.setState(({ brush }) => ({ brush: clamp(brush + by, 1, LARGEST_BRUSH) }));
}

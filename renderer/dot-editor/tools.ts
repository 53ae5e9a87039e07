import {
  Eraser,
  PaintBucket,
  Pencil,
  RectangleHorizontal,
  Slash,
  SquareDashed,
  type LucideIcon,
} from 'lucide-react';
import { create } from 'zustand';
import type { Clipping } from '@shared/raster/sheet';
import type { Tool } from '@shared/raster/strokes';

export const TOOLS: readonly { tool: Tool; label: string; icon: LucideIcon; key: string }[] = [
  { tool: 'pencil', label: 'Pencil', icon: Pencil, key: 'P' },
  { tool: 'eraser', label: 'Eraser', icon: Eraser, key: 'E' },
  { tool: 'line', label: 'Line', icon: Slash, key: 'L' },
  { tool: 'rectangle', label: 'Rectangle', icon: RectangleHorizontal, key: 'R' },
  { tool: 'box', label: 'Filled rectangle', icon: RectangleHorizontal, key: 'Shift+R' },
  { tool: 'fill', label: 'Fill', icon: PaintBucket, key: 'F' },
  { tool: 'select', label: 'Select and move', icon: SquareDashed, key: 'S' },
];

/** Common to all dot editors, so that the tool and the copied dots go along from one glyph or frame to the next. */
export const useToolbox = create<{ tool: Tool; copied?: Clipping }>(() => ({ tool: 'pencil' }));

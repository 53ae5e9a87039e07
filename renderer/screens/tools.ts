import {
  Circle,
  Eraser,
  Hand,
  MousePointer2,
  Pencil,
  Slash,
  Square,
  Type,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import type { ToolId } from './editor';
import { eraserTool, pencilTool } from './gestures/freehand';
import type { Gesture, Pointer } from './gestures/gesture';
import { panTool } from './gestures/pan';
import { polylineTool } from './gestures/polyline';
import { selectTool } from './gestures/select';
import { shapeTool } from './gestures/shape';
import { textTool } from './gestures/text';

export interface Tool {
  label: string;
  icon: LucideIcon;
  key: string;
  cursor: string;
  /** Shown under the glass while the tool is chosen. */
  hint?: string;
  press(start: Pointer): Gesture;
}

export const TOOLS: Readonly<Record<ToolId, Tool>> = {
  select: { label: 'Select tool', icon: MousePointer2, key: 'V', cursor: 'default', press: selectTool },
  hand: {
    label: 'Hand tool',
    icon: Hand,
    key: 'H',
    cursor: 'grab',
    hint: 'Drag to pan, or hold Space with any tool.',
    press: panTool,
  },
  text: {
    label: 'Text tool',
    icon: Type,
    key: 'T',
    cursor: 'text',
    hint: 'Click to type, or drag out a box to wrap in.',
    press: textTool,
  },
  line: {
    label: 'Line tool',
    icon: Slash,
    key: 'L',
    cursor: 'crosshair',
    hint: 'Drag. Shift keeps it level, upright or diagonal.',
    press: (start) => shapeTool('line', start),
  },
  polyline: {
    label: 'Polyline tool',
    icon: Waypoints,
    key: 'P',
    cursor: 'crosshair',
    hint: 'Click each point. Enter ends it; the first point closes it.',
    press: polylineTool,
  },
  rectangle: {
    label: 'Rectangle tool',
    icon: Square,
    key: 'R',
    cursor: 'crosshair',
    hint: 'Drag. Shift makes a square.',
    press: (start) => shapeTool('rectangle', start),
  },
  ellipse: {
    label: 'Ellipse tool',
    icon: Circle,
    key: 'O',
    cursor: 'crosshair',
    hint: 'Drag. Shift makes it as high as it is wide.',
    press: (start) => shapeTool('ellipse', start),
  },
  pencil: {
    label: 'Pencil tool',
    icon: Pencil,
    key: 'B',
    cursor: 'crosshair',
    hint: 'Draws into the selected freehand element, or starts one.',
    press: pencilTool,
  },
  eraser: {
    label: 'Eraser tool',
    icon: Eraser,
    key: 'E',
    cursor: 'cell',
    hint: 'Rubs out freehand dots.',
    press: eraserTool,
  },
};

import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Bold,
  ClipboardPaste,
  Contrast,
  Copy,
  FlipHorizontal2,
  FlipVertical2,
  RotateCw,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import type { Point } from '@shared/raster/rect';
import { copy, erase, move, paste, select, transform, type Sheet } from '@shared/raster/sheet';
import { emboldened, flipped, rotated } from '@shared/raster/transform';
import { useToolbox } from './tools';

export interface Command {
  label: string;
  key: string;
  /** Without one it has no button. */
  icon?: LucideIcon;
  /** It works only once some dots have been copied. */
  pastes?: boolean;
  run(sheet: Sheet, wrap: boolean): Sheet;
}

export const DIRECTIONS: readonly { name: string; key: string; icon: LucideIcon; step: Point }[] = [
  { name: 'left', key: 'ArrowLeft', icon: ArrowLeft, step: { x: -1, y: 0 } },
  { name: 'right', key: 'ArrowRight', icon: ArrowRight, step: { x: 1, y: 0 } },
  { name: 'up', key: 'ArrowUp', icon: ArrowUp, step: { x: 0, y: -1 } },
  { name: 'down', key: 'ArrowDown', icon: ArrowDown, step: { x: 0, y: 1 } },
];

function remember(sheet: Sheet): Sheet {
  useToolbox.setState({ copied: copy(sheet) });
  return sheet;
}

/** A selection can only be dragged with the tool that makes one. */
export function withSelectTool(sheet: Sheet): Sheet {
  useToolbox.setState({ tool: 'select' });
  return sheet;
}

function pasteCopied(sheet: Sheet): Sheet {
  const { copied } = useToolbox.getState();
  if (!copied) return sheet;
  const pasted = paste(sheet, copied);
  const coversAll = copied.dots.width === sheet.under.width && copied.dots.height === sheet.under.height;
  return coversAll ? select(pasted) : withSelectTool(pasted);
}

/** In the toolbar's groups. Each acts on the selection, or on everything if there is none. */
export const COMMAND_GROUPS: readonly (readonly Command[])[] = [
  DIRECTIONS.map(({ name, key, icon, step }) => ({
    label: `Shift ${name}`,
    key: `Alt+${key}`,
    icon,
    run: (sheet, wrap) => move(sheet, step, wrap),
  })),
  [
    // The icons are named for their mirror line.
    {
      label: 'Flip horizontally',
      key: 'X',
      icon: FlipVertical2,
      run: (sheet) => transform(sheet, (dots) => flipped(dots, 'horizontal')),
    },
    {
      label: 'Flip vertically',
      key: 'Y',
      icon: FlipHorizontal2,
      run: (sheet) => transform(sheet, (dots) => flipped(dots, 'vertical')),
    },
    { label: 'Rotate clockwise', key: 'Q', icon: RotateCw, run: (sheet) => transform(sheet, rotated) },
    {
      label: 'Invert',
      key: 'I',
      icon: Contrast,
      run: (sheet) => transform(sheet, (dots) => dots.clone().invert()),
    },
    {
      label: 'Bold',
      key: 'Mod+B',
      icon: Bold,
      run: (sheet, wrap) => transform(sheet, (dots) => emboldened(dots, wrap && !sheet.piece)),
    },
  ],
  [
    { label: 'Copy dots', key: 'Mod+C', icon: Copy, run: remember },
    { label: 'Paste dots', key: 'Mod+V', icon: ClipboardPaste, pastes: true, run: pasteCopied },
    { label: 'Clear', key: 'Delete', icon: Trash2, run: erase },
    { label: 'Clear', key: 'Backspace', run: erase },
    { label: 'Cut dots', key: 'Mod+X', run: (sheet) => erase(remember(sheet)) },
    { label: 'Select all', key: 'Mod+A', run: (sheet) => withSelectTool(select(sheet, sheet.under.bounds)) },
  ],
];

export const commandWithKey = (wanted: string | undefined): Command | undefined =>
  COMMAND_GROUPS.flat().find(({ key }) => key === wanted);

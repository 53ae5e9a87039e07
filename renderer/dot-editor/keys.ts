import type { ClipboardEvent, KeyboardEvent } from 'react';
import { clamp, type Point } from '@shared/raster/rect';
import { move } from '@shared/raster/sheet';
import { matchesShortcut } from '../state/shortcuts';
import { isTyping } from '../ui/focus';
import { COMMAND_GROUPS, commandWithKey, DIRECTIONS } from './commands';
import { BRUSH_KEYS, MIRRORS, resizeBrush, toggleMirror, TOOLS, useToolbox } from './tools';
import type { Editing } from './use-editing';

/** The keys of tools and commands. It says whether the key was one of them. */
export function handleShortcut({ nativeEvent }: KeyboardEvent, editing: Editing): boolean {
  if (nativeEvent.key === 'Escape') return editing.cancel();
  const brush = BRUSH_KEYS.find(({ key }) => matchesShortcut(key, nativeEvent));
  if (brush) resizeBrush(brush.by);
  const tool = TOOLS.find(({ key }) => matchesShortcut(key, nativeEvent))?.tool;
  const command = COMMAND_GROUPS.flat().find(({ key }) => matchesShortcut(key, nativeEvent));
  const axis = MIRRORS.find(({ key }) => matchesShortcut(key, nativeEvent))?.axis;
  if (axis) toggleMirror(axis);
  if (tool) useToolbox.setState({ tool });
  if (command) editing.run(command);
  return Boolean(tool ?? command ?? axis ?? brush);
}

const CLIPBOARD_KEYS: Readonly<Record<string, string>> = { cut: 'Mod+X', copy: 'Mod+C', paste: 'Mod+V' };

/** The Edit menu's cut, copy and paste come as the system's events, not as keys. A pasted file is imported instead. */
export function handleClipboard(event: ClipboardEvent, editing: Editing): void {
  const command = commandWithKey(CLIPBOARD_KEYS[event.type]);
  if (!command || isTyping() || event.clipboardData.files.length) return;
  event.preventDefault();
  editing.run(command);
}

function press(editing: Editing, cursor: Point, erasing: boolean): void {
  const { tool } = useToolbox.getState();
  if (editing.stroke) editing.finish(cursor);
  else if (tool === 'pencil')
    editing.draw({ tool, erasing: editing.dots.get(cursor.x, cursor.y) === 1, path: [cursor] });
  else if (tool === 'eraser' || tool === 'fill') editing.draw({ tool, erasing, path: [cursor] });
  else editing.begin({ tool, erasing, path: [cursor] });
}

/** Drawing without a pointer. It gives the cursor's new place if the key was one of its own. */
export function handleDrawingKey(event: KeyboardEvent, editing: Editing, cursor: Point): Point | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (event.key === ' ' || event.key === 'Enter') {
    press(editing, cursor, event.shiftKey);
    return cursor;
  }
  const step = DIRECTIONS.find(({ key }) => key === event.key)?.step;
  if (!step) return undefined;
  const { width, height } = editing.dots;
  const next = { x: clamp(cursor.x + step.x, 0, width - 1), y: clamp(cursor.y + step.y, 0, height - 1) };
  const { tool } = useToolbox.getState();
  if (editing.stroke) editing.extend(next);
  else if (editing.selection) editing.run({ label: 'Move dots', run: (sheet) => move(sheet, step) });
  else if (event.shiftKey && (tool === 'pencil' || tool === 'eraser'))
    editing.draw({ tool, erasing: false, path: [cursor, next] });
  return next;
}

import { z } from 'zod';
import { answers, nothing } from './call';

export const MENUS = ['File', 'Edit', 'View', 'Insert', 'Arrange', 'Device', 'Help'] as const;
const textEdit = z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']);

const menuItem = z.strictObject({
  id: z.string(),
  label: z.string(),
  menu: z.enum(MENUS),
  section: z.string(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

export type MenuItem = z.infer<typeof menuItem>;
export type TextEdit = z.infer<typeof textEdit>;

export const windowCalls = {
  /** `path` is the project that Glowdot was started with. */
  'window.ready': answers<{ path?: string }>().to(nothing),
  'window.menu': answers().to(z.strictObject({ items: z.array(menuItem).max(500) })),
  'window.dirty': answers().to(z.strictObject({ dirty: z.boolean() })),
  /** Carries out an Edit menu item as the system would, in whatever has the focus. */
  'window.edit': answers().to(z.strictObject({ edit: textEdit })),
  'window.close': answers().to(nothing),
};

export interface WindowEvents {
  'window.action': { id: string };
  /** The user wants to close a window with unsaved work. */
  'window.closing': undefined;
}

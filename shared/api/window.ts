import { z } from 'zod';
import { answers, nothing } from './call';

/** The manual, among the window's own files. */
export const MANUAL_PAGE = 'manual.html';

export const MENUS = ['File', 'Edit', 'View', 'Insert', 'Arrange', 'Device', 'Help'] as const;
const textEdit = z.enum(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']);

const menuItem = z.strictObject({
  id: z.string(),
  label: z.string(),
  menu: z.enum(MENUS),
  section: z.string(),
  submenu: z.string().optional(),
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
  /** The system's own item that this one stands in for. */
  textEdit: textEdit.optional(),
});

export type MenuItem = z.infer<typeof menuItem>;
export type TextEdit = z.infer<typeof textEdit>;

/** A menu's rows: each is one item, or all those of a submenu. `ruled` rows begin a new section. */
export function menuRows<Item extends { section?: string; submenu?: string }>(
  items: readonly Item[],
): { item: Item; ruled: boolean; members: Item[] }[] {
  const membersOf = ({ submenu }: Item): Item[] =>
    items.filter((item) => submenu && item.submenu === submenu);
  return items
    .filter((item) => !item.submenu || membersOf(item)[0] === item)
    .map((item, at, rows) => ({
      item,
      ruled: at > 0 && rows[at - 1]?.section !== item.section,
      members: membersOf(item),
    }));
}

export const windowCalls = {
  /** `path` is the project that Glowdot was started with. */
  'window.ready': answers<{ path?: string }>().to(nothing),
  'window.menu': answers().to(z.strictObject({ items: z.array(menuItem).max(500) })),
  'window.dirty': answers().to(z.strictObject({ dirty: z.boolean() })),
  /** Carries out an Edit menu item as the system would, in whatever has the focus. */
  'window.edit': answers().to(z.strictObject({ edit: textEdit })),
  /** Opens the manual in a window of its own, at a page such as `fonts`. */
  'window.manual': answers().to(z.strictObject({ topic: z.string().regex(/^[\w-]*$/) })),
  'window.close': answers().to(nothing),
};

export interface WindowEvents {
  'window.action': { id: string };
  /** The user wants to close a window with unsaved work. */
  'window.closing': undefined;
}

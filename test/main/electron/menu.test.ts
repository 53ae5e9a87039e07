import { describe, expect, it, vi } from 'vitest';
import { menuTemplate } from '@main/electron/menu';
import type { MenuItem } from '@shared/api/window';

const item = (id: string, menu: MenuItem['menu'], more = {}): MenuItem => ({
  id,
  label: id,
  menu,
  section: '',
  enabled: true,
  ...more,
});
const handlers = { run: vi.fn(), installCommand: vi.fn() };
const entriesOf = (platform, items: MenuItem[], label: string) =>
  menuTemplate(platform, items, handlers).find((menu) => menu.label === label)!
    .submenu as Electron.MenuItemConstructorOptions[];
const namesOf = (entries) => entries.map(({ id, role, label }) => id ?? role ?? label).filter(Boolean);

const TYPED = [
  'D',
  'Shift+D',
  'Shift+N',
  '.',
  '[',
  'Space',
  'Enter',
  'Delete',
  'Escape',
  'Alt+1',
  'Alt+Shift+H',
  'Shift+ArrowLeft',
  'Mod+ArrowLeft',
  'Mod+Backspace',
];

describe.each(['darwin', 'win32', 'linux'])('the menu bar on %s', (platform) => {
  it.each(TYPED)('never fires on %s, which a text box uses', (shortcut) => {
    const [entry] = entriesOf(platform, [item('act', 'Arrange', { shortcut })], 'Arrange');
    // Electron heeds registerAccelerator on Windows and Linux only.
    const fires =
      entry!.accelerator !== undefined && (platform === 'darwin' || entry!.registerAccelerator !== false);
    expect(fires).toBe(false);
  });

  it('shows the keys of a command, and runs it', () => {
    const [save] = entriesOf(platform, [item('save', 'File', { shortcut: 'Mod+Shift+S' })], 'File');
    expect(save!.accelerator).toBe('CommandOrControl+Shift+S');
    save!.click!();
    expect(handlers.run).toHaveBeenLastCalledWith('save');
  });

  it("has the system's editing items where the window has none", () => {
    expect(namesOf(entriesOf(platform, [], 'Edit'))).toEqual([
      'undo',
      'redo',
      'cut',
      'copy',
      'paste',
      'selectAll',
    ]);
  });

  it("takes the workspace's undo and select all, and has each item once", () => {
    const own = ['undo', 'copy', 'selectAll'].map((textEdit) =>
      item(`own.${textEdit}`, 'Edit', { textEdit }),
    );
    expect(namesOf(entriesOf(platform, [...own, item('find', 'Edit')], 'Edit'))).toEqual([
      'own.undo',
      'redo',
      'cut',
      'copy',
      'paste',
      'own.selectAll',
      'find',
    ]);
  });

  it("follows the system's order of menus", () => {
    const isMac = platform === 'darwin';
    expect(namesOf(menuTemplate(platform, [item('manual', 'Help')], handlers))).toEqual(
      isMac ? ['appMenu', 'File', 'Edit', 'windowMenu', 'help'] : ['File', 'Edit', 'Help'],
    );
    expect(namesOf(entriesOf(platform, [], 'File'))).toEqual([isMac ? 'close' : 'quit']);
  });
});

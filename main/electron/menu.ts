import { Menu, type MenuItemConstructorOptions } from 'electron';
import { menuRows, MENUS, type MenuItem } from '@shared/api/window';

/** Builds the native menu from the window's actions. */
export function showMenu(items: readonly MenuItem[], run: (id: string) => void): void {
  const isMac = process.platform === 'darwin';
  const entry = (item: MenuItem): MenuItemConstructorOptions => ({
    id: item.id,
    label: item.label.replaceAll('&', '&&'),
    type: item.checked === undefined ? 'normal' : 'checkbox',
    checked: item.checked,
    enabled: item.enabled,
    accelerator: item.shortcut?.replace('Mod', 'CommandOrControl').replace('Arrow', ''),
    // The window handles the keys itself, the same in both shells.
    registerAccelerator: false,
    click: () => run(item.id),
  });
  const menus = MENUS.map((label) => {
    const members = items.filter((item) => item.menu === label);
    const submenu = menuRows(members).flatMap(
      ({ item, ruled, members: inner }): MenuItemConstructorOptions[] => [
        ...(ruled ? [{ type: 'separator' as const }] : []),
        item.submenu ? { label: item.submenu, submenu: inner.map(entry) } : entry(item),
      ],
    );
    if (label === 'File' && !isMac) submenu.push({ type: 'separator' }, { role: 'quit' });
    return { label, submenu };
  }).filter(({ submenu }) => submenu.length > 0);
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...menus] : menus));
}

import { Menu, type MenuItemConstructorOptions } from 'electron';
import { MENUS, type MenuItem } from '@shared/api/window';

/** Builds the native menu from the window's actions. */
export function showMenu(items: readonly MenuItem[], run: (id: string) => void): void {
  const isMac = process.platform === 'darwin';
  const menus = MENUS.map((label) => {
    const members = items.filter((item) => item.menu === label);
    const submenu = members.flatMap((item, at): MenuItemConstructorOptions[] => [
      ...(at > 0 && members[at - 1]?.section !== item.section ? [{ type: 'separator' as const }] : []),
      {
        id: item.id,
        label: item.label.replaceAll('&', '&&'),
        type: item.checked === undefined ? 'normal' : 'checkbox',
        checked: item.checked,
        enabled: item.enabled,
        accelerator: item.shortcut?.replace('Mod', 'CommandOrControl').replace('Arrow', ''),
        // The window handles the keys itself, the same in both shells.
        registerAccelerator: false,
        click: () => run(item.id),
      },
    ]);
    if (label === 'File' && !isMac) submenu.push({ type: 'separator' }, { role: 'quit' });
    return { label, submenu };
  }).filter(({ submenu }) => submenu.length > 0);
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...menus] : menus));
}

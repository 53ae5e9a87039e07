// The native menu bar, as a function of the platform and of the window's actions.
import type { MenuItemConstructorOptions as Entry } from 'electron';
import { menuRows, MENUS, type MenuItem } from '@shared/api/window';

export interface MenuHandlers {
  run(id: string): void;
  installCommand(): void;
}

const RULE: Entry = { type: 'separator' };
const CLIPBOARD: Entry[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];
const SELECT_ALL: Entry = { role: 'selectAll', label: 'Select all' };
/** With Command, these still move the caret or delete in a text box. */
const CARET_KEYS = /\+(Arrow\w+|Backspace|Delete|Home|End)$/;

/** What a right click offers in a text box. */
export const TEXT_BOX_MENU: Entry[] = [...CLIPBOARD, RULE, SELECT_ALL];

/**
 * The window handles keys itself, the same in both shells, and the menu only shows them. macOS cannot only show one:
 * it fires whatever a text box passes on, so there an item gets no key that can be typed.
 */
function keyOf({ shortcut }: MenuItem, platform: NodeJS.Platform): Entry {
  if (!shortcut) return {};
  const accelerator = shortcut.replace('Mod', 'CommandOrControl').replace('Arrow', '');
  if (platform !== 'darwin') return { accelerator, registerAccelerator: false };
  return shortcut.includes('Mod+') && !CARET_KEYS.test(shortcut)
    ? { accelerator }
    : { toolTip: `Key: ${accelerator.replace('CommandOrControl', 'Command').replace('Alt', 'Option')}` };
}

export function menuTemplate(
  platform: NodeJS.Platform,
  items: readonly MenuItem[],
  { run, installCommand }: MenuHandlers,
): Entry[] {
  const isMac = platform === 'darwin';
  const entry = (item: MenuItem): Entry => ({
    id: item.id,
    label: item.label.replaceAll('&', '&&'),
    type: item.checked === undefined ? 'normal' : 'checkbox',
    checked: item.checked,
    enabled: item.enabled,
    ...keyOf(item, platform),
    click: () => run(item.id),
  });
  const rowsOf = (menu: MenuItem['menu']): Entry[] =>
    menuRows(items.filter((item) => item.menu === menu && !item.textEdit)).flatMap(
      ({ item, ruled, members }) => [
        ...(ruled ? [RULE] : []),
        item.submenu ? { label: item.submenu, submenu: members.map(entry) } : entry(item),
      ],
    );
  const ownOr = (system: Entry): Entry => {
    const own = items.find(({ textEdit }) => textEdit === system.role);
    return own ? entry(own) : system;
  };
  // On macOS no text box cuts or pastes without these, not even in the system's dialogs.
  const editing = [
    [ownOr({ role: 'undo' }), ownOr({ role: 'redo' })],
    [...CLIPBOARD, ownOr(SELECT_ALL)],
  ];
  const sections = (menu: MenuItem['menu']): Entry[][] => [
    ...(menu === 'Edit' ? editing : []),
    rowsOf(menu),
    menu === 'File' ? [{ role: isMac ? 'close' : 'quit' }] : [],
  ];
  const menus = MENUS.map((label) => ({ label, submenu: ruledOff(sections(label)) })).filter(
    ({ submenu }) => submenu.length > 0,
  );
  if (!isMac) return menus;

  const application = ruledOff([
    [{ role: 'about' }],
    [{ id: 'app.installCommand', label: 'Install the glowdot command…', click: installCommand }],
    [{ role: 'services' }],
    [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }],
    [{ role: 'quit' }],
  ]);
  return [
    { role: 'appMenu', submenu: application },
    ...menus.filter(({ label }) => label !== 'Help'),
    { role: 'windowMenu' },
    ...menus.filter(({ label }) => label === 'Help').map((menu): Entry => ({ ...menu, role: 'help' })),
  ];
}

function ruledOff(sections: Entry[][]): Entry[] {
  return sections
    .filter((section) => section.length)
    .flatMap((section, at) => (at ? [RULE, ...section] : section));
}

import type { MenuItem } from '@shared/api/window';
import { currentMenus, getAction, isEnabled, runAction } from '../state/actions';
import { call, listen } from '../state/bridge';
import { useStudio } from '../state/store';
import { isDialogOpen, isTyping } from '../ui/focus';

const SETTLE_MS = 120;

function describeMenus(): MenuItem[] {
  // The system's own editing items then take the place of the workspace's.
  const inText = isTyping() || document.querySelector('dialog[open]') !== null;
  return currentMenus().flatMap(({ menu, actions }) =>
    actions
      .filter(({ textEdit }) => !(inText && textEdit))
      .map((action) => ({
        id: action.id,
        label: action.label,
        menu,
        section: action.section ?? '',
        submenu: action.submenu,
        shortcut: action.shortcuts?.[0],
        enabled: isEnabled(action),
        textEdit: action.textEdit,
        checked: action.checked?.(),
      })),
  );
}

/** Keeps Electron's menu bar in step with the actions. */
export function installNativeMenu(): void {
  let shown = '';
  let timer: number | undefined;
  const refresh = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const items = describeMenus();
      if (shown !== (shown = JSON.stringify(items))) void call('window.menu', { items });
    }, SETTLE_MS);
  };
  // Workspaces keep state of their own, which changes only after one of these.
  for (const event of ['pointerup', 'keyup', 'focusin', 'focusout'])
    window.addEventListener(event, refresh, true);
  useStudio.subscribe(refresh);
  refresh();

  listen('window.action', ({ id }) => {
    const { textEdit } = getAction(id);
    // The menu may not have caught up with the focus yet.
    if (textEdit && isTyping()) void call('window.edit', { edit: textEdit });
    else if (!isDialogOpen()) runAction(id);
    refresh();
  });
}

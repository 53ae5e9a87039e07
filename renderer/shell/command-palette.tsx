import { Command } from 'cmdk';
import type { ReactElement } from 'react';
import { shortcutOf } from '../state/action-controls';
import { currentActions, isEnabled, runAction } from '../state/actions';
import { Modal, openDialog } from '../ui/dialog';

function CommandPalette({ close }: { close(id?: string): void }): ReactElement {
  const actions = currentActions().filter((action) => !action.unlisted && isEnabled(action));
  return (
    <Modal label="Find a command" className="command-palette" onClose={() => close()} closeOnBackdrop>
      <Command label="Find a command">
        <Command.Input data-autofocus placeholder="Type a command…" />
        <Command.List>
          <Command.Empty>No command matches.</Command.Empty>
          {actions.map((action) => (
            <Command.Item
              key={action.id}
              className="menu-item"
              value={`${action.label} ${action.submenu ?? action.menu ?? ''}`}
              onSelect={() => close(action.id)}
            >
              <span className="menu-icon">{action.icon && <action.icon size={14} aria-hidden />}</span>
              {action.label}
              <span className="muted">{action.submenu ?? action.menu}</span>
              <kbd aria-hidden>{shortcutOf(action)}</kbd>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}

export async function openCommandPalette(): Promise<void> {
  const id = await openDialog<string>((close) => <CommandPalette close={close} />);
  if (id) runAction(id);
}

import { Command } from 'cmdk';
import { useState, type ReactElement } from 'react';
import { Modal } from '../../ui/dialog';

/** A computer may have thousands. */
const MOST_SHOWN = 60;

export function InstalledPicker({
  names,
  onClose,
}: {
  names: readonly string[];
  onClose(name?: string): void;
}): ReactElement {
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/);
  const found = names.filter((name) => words.every((word) => name.toLowerCase().includes(word)));
  return (
    <Modal label="Installed fonts" className="command-palette" onClose={() => onClose()} closeOnBackdrop>
      <Command label="Installed fonts" shouldFilter={false}>
        <Command.Input
          data-autofocus
          placeholder="Type a font's name…"
          value={query}
          onValueChange={setQuery}
        />
        <Command.List>
          <Command.Empty>
            {names.length ? 'No font has that name.' : 'No fonts were found on this computer.'}
          </Command.Empty>
          {found.slice(0, MOST_SHOWN).map((name) => (
            <Command.Item key={name} className="menu-item" value={name} onSelect={() => onClose(name)}>
              {name}
            </Command.Item>
          ))}
          {found.length > MOST_SHOWN && (
            <Command.Item disabled className="menu-item muted">
              Type to find the other {found.length - MOST_SHOWN}
            </Command.Item>
          )}
        </Command.List>
      </Command>
    </Modal>
  );
}

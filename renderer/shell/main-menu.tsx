import { ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { ActionItems, Submenu } from '../state/action-controls';
import { currentMenus } from '../state/actions';

function Submenus(): ReactNode {
  return currentMenus().map(({ menu, actions }) => (
    <Submenu key={menu} label={menu} parts={DropdownMenu}>
      <ActionItems actions={actions} parts={DropdownMenu} />
    </Submenu>
  ));
}

export function MainMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="main-menu" aria-label="Main menu">
        <img src="icon.svg" alt="" width={26} height={26} />
        <ChevronDown size={12} aria-hidden />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={6}
          // The chosen action may have run already, and put the focus where it is wanted.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
        >
          <Submenus />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

import { ChevronDown, ChevronRight } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { ActionItems } from '../state/action-controls';
import { currentMenus } from '../state/actions';

function Submenus(): ReactNode {
  return currentMenus().map(({ menu, actions }) => (
    <DropdownMenu.Sub key={menu}>
      <DropdownMenu.SubTrigger className="menu-item">
        {menu}
        <ChevronRight size={14} className="menu-more" aria-hidden />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent className="menu" sideOffset={4} collisionPadding={8}>
          <ActionItems actions={actions} parts={DropdownMenu} />
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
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
        <DropdownMenu.Content className="menu" align="start" sideOffset={6}>
          <Submenus />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

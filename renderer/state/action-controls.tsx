import { Check, ChevronRight, Play } from 'lucide-react';
import { ContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { menuRows } from '@shared/api/window';
import { IconButton } from '../ui/buttons';
import { onceClosed } from '../ui/focus';
import { getAction, isEnabled, runAction, type Action } from './actions';
import { spellShortcut } from './shortcuts';
import { useStudio } from './store';

export function shortcutOf({ shortcuts }: Action): string | undefined {
  return shortcuts?.[0] && spellShortcut(shortcuts[0]);
}

/** An action as a toolbar button. It follows the studio's state; for other state, re-render it. */
export function ActionButton({ id }: { id: string }): ReactElement {
  const action = getAction(id);
  const enabled = useStudio(() => isEnabled(action));
  const pressed = useStudio(() => action.checked?.());
  return (
    <IconButton
      icon={action.icon ?? Play}
      label={action.label}
      shortcut={shortcutOf(action)}
      disabled={!enabled}
      pressed={pressed}
      onClick={() => runAction(id)}
    />
  );
}

type MenuParts = typeof DropdownMenu | typeof ContextMenu;

export function Submenu({
  label,
  parts,
  children,
}: {
  label: ReactNode;
  parts: MenuParts;
  children: ReactNode;
}): ReactElement {
  return (
    <parts.Sub>
      <parts.SubTrigger className="menu-item">
        {label}
        <ChevronRight size={14} className="menu-more" aria-hidden />
      </parts.SubTrigger>
      <parts.Portal>
        <parts.SubContent className="menu" sideOffset={4} collisionPadding={8}>
          {children}
        </parts.SubContent>
      </parts.Portal>
    </parts.Sub>
  );
}

function ActionItem({ action, parts }: { action: Action; parts: MenuParts }): ReactElement {
  const Icon = action.checked?.() ? Check : action.icon;
  return (
    <parts.Item
      className="menu-item"
      disabled={!isEnabled(action)}
      onSelect={() => onceClosed(() => runAction(action.id))}
    >
      <span className="menu-icon">{Icon && <Icon size={14} aria-hidden />}</span>
      {action.label}
      <kbd aria-hidden>{shortcutOf(action)}</kbd>
    </parts.Item>
  );
}

/** Actions as the items of a dropdown or context menu, with a rule between sections. */
export function ActionItems({ actions, parts }: { actions: readonly Action[]; parts: MenuParts }): ReactNode {
  return menuRows(actions).map(({ item, ruled, members }) => (
    <Fragment key={item.id}>
      {ruled && <parts.Separator className="menu-rule" />}
      {item.submenu ? (
        <Submenu
          parts={parts}
          label={
            <>
              <span className="menu-icon" />
              {item.submenu}
            </>
          }
        >
          {members.map((action) => (
            <ActionItem key={action.id} action={action} parts={parts} />
          ))}
        </Submenu>
      ) : (
        <ActionItem action={item} parts={parts} />
      )}
    </Fragment>
  ));
}

function ContextItems({ ids }: { ids: readonly string[] }): ReactNode {
  return <ActionItems actions={ids.map(getAction)} parts={ContextMenu} />;
}

/** Gives its child a context menu of actions. */
export function ActionContextMenu({
  ids,
  children,
}: {
  ids: readonly string[];
  children: ReactElement;
}): ReactElement {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8}>
          <ContextItems ids={ids} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

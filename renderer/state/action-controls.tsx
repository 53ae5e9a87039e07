import { Check, Play } from 'lucide-react';
import { ContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { IconButton } from '../ui/buttons';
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

/** Actions as the items of a dropdown or context menu, with a rule between sections. */
export function ActionItems({
  actions,
  parts,
}: {
  actions: readonly Action[];
  parts: typeof DropdownMenu | typeof ContextMenu;
}): ReactNode {
  return actions.map((action, at) => {
    const Icon = action.checked?.() ? Check : action.icon;
    return (
      <Fragment key={action.id}>
        {at > 0 && actions[at - 1]?.section !== action.section && <parts.Separator className="menu-rule" />}
        {/* After the menu has given the focus back, so that the action may move it. */}
        <parts.Item
          className="menu-item"
          disabled={!isEnabled(action)}
          onSelect={() => setTimeout(() => runAction(action.id))}
        >
          <span className="menu-icon">{Icon && <Icon size={14} aria-hidden />}</span>
          {action.label}
          <kbd aria-hidden>{shortcutOf(action)}</kbd>
        </parts.Item>
      </Fragment>
    );
  });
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

import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import type { ComponentProps, ReactElement } from 'react';

export type Tone = 'plain' | 'primary' | 'danger' | 'quiet';

export function Button({
  tone = 'plain',
  icon: Icon,
  className = '',
  children,
  ...rest
}: ComponentProps<'button'> & { tone?: Tone; icon?: LucideIcon }): ReactElement {
  return (
    <button type="button" className={`button ${tone} ${className}`} {...rest}>
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </button>
  );
}

export function Hint({
  text,
  shortcut,
  children,
}: {
  text: string;
  shortcut?: string;
  children: ReactElement;
}): ReactElement {
  // Not in a portal, which would lie under an open dialog.
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Content className="hint" side="bottom" sideOffset={6} collisionPadding={8}>
        {text}
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip.Content>
    </Tooltip.Root>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  pressed,
  className = '',
  ...rest
}: IconButtonProps): ReactElement {
  return (
    <Hint text={label} shortcut={shortcut}>
      <button
        type="button"
        className={`icon-button ${className}`}
        aria-label={label}
        aria-pressed={pressed}
        {...rest}
      >
        <Icon size={16} aria-hidden />
      </button>
    </Hint>
  );
}

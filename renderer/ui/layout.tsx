import { CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import { Tabs as RadixTabs } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

/** A side panel of a workspace. */
export function Sidebar({
  side,
  label,
  children,
}: {
  side: 'left' | 'right';
  label: string;
  children: ReactNode;
}): ReactElement {
  return (
    <aside className={`sidebar ${side}`} aria-label={label}>
      {children}
    </aside>
  );
}

/** A titled part of a panel. With `grow` it takes the room that is left, and scrolls. */
export function Section({
  title,
  tools,
  grow,
  children,
}: {
  title: string;
  tools?: ReactNode;
  grow?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <section className={grow ? 'section grow' : 'section'} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      <div className="section-body">{children}</div>
    </section>
  );
}

/** A row with a name on the left and its controls on the right. The controls carry their own `label`. */
export function Property({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div className="property">
      <span>{name}</span>
      <div>{children}</div>
    </div>
  );
}

export function EmptyState({
  icon: Icon,
  title,
  detail,
  children,
}: {
  icon: LucideIcon;
  title: string;
  detail: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="empty-state">
      <Icon size={30} strokeWidth={1.4} aria-hidden />
      <strong>{title}</strong>
      <p className="muted">{detail}</p>
      <div className="row">{children}</div>
    </div>
  );
}

export const NOTE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: TriangleAlert };

export function Note({
  kind = 'info',
  children,
}: {
  kind?: keyof typeof NOTE_ICONS;
  children: ReactNode;
}): ReactElement {
  const Icon = NOTE_ICONS[kind];
  return (
    <div className={`note ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon size={14} aria-hidden />
      <div>{children}</div>
    </div>
  );
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: ReactNode; content: ReactNode }[];
  value: Id;
  onChange(id: Id): void;
  /** Stands at the right end of the strip. */
  tools?: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
  tools,
}: TabsProps<Id>): ReactElement {
  return (
    <RadixTabs.Root className="tabs" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="tab-strip">
        <RadixTabs.List aria-label={label}>
          {tabs.map((tab) => (
            <RadixTabs.Trigger key={tab.id} value={tab.id}>
              {tab.label}
            </RadixTabs.Trigger>
          ))}
        </RadixTabs.List>
        {tools}
      </div>
      {tabs.map((tab) => (
        <RadixTabs.Content key={tab.id} value={tab.id} className="tab-content">
          {tab.content}
        </RadixTabs.Content>
      ))}
    </RadixTabs.Root>
  );
}

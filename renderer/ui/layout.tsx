import { ChevronDown, ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import { Tabs as RadixTabs } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { NOTE_ICONS } from './note-icons';
import { useRemembered } from './remembered';
import { Splitter } from './splitter';

const LEAST_SIDEBAR_PIXELS = 170;
const LEAST_SECTION_PIXELS = 90;

interface SidebarProps {
  side: 'left' | 'right';
  label: string;
  children: ReactNode;
}

/** A side panel of a workspace. It can be resized and collapsed, and remembers both by its label. */
export function Sidebar({ side, label, children }: SidebarProps): ReactElement {
  const [width, setWidth] = useRemembered<number>(`width of ${label}`);
  const [collapsed, setCollapsed] = useRemembered<boolean>(`${label} collapsed`);
  const Chevron = (side === 'left') === Boolean(collapsed) ? ChevronRight : ChevronLeft;
  return (
    <aside
      className={`sidebar ${side}`}
      aria-label={label}
      data-collapsed={collapsed || undefined}
      style={{ width: collapsed ? 0 : width }}
    >
      {!collapsed && <div className="sidebar-content">{children}</div>}
      {!collapsed && (
        <Splitter
          label={label}
          edge={side === 'left' ? 'right' : 'left'}
          least={LEAST_SIDEBAR_PIXELS}
          onResize={setWidth}
        />
      )}
      <button
        type="button"
        className="sidebar-toggle"
        aria-label={collapsed ? 'Expand the panel' : 'Collapse the panel'}
        title={`${collapsed ? 'Expand' : 'Collapse'}: ${label}`}
        onClick={() => setCollapsed(!collapsed)}
      >
        <Chevron size={12} aria-hidden />
      </button>
    </aside>
  );
}

interface SectionProps {
  title: string;
  tools?: ReactNode;
  /** It takes the room that is left, and scrolls. */
  grow?: boolean;
  /** Its top edge can be dragged. */
  resizable?: boolean;
  children: ReactNode;
}

/** A titled part of a panel. A double click on its title, or its arrow, folds it, which is remembered. */
export function Section({ title, tools, grow, resizable, children }: SectionProps): ReactElement {
  const [folded, setFolded] = useRemembered<boolean>(`${title} folded`);
  const [height, setHeight] = useRemembered<number>(`height of ${title}`);
  const Chevron = folded ? ChevronRight : ChevronDown;
  const ownHeight = resizable && !folded && height !== undefined;
  return (
    <section
      className={grow && !folded ? 'section grow' : 'section'}
      aria-label={title}
      data-sized={ownHeight || undefined}
      style={ownHeight ? { flex: `0 1 ${height}px` } : undefined}
    >
      {resizable && !folded && (
        <Splitter label={title} edge="top" least={LEAST_SECTION_PIXELS} onResize={setHeight} />
      )}
      <header>
        <button
          type="button"
          className="section-fold"
          aria-label="Fold the section"
          aria-expanded={!folded}
          onClick={() => setFolded(!folded)}
        >
          <Chevron size={12} aria-hidden />
        </button>
        <h2 className="ellipsis" onDoubleClick={() => setFolded(!folded)}>
          {title}
        </h2>
        {!folded && tools}
      </header>
      {!folded && <div className="section-body">{children}</div>}
    </section>
  );
}

/** A row with a name on the left and its controls on the right. The controls carry their own `label`. */
export function Property({ name, children }: { name: ReactNode; children: ReactNode }): ReactElement {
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

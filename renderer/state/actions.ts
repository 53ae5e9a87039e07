import type { LucideIcon } from 'lucide-react';
import { MENUS, type MenuItem, type TextEdit } from '@shared/api/window';
import { attempt } from '../ui/toasts';
import { studio, type WorkspaceId } from './store';

/** Something the user can do, declared once for the menus, the shortcuts and the command palette. */
export interface Action {
  id: string;
  label: string;
  /** Without one it is only in the palette and wherever it is placed by id. */
  menu?: MenuItem['menu'];
  /** Neighbours in a menu that share a section stand together. */
  section?: string;
  /** The label of the submenu in which it stands. */
  submenu?: string;
  icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl or Cmd. The first is the one shown. */
  shortcuts?: readonly string[];
  /** Its keys are left to the browser, whose own event (such as `paste`) carries it out. */
  browserKeys?: boolean;
  /** What its menu item and keys mean while a text box has the focus. */
  textEdit?: TextEdit;
  /** Left out of the command palette, as nudges are. */
  unlisted?: boolean;
  /** Where it applies: one workspace, or `anywhere` including the welcome screen. Any workspace otherwise. */
  scope?: WorkspaceId | 'anywhere';
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}

let registry = new Map<string, Action>();

/** Menus list actions in the order of registering; `first` puts these ahead of those already there. */
export function registerActions(actions: readonly Action[], { first = false } = {}): void {
  const all = first ? [...actions, ...registry.values()] : [...registry.values(), ...actions];
  registry = new Map(all.map((action) => [action.id, action]));
}

/** Replaces a submenu's actions. */
export function fillSubmenu(submenu: string, actions: readonly Action[]): void {
  registry = new Map([...registry].filter(([, action]) => action.submenu !== submenu));
  registerActions(actions);
}

export function getAction(id: string): Action {
  const action = registry.get(id);
  if (!action) throw new Error(`No action "${id}" is registered`);
  return action;
}

function inScope({ scope }: Action): boolean {
  const { started, workspace } = studio();
  return scope === 'anywhere' || (started && (scope === undefined || scope === workspace));
}

export function isEnabled(action: Action): boolean {
  return inScope(action) && (action.enabled?.() ?? true);
}

/** The actions of the current workspace, enabled or not. */
export function currentActions(): Action[] {
  return [...registry.values()].filter(inScope);
}

/** The current actions by menu, each section's together. */
export function currentMenus(): { menu: MenuItem['menu']; actions: Action[] }[] {
  const all = currentActions();
  return MENUS.map((menu) => {
    const members = all.filter((action) => action.menu === menu);
    const rank = ({ section }: Action): number => members.findIndex((member) => member.section === section);
    return { menu, actions: [...members].sort((a, b) => rank(a) - rank(b)) };
  }).filter(({ actions }) => actions.length > 0);
}

export function runAction(id: string): void {
  const action = getAction(id);
  if (isEnabled(action)) void attempt(() => action.run());
}

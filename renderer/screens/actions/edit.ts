import { ClipboardPaste, Copy, CopyPlus, Eye, Lock, Scissors, Trash2 } from 'lucide-react';
import { naturalSize, withSize } from '@shared/edits/create';
import { groupPath, wholeGroups } from '@shared/edits/groups';
import { sharingBox } from '@shared/edits/restyle';
import type { Element } from '@shared/project/elements';
import { abilitiesOf } from '@shared/project/kinds';
import { elementInLanguage, inLanguage } from '@shared/project/languages';
import { modulo } from '@shared/raster/draw';
import { assetsOf } from '@shared/render/assets';
import type { Action } from '../../state/actions';
import {
  changeElements,
  onlySelected,
  select,
  selectedElements,
  selectedIds,
} from '../../state/screen-changes';
import { currentModule, currentSheet, studio, translatedInto } from '../../state/store';
import { copySelection, cutSelection, deleteSelection, duplicateSelection, pasteCopied } from '../clipboard';
import { editor, setEditor } from '../editor';
import { startTyping, takesTyping } from '../typing';
import { closeComponent, openComponent } from './components';

export const hasSelection = (): boolean => studio().selection.length > 0;

function canOpen(element: Element | undefined): element is Element {
  return element !== undefined && (abilitiesOf(element).opens ? !element.locked : takesTyping(element));
}

/** Goes into an element: its text, its items, its points, its dots or its component. */
export function openElement(element: Element | undefined): void {
  if (!canOpen(element)) return;
  const { opens } = abilitiesOf(element);
  const { id } = element;
  if (takesTyping(element)) startTyping(element);
  else if (element.kind === 'instance') openComponent(element);
  else if (opens === 'dots') setEditor({ tool: 'pencil' });
  else if (opens === 'points') setEditor({ reshaping: id });
  else setEditor({ drawerTab: 'fields', drawerOpen: true });
}

/** Sets the flag on all of the elements, or clears it if they all have it. */
export function toggleFlag(elements: readonly Element[], flag: 'locked' | 'hidden'): void {
  const value = !elements.every((element) => element[flag]);
  const labels = flag === 'locked' ? { on: 'Lock', off: 'Unlock' } : { on: 'Hide', off: 'Show' };
  changeElements(
    value ? labels.on : labels.off,
    elements.map((element) => ({ ...element, [flag]: value })),
  );
}

function stepBack(): void {
  const { tool, reshaping } = editor();
  if (tool !== 'select' || reshaping) setEditor({ tool: 'select', reshaping: undefined });
  else if (studio().selection.length) select([]);
  else closeComponent();
}

function selectNeighbour(step: 1 | -1): void {
  const { elements } = currentSheet();
  const at = elements.findIndex(({ id }) => id === studio().selection[0]);
  const neighbour = elements[modulo(at < 0 ? Math.min(step, 0) : at + step, elements.length)];
  if (neighbour) select([neighbour.id]);
}

function rename(): void {
  const [screen, ids] = [currentSheet(), selectedIds()];
  const [first] = selectedElements();
  const whole = wholeGroups(screen, ids);
  const group = ids.size > 1 ? groupPath(screen.groups, first?.group).find((id) => whole.has(id)) : undefined;
  if (!first) setEditor({ renaming: { kind: 'screen', id: studio().screenId } });
  else if (group !== undefined) setEditor({ renaming: { kind: 'group', id: group } });
  else setEditor({ renaming: { kind: 'element', id: first.id } });
}

/** The box that the content needs in every language that shares it; nothing where it asks for none. */
function fittedEverywhere(element: Element): Element | undefined {
  const { project } = studio();
  if (element.kind === 'instance') {
    const component = project.components.find(({ id }) => id === element.component);
    return component && withSize(element, component);
  }
  const sizes = sharingBox(project, element, translatedInto()).flatMap(
    (code) =>
      naturalSize(
        elementInLanguage(project, element, code),
        assetsOf(inLanguage(project, code)),
        currentModule(),
      ) ?? [],
  );
  const most = (side: 'width' | 'height'): number => Math.max(...sizes.map((size) => size[side]));
  return sizes.length ? withSize(element, { width: most('width'), height: most('height') }) : undefined;
}

function fittedSelection(): Element[] {
  return selectedElements().flatMap((element) => (element.locked ? [] : (fittedEverywhere(element) ?? [])));
}

const clipboard = { menu: 'Edit', section: 'clipboard' } as const;
const selection = { menu: 'Edit', section: 'selection' } as const;
const element = { menu: 'Edit', section: 'element' } as const;

export const EDIT_ACTIONS: readonly Action[] = [
  {
    ...clipboard,
    id: 'screens.cut',
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    browserKeys: true,
    textEdit: 'cut',
    enabled: hasSelection,
    run: cutSelection,
  },
  {
    ...clipboard,
    id: 'screens.copy',
    label: 'Copy',
    icon: Copy,
    shortcuts: ['Mod+C'],
    browserKeys: true,
    textEdit: 'copy',
    enabled: hasSelection,
    run: copySelection,
  },
  {
    ...clipboard,
    id: 'screens.paste',
    label: 'Paste',
    icon: ClipboardPaste,
    shortcuts: ['Mod+V'],
    browserKeys: true,
    textEdit: 'paste',
    run: pasteCopied,
  },
  {
    ...clipboard,
    id: 'screens.duplicate',
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    enabled: hasSelection,
    run: () => duplicateSelection(),
  },
  {
    ...clipboard,
    id: 'screens.delete',
    label: 'Delete',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasSelection,
    run: deleteSelection,
  },
  {
    ...selection,
    id: 'screens.selectAll',
    label: 'Select all',
    shortcuts: ['Mod+A'],
    textEdit: 'selectAll',
    run: () =>
      select(currentSheet().elements.flatMap(({ id, locked, hidden }) => (locked || hidden ? [] : id))),
  },
  { ...selection, id: 'screens.deselect', label: 'Deselect', shortcuts: ['Escape'], run: stepBack },
  {
    ...selection,
    id: 'screens.selectAbove',
    label: 'Select layer above',
    shortcuts: ['.'],
    run: () => selectNeighbour(1),
  },
  {
    ...selection,
    id: 'screens.selectBelow',
    label: 'Select layer below',
    shortcuts: [','],
    run: () => selectNeighbour(-1),
  },
  {
    ...element,
    id: 'screens.open',
    label: 'Edit in place',
    shortcuts: ['Enter'],
    enabled: () => canOpen(onlySelected()),
    run: () => openElement(onlySelected()),
  },
  {
    ...element,
    id: 'screens.fit',
    label: 'Fit box to content',
    enabled: () => fittedSelection().length > 0,
    run: () => changeElements('Fit box', fittedSelection()),
  },
  { ...element, id: 'screens.rename', label: 'Rename', shortcuts: ['F2'], run: rename },
  {
    ...element,
    id: 'screens.lock',
    label: 'Lock or unlock',
    icon: Lock,
    shortcuts: ['Mod+Shift+L'],
    enabled: hasSelection,
    run: () => toggleFlag(selectedElements(), 'locked'),
  },
  {
    ...element,
    id: 'screens.hide',
    label: 'Hide or show',
    icon: Eye,
    shortcuts: ['Mod+Shift+H'],
    enabled: hasSelection,
    run: () => toggleFlag(selectedElements(), 'hidden'),
  },
];

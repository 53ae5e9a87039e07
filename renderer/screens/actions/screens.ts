import { Copy, CopyPlus, PictureInPicture2, Plus, Trash2 } from 'lucide-react';
import { newPopup } from '@shared/edits/popups';
import { blankScreen, copyScreen, placeScreen } from '@shared/edits/screens';
import type { Screen } from '@shared/project/project';
import { withId } from '@shared/project/references';
import type { Action } from '../../state/actions';
import { changeProject } from '../../state/screen-changes';
import { currentModule, currentScreen, goTo, studio } from '../../state/store';
import { askToDelete } from '../../uses/delete';
import { usesAction } from '../../uses/show-uses';
import { copyWholeScreen, insertScreen } from '../clipboard';

function currentIndex(): number {
  return studio().project.screens.indexOf(currentScreen());
}

function neighbour(step: number): Screen | undefined {
  return studio().project.screens[currentIndex() + step];
}

function addScreen(label: string, screen: Screen): void {
  changeProject(label, placeScreen(studio().project, screen, currentIndex() + 1));
  goTo({ screenId: screen.id });
}

function duplicateScreen(): void {
  insertScreen('Duplicate screen', copyScreen(studio().project, currentScreen()), true);
}

async function deleteScreen(): Promise<void> {
  const [{ id }, next] = [currentScreen(), neighbour(1) ?? neighbour(-1)];
  await askToDelete({ kind: 'screen', id });
  if (next && !withId(studio().project.screens, id)) goTo({ screenId: next.id });
}

export function moveScreen(screen: Screen, index: number): void {
  const { project } = studio();
  if (project.screens[index] !== screen)
    changeProject('Reorder screens', placeScreen(project, screen, index));
}

const STEPS = [
  [-1, 'Previous screen', 'Move screen up', 'PageUp'],
  [1, 'Next screen', 'Move screen down', 'PageDown'],
] as const;

export const SCREEN_ACTIONS: readonly Action[] = [
  {
    id: 'screens.add',
    label: 'New screen',
    menu: 'Insert',
    section: 'screen',
    icon: Plus,
    shortcuts: ['Shift+N'],
    run: () => addScreen('Add screen', blankScreen(studio().project)),
  },
  {
    id: 'screens.addPopup',
    label: 'New pop-up',
    menu: 'Insert',
    section: 'screen',
    icon: PictureInPicture2,
    run: () => addScreen('Add pop-up', newPopup(studio().project, currentModule())),
  },
  {
    id: 'screens.copyScreen',
    label: 'Duplicate screen',
    menu: 'Insert',
    section: 'screen',
    icon: CopyPlus,
    run: duplicateScreen,
  },
  {
    id: 'screens.copyWhole',
    label: 'Copy screen',
    menu: 'Edit',
    section: 'screen',
    icon: Copy,
    run: copyWholeScreen,
  },
  usesAction('screens.uses', 'screen', () => studio().screenId),
  {
    id: 'screens.deleteScreen',
    label: 'Delete screen',
    menu: 'Edit',
    section: 'screen',
    icon: Trash2,
    enabled: () => studio().project.screens.length > 1,
    run: deleteScreen,
  },
  ...STEPS.flatMap(([step, goLabel, moveLabel, key]): Action[] => {
    const enabled = (): boolean => neighbour(step) !== undefined;
    return [
      {
        id: `screens.go${key}`,
        label: goLabel,
        menu: 'View',
        section: 'screen',
        shortcuts: [key],
        enabled,
        run: () => goTo({ screenId: (neighbour(step) ?? currentScreen()).id }),
      },
      {
        id: `screens.move${key}`,
        label: moveLabel,
        menu: 'Arrange',
        section: 'screen',
        shortcuts: [`Shift+${key}`],
        enabled,
        run: () => moveScreen(currentScreen(), currentIndex() + step),
      },
    ];
  }),
];

import { CopyPlus, Plus, Trash2 } from 'lucide-react';
import { blankScreen, copyOfScreen, placeScreen, removeScreen } from '@shared/edits/screens';
import type { Screen } from '@shared/project/project';
import type { Action } from '../../state/actions';
import { changeProject } from '../../state/screen-changes';
import { currentScreen, goTo, studio } from '../../state/store';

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

function deleteScreen(): void {
  const next = neighbour(1) ?? neighbour(-1);
  changeProject('Delete screen', removeScreen(studio().project, currentScreen().id));
  if (next) goTo({ screenId: next.id });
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
    id: 'screens.copyScreen',
    label: 'Duplicate screen',
    menu: 'Insert',
    section: 'screen',
    icon: CopyPlus,
    run: () => addScreen('Duplicate screen', copyOfScreen(studio().project, currentScreen())),
  },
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

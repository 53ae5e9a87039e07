import type { Popup } from './behaviour';
import type { Screen } from './project';

interface Screens {
  screens: readonly Screen[];
}

export type PopupScreen = Screen & { popup: Popup };

/** Where the design starts: the first screen that is no pop-up. Among pop-ups alone, the first counts as none. */
export function homeOf({ screens }: Screens): Screen | undefined {
  return screens.find(({ popup }) => !popup) ?? screens[0];
}

/** Bottom layer first. */
export function popupsOf(project: Screens): PopupScreen[] {
  const home = homeOf(project);
  return project.screens.filter((screen): screen is PopupScreen => Boolean(screen.popup) && screen !== home);
}

export function isPopup(project: Screens, id: string | undefined): boolean {
  return popupsOf(project).some((popup) => popup.id === id);
}

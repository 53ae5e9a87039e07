import { popupsOf } from '@shared/project/popups';
import type { Project, Screen } from '@shared/project/project';
import type { Option } from '../ui/inputs';

export function screenOptions(project: Project): Option<string>[] {
  const popups = new Set<Screen>(popupsOf(project));
  return project.screens.map((screen) => ({
    value: screen.id,
    label: popups.has(screen) ? `${screen.name} (pop-up)` : screen.name,
  }));
}

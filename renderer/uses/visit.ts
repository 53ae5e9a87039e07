import { holdsComponent } from '@shared/project/components';
import type { Instance } from '@shared/project/elements';
import type { Project, Screen } from '@shared/project/project';
import { withId, type Site } from '@shared/project/references';
import { goTo, goToProblem, studio, useStudio } from '../state/store';
import { notify } from '../ui/toasts';

/** The ids of the instances that lead from a screen into a component; none if the screen does not show it. */
function instancesInto({ components }: Project, screen: Screen, component: string): string[] {
  const path: Instance[] = [];
  for (let { elements } = screen; path.at(-1)?.component !== component;) {
    const next = elements.find(
      (each): each is Instance =>
        each.kind === 'instance' &&
        !path.includes(each) &&
        holdsComponent(components, each.component, component),
    );
    if (!next) return [];
    path.push(next);
    elements = withId(components, next.component)?.elements ?? [];
  }
  return path.map(({ id }) => id);
}

function openComponent(component: string, element: string): void {
  const { project } = studio();
  for (const screen of project.screens) {
    const opened = instancesInto(project, screen, component);
    if (opened.length)
      return goTo({ workspace: 'screens', screenId: screen.id, opened, selection: [element] });
  }
  notify('No screen shows that component.', { detail: 'Place it from the palette to edit it.' });
}

function goToSetting(key: string): void {
  const boot = key === 'boot' || key === 'macro' ? studio().project[key] : undefined;
  if (key === 'navigation') return goTo({ workspace: 'flow' });
  if (!boot) return goTo({ workspace: key === 'fallbackFonts' ? 'fonts' : 'texts' });
  if (boot.kind === 'screen') goTo({ workspace: 'screens', screenId: boot.id, selection: [] });
  else goTo({ workspace: 'sequences', sequenceId: boot.id });
}

function goToWorkspaceOf(site: Site): void {
  switch (site.kind) {
    case 'screen':
      return goTo({ workspace: 'screens', screenId: site.id, selection: [site.element] });
    case 'popup':
      return goTo({ workspace: 'screens', screenId: site.id, selection: [] });
    case 'component':
      return openComponent(site.id, site.element);
    case 'sequence':
      return goTo({ workspace: 'sequences', sequenceId: site.id });
    case 'rule':
      return goToProblem({ rule: site.id });
    case 'field':
      return goTo({ workspace: 'screens' });
    case 'input':
      return goTo({ workspace: 'flow' });
    case 'language':
      return goTo({ workspace: 'texts' });
    case 'setting':
      return goToSetting(site.id);
  }
}

/** Goes to where a use can be changed. Its workspace does the rest, through `revealed`. */
export function visit(site: Site): void {
  goToWorkspaceOf(site);
  useStudio.setState({ revealed: { site } });
}

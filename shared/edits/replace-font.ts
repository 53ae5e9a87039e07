import type { DisplayModule } from '../module-contract/display-module';
import type { Element } from '../project/elements';
import type { Project } from '../project/project';
import { redirected } from '../project/references';
import { replaceComponent } from './components';
import { restyled } from './restyle';

/** Every use of a font becomes one of another, in every language, and boxes follow as when one element's font changes. */
export function replaceFont(project: Project, module: DisplayModule, from: string, to: string): Project {
  if (from === to) return project;
  const replaced = redirected(project, { kind: 'font', id: from }, to);
  // Texts are measured in the old font and in the new, so each needs its swaps and its fallback.
  const both = {
    ...replaced,
    fallbackFonts: { ...project.fallbackFonts, ...replaced.fallbackFonts },
    languages: replaced.languages.map((language, at) => ({
      ...language,
      fonts: { ...project.languages[at]?.fonts, ...language.fonts },
    })),
  };

  const refit = (before: Element, after: Element): Element =>
    after === before ? after : restyled(both, module, [before, after]);

  function refitAll<Holder extends { elements: Element[] }>(holder: Holder, old: Holder | undefined): Holder {
    if (holder === old) return holder;
    return { ...holder, elements: holder.elements.map((each, at) => refit(old?.elements[at] ?? each, each)) };
  }

  const screens = replaced.screens.map((screen, at) => refitAll(screen, project.screens[at]));
  // One at a time, since a component's new box moves the instances of it that other components hold.
  return project.components.reduce<Project>(
    (result, old, at) => {
      const current = result.components[at];
      if (!current || replaced.components[at] === old) return result;
      return replaceComponent(result, refitAll(current, old));
    },
    { ...replaced, screens },
  );
}

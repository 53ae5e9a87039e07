import { elementName } from '../element-names';
import { languageLabel } from '../languages';
import type { Project } from '../project';
import type { Path } from './walk';

/** What holds a reference, as a user would name it. It is made of ids, so it can be found again after an edit. */
export type Site =
  | { kind: 'screen' | 'component'; id: string; element: string; row?: string }
  | { kind: 'sequence'; id: string; step: string }
  | { kind: 'popup' | 'rule' | 'field' | 'input' | 'language'; id: string }
  | { kind: 'setting'; id: string };

const SETTINGS: Partial<Record<string, string>> = {
  boot: 'What shows at power-up',
  macro: 'The macro that firmware starts',
  startLanguage: 'The language that the product starts in',
  navigation: 'The inputs that work settings lists',
  fallbackFonts: 'A fallback font',
};

export function siteAt(project: Project, [key, outer, part, inner, own, place]: Path): Site {
  const idAt = (items: readonly { id: string }[] | undefined, at: unknown): string =>
    items?.[Number(at)]?.id ?? '';
  if (key === 'screens' && part === 'popup') return { kind: 'popup', id: idAt(project.screens, outer) };
  if (key === 'screens' || key === 'components') {
    const element = project[key][Number(outer)]?.elements[Number(inner)];
    return {
      kind: key === 'screens' ? 'screen' : 'component',
      id: idAt(project[key], outer),
      element: element?.id ?? '',
      ...(element?.kind === 'settings' && own === 'entries' && { row: idAt(element.entries, place) }),
    };
  }
  if (key === 'sequences') {
    const step = idAt(project.sequences[Number(outer)]?.steps, inner);
    return { kind: 'sequence', id: idAt(project.sequences, outer), step };
  }
  if (key === 'rules') return { kind: 'rule', id: idAt(project.rules, outer) };
  if (key === 'fields') return { kind: 'field', id: idAt(project.fields, outer) };
  if (key === 'inputs') return { kind: 'input', id: idAt(project.inputs, outer) };
  if (key === 'languages') return { kind: 'language', id: project.languages[Number(outer)]?.code ?? '' };
  return { kind: 'setting', id: String(key) };
}

export function withId<Item extends { id: string }>(
  items: readonly Item[] | undefined,
  id: string | undefined,
): Item | undefined {
  return items?.find((item) => item.id === id);
}

/** "Clock on Home", "Rule 4 on Settings" or "Step 2 of Welcome". */
export function describeSite(project: Project, site: Site): string {
  switch (site.kind) {
    case 'screen':
    case 'component': {
      const holder = withId<Pick<Project['screens'][number], 'id' | 'name' | 'elements'>>(
        project[`${site.kind}s`],
        site.id,
      );
      const element = withId(holder?.elements, site.element);
      const where = `${site.kind === 'screen' ? 'on' : 'in the component'} ${holder?.name}`;
      const row = element?.kind === 'settings' && withId(element.entries, site.row);
      if (row) return `The row ${row.label} ${where}`;
      return `${element ? elementName(element) : 'An element'} ${where}`;
    }
    case 'sequence': {
      const { name, steps = [] } = withId(project.sequences, site.id) ?? {};
      return `Step ${steps.findIndex(({ id }) => id === site.step) + 1} of ${name}`;
    }
    case 'rule': {
      const at = project.rules.findIndex(({ id }) => id === site.id);
      return `Rule ${at + 1} on ${withId(project.screens, project.rules[at]?.screen)?.name ?? 'any screen'}`;
    }
    case 'popup':
      return `The pop-up ${withId(project.screens, site.id)?.name}`;
    case 'field':
      return `The field ${withId(project.fields, site.id)?.name}`;
    case 'input':
      return `The input ${withId(project.inputs, site.id)?.name}`;
    case 'language':
      return `The fonts of ${languageLabel(site.id)}`;
    case 'setting':
      return SETTINGS[site.id] ?? "The project's settings";
  }
}

import { isShadowed } from '../behaviour/shadows';
import { describeRule } from '../behaviour/wording';
import type { Element } from '../project/elements';
import type { Project } from '../project/project';
import { referencesIn, siteAt, usesOf, withId, type Site, type Thing } from '../project/references';

/** What deleting a thing does to one of its uses. */
export interface Consequence {
  site: Site;
  /** It is deleted or hidden, or loses words that were typed. */
  isLost: boolean;
  outcome: string;
}

const DELETED = { isLost: true, outcome: 'Deleted' };
const SHADOWED = { isLost: true, outcome: 'Never fires, since an earlier rule takes its place' };
const changed = (outcome: string): Omit<Consequence, 'site'> => ({ isLost: false, outcome });

/** What an element does once it has lost a thing and is still there. */
const WITHOUT: Partial<Record<Thing['kind'], string>> = {
  field: 'Keeps showing the sample',
  font: 'Takes the default font',
  pattern: 'Takes the checker pattern',
};

function elementAt(project: Project, site: Extract<Site, { element: string }>): Element | undefined {
  const holders: readonly { id: string; elements: Element[] }[] = project[`${site.kind}s`];
  return withId(withId(holders, site.id)?.elements, site.element);
}

function outcomeAt(
  site: Site,
  before: Project,
  after: Project,
  { kind }: Thing,
  replacement: string | undefined,
): Omit<Consequence, 'site'> {
  const swapped = replacement === undefined ? undefined : `Uses ${replacement}`;
  switch (site.kind) {
    case 'rule': {
      const rule = withId(after.rules, site.id);
      return rule ? changed(`Becomes “${describeRule(after, rule)}”`) : DELETED;
    }
    case 'sequence':
      return withId(withId(after.sequences, site.id)?.steps, site.step)
        ? changed(swapped ?? 'No longer gives the field a value')
        : DELETED;
    case 'screen':
    case 'component': {
      const [old, element] = [elementAt(before, site), elementAt(after, site)];
      if (!element) return kind === 'component' ? changed('Detached, and looks the same') : DELETED;
      if (element.kind === 'settings' && site.row !== undefined && kind !== 'language')
        return withId(element.entries, site.row) ? changed(swapped ?? 'Stays, without it') : DELETED;
      if (element.hidden && !old?.hidden) return { isLost: true, outcome: 'Hidden' };
      if (old?.visibleWhen && !element.visibleWhen) return changed('Loses its condition');
      if (old?.blinking?.when && !element.blinking?.when)
        return changed(element.blinking ? 'Always blinks' : 'No longer blinks');
      if (kind === 'language') return { isLost: true, outcome: 'Loses its translation' };
      const rebinds =
        old?.kind === 'instance' && element.kind === 'instance' && old.bindings !== element.bindings;
      return changed(
        swapped ?? (rebinds ? 'No longer swaps that field' : WITHOUT[kind]) ?? 'Shows as it did',
      );
    }
    case 'popup':
      return changed(
        withId(after.screens, site.id)?.popup?.while
          ? (swapped ?? 'Keeps its condition')
          : 'Loses its condition',
      );
    case 'field':
      if (kind === 'language') return { isLost: true, outcome: 'Loses its translation' };
      return changed(`Its sample becomes ${replacement ?? 'the first option'}`);
    case 'input':
    case 'language':
    case 'setting':
      return changed(swapped ?? 'Cleared');
  }
}

/** A rule that is handed to a replacement may come before the replacement's own. */
function newlyShadowed(before: Project, after: Project): string[] {
  const old = new Set(before.rules.filter((rule) => isShadowed(before, rule)).map(({ id }) => id));
  return after.rules.filter((rule) => isShadowed(after, rule) && !old.has(rule.id)).map(({ id }) => id);
}

/** `after` is the project without the thing, and `replacement` the name of what took its place. */
export function consequencesOf(
  before: Project,
  after: Project,
  thing: Thing,
  replacement?: string,
): Consequence[] {
  const emptied = before.sequences
    .filter(({ id }) => !withId(after.sequences, id))
    .map(({ id }): Thing => ({ kind: 'sequence', id }));
  const uses = usesOf(before, thing, ...emptied)
    .filter((site) => site.kind !== thing.kind || site.id !== thing.id)
    .map((site) => ({ site, ...outcomeAt(site, before, after, thing, replacement) }));
  const shadowed = newlyShadowed(before, after);
  return [
    ...uses.filter(({ site }) => site.kind !== 'rule' || !shadowed.includes(site.id)),
    ...shadowed.map((id): Consequence => ({ site: { kind: 'rule', id }, ...SHADOWED })),
  ];
}

/** What has lost a condition, an action or a value on some field, or is gone altogether. */
export function sitesCutBack(before: Project, after: Project): Site[] {
  const sitesIn = (project: Project): Site[] =>
    referencesIn(project)
      .filter(({ thing, byName }) => thing.kind === 'field' && !byName)
      .map(({ path }) => siteAt(project, path));
  const left = new Map<string, number>();
  for (const key of sitesIn(after).map((site) => JSON.stringify(site)))
    left.set(key, (left.get(key) ?? 0) + 1);
  return sitesIn(before).filter((site) => {
    const count = left.get(JSON.stringify(site)) ?? 0;
    left.set(JSON.stringify(site), count - 1);
    return count === 0;
  });
}

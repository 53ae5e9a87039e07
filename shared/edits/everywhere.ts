import type { Element } from '../project/elements';
import type { Project } from '../project/project';

/** The same array if `change` gives every item back, so that what is cached against it stays. */
export function mapKept<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  const changed = items.map(change);
  return changed.every((item, at) => item === items[at]) ? items : changed;
}

/** Those of the screens and of the components. */
export function everyElement({ screens, components }: Project): Element[] {
  return [...screens, ...components].flatMap(({ elements }) => elements);
}

export function mapElements(project: Project, change: (element: Element) => Element): Project {
  const within = <Holder extends { elements: Element[] }>(holder: Holder): Holder => {
    const elements = mapKept(holder.elements, change);
    return elements === holder.elements ? holder : { ...holder, elements };
  };
  return {
    ...project,
    screens: mapKept(project.screens, within),
    components: mapKept(project.components, within),
  };
}

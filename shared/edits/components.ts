import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { displaced, growthOf, pinned, withinLimits, withPin } from '../project/boxes';
import { holdsComponent, rebound, reboundCondition } from '../project/components';
import type { Condition } from '../project/conditions';
import { elementSchema, type Element, type Instance } from '../project/elements';
import { layoutOf, withLayout } from '../project/layouts';
import type { Component, Project, Screen } from '../project/project';
import { withId } from '../project/references';
import { textsOf, withTexts } from '../project/texts';
import { freshId, freshName } from '../project/values';
import { boundsOf, boxOf, type Point } from '../raster/rect';
import { copyElements, elementIds, pasteElements } from './clipboard';
import { mapElements } from './everywhere';
import { moved } from './geometry';
import { gatheringPlace, moveLayers, removeElements } from './layers';

export function instanceOf(project: Project, { id, name, width, height }: Component): Instance {
  return elementSchema.parse({
    kind: 'instance',
    id: elementIds(project)('instance'),
    name,
    component: id,
    x: 0,
    y: 0,
    width,
    height,
  }) as Instance;
}

const AXES = ['x', 'y'] as const;

/** An instance that follows the glass as its elements did: by the pin that they share, or else by stretching. */
function pinnedLike(instance: Instance, elements: readonly Element[]): Instance {
  return AXES.reduce((result, axis) => {
    const [first, ...others] = new Set(elements.map(({ pin }) => pin?.[axis]));
    return withPin(result, axis, others.length ? 'stretch' : first);
  }, instance);
}

/** Turns elements of a screen into a component, and leaves an instance of it in their place. */
export function makeComponent(
  project: Project,
  screen: Screen,
  ids: ReadonlySet<string>,
): { component: Component; screen: Screen; instance: Instance } | undefined {
  const { elements, groups } = copyElements(project, screen, ids);
  if (elements.some(({ kind }) => kind === 'settings'))
    throw new UserError('A settings list works only on a screen.', 'Leave it out of the selection.');
  const [bounds, place] = [boundsOf(elements), gatheringPlace(screen, ids)];
  if (!bounds || !place) return undefined;
  const { x, y, width, height } = withinLimits(bounds);
  const named = {
    id: freshId('component', project.components),
    name: freshName('Component', project.components),
  };
  const component = {
    ...named,
    width,
    height,
    groups,
    elements: elements.map((element) => moved(element, { x: -x, y: -y })),
  };
  const instance = pinnedLike({ ...instanceOf(project, component), x, y }, elements);
  const widened = moveLayers(
    { ...screen, elements: [...screen.elements, instance] },
    new Set([instance.id]),
    place,
  );
  return { component, instance, screen: removeElements(widened, ids) };
}

function checkContent({ components }: Project, { id, name, elements }: Component): void {
  if (elements.length > LIMITS.elementsPerScreen)
    throw new UserError(
      `A component holds at most ${LIMITS.elementsPerScreen} elements.`,
      'Split it in two.',
    );
  if (
    elements.some(
      (element) => element.kind === 'instance' && holdsComponent(components, element.component, id),
    )
  )
    throw new UserError(
      `That would put "${name}" inside itself.`,
      'Finish editing it first, or place another component.',
    );
}

/**
 * Stores a component, whose box then hugs its elements. Its instances follow the change of box, and take its name unless they have
 * their own, so no dot moves that was not edited.
 */
export function replaceComponent(project: Project, edited: Component): Project {
  checkContent(project, edited);
  const old = project.components.find(({ id }) => id === edited.id) ?? edited;
  const { x, y, width, height } = withinLimits(boundsOf(edited.elements) ?? { ...edited, x: 0, y: 0 });
  const component = {
    ...edited,
    width,
    height,
    elements: edited.elements.map((element) => moved(element, { x: -x, y: -y })),
  };
  const stored = {
    ...project,
    components: project.components.map((each) => (each === old ? component : each)),
  };
  const isSame = !x && !y && width === old.width && height === old.height && edited.name === old.name;
  const goneIds = old.elements
    .filter(({ id }) => !edited.elements.some((kept) => kept.id === id))
    .map(({ id }) => id);
  if (isSame && !goneIds.length) return stored;
  const followed = mapElements(stored, (element) => {
    if (element.kind !== 'instance' || element.component !== edited.id) return element;
    const overrides = Object.entries(element.overrides).filter(
      ([path]) => !goneIds.some((id) => `${path}/`.startsWith(`${id}/`)),
    );
    const name = element.name === old.name ? edited.name : element.name;
    const boxed = displaced(element, { x, y, ...growthOf(old, component) });
    return { ...boxed, name, overrides: Object.fromEntries(overrides) };
  });
  const around = followed.components.filter((each, at) => each !== stored.components[at]).map(({ id }) => id);
  return around.reduce(
    (result, id) => replaceComponent(result, result.components.find((each) => each.id === id) ?? edited),
    followed,
  );
}

/** One of a component's own elements as an instance shows it. */
function asShown(element: Element, instance: Instance, { fields }: Project): Element {
  const own = Object.entries(instance.overrides);
  const outer = {
    hidden: element.hidden || instance.hidden,
    ...(instance.visibleWhen && !element.visibleWhen && { visibleWhen: instance.visibleWhen }),
    ...(instance.blinking && { blinking: instance.blinking }),
  };
  if (element.kind !== 'instance') {
    const override = own.find(([path]) => path === element.id)?.[1];
    const bound = rebound(element, instance, fields);
    const worded =
      override && textsOf(element).length
        ? { ...withTexts(bound, override.texts), translations: override.translations }
        : bound;
    return { ...worded, ...outer };
  }
  const inner = own.flatMap(([path, override]) =>
    path.startsWith(`${element.id}/`) ? [[path.slice(element.id.length + 1), override]] : [],
  );
  const swap = (id: string): string => instance.bindings[id] ?? id;
  const swapTest = (condition: Condition): Condition => reboundCondition(condition, instance, fields);
  const bindings = Object.entries(element.bindings).map(([from, to]) => [from, swap(to)]);
  return {
    ...element,
    ...(element.visibleWhen && { visibleWhen: swapTest(element.visibleWhen) }),
    ...(element.blinking?.when && {
      blinking: { ...element.blinking, when: swapTest(element.blinking.when) },
    }),
    ...outer,
    bindings: { ...instance.bindings, ...Object.fromEntries(bindings) },
    overrides: { ...element.overrides, ...Object.fromEntries(inner) },
  };
}

/** One of a component's own elements where an instance puts it in each language, counted from the instance's top left. */
function asLaidOut(element: Element, instance: Instance, component: Component): Element {
  let result = pinned(element, growthOf(component, instance));
  for (const [code, layout] of Object.entries(instance.layouts ?? {})) {
    const box = { ...boxOf(instance), ...layout };
    const own = pinned(element, growthOf(component, box));
    const shown = { ...boxOf(own), ...layoutOf(own, code) };
    const place = { x: shown.x + box.x - instance.x, y: shown.y + box.y - instance.y };
    result = withLayout(result, code, { ...shown, ...place });
  }
  // Only in an instance that stretches does an element's own pin move it.
  return AXES.reduce((each, axis) => {
    const outer = instance.pin?.[axis];
    return withPin(each, axis, outer === 'stretch' ? (element.pin?.[axis] ?? 'start') : outer);
  }, result);
}

/** Puts copies of a component's elements in an instance's place. Instances among them stay instances. */
export function detach(
  project: Project,
  screen: Screen,
  instance: Instance,
  nextId = elementIds(project),
): { screen: Screen; ids: string[] } {
  const component = project.components.find(({ id }) => id === instance.component);
  const elements = component?.elements.map((element) => asLaidOut(element, instance, component)) ?? [];
  const groups = component?.groups ?? [];
  const twice = instance.visibleWhen && elements.find(({ visibleWhen }) => visibleWhen);
  if (twice) {
    throw new UserError(
      `"${instance.name}" shows under a condition, and so does one of its elements, which cannot have two.`,
      'Set its Visible to Always, then detach it.',
    );
  }
  const clip = {
    source: project,
    groups,
    elements: elements.map((element) => asShown(element, instance, project)),
  };
  const pasted = pasteElements(project, screen, clip, instance satisfies Point, nextId);
  const ids = pasted.elements.slice(screen.elements.length).map(({ id }) => id);
  const stacked = moveLayers(pasted, new Set(ids), {
    beside: instance.id,
    side: 'above',
    group: instance.group,
  });
  return { ids, screen: removeElements(stacked, new Set([instance.id])) };
}

/** A component's instances become instances of another. They keep the texts that they override, where it has those elements. */
export function withInstancesOf(project: Project, id: string, replacement: string): Project {
  const [old, other] = [withId(project.components, id), withId(project.components, replacement)];
  if (!old || !other) return project;
  return mapElements(project, (element) => {
    if (element.kind !== 'instance' || element.component !== id) return element;
    const overrides = Object.entries(element.overrides).filter(([path]) =>
      withId(other.elements, path.split('/')[0]),
    );
    return {
      ...element,
      component: other.id,
      name: element.name === old.name ? other.name : element.name,
      width: other.width,
      height: other.height,
      overrides: Object.fromEntries(overrides),
    };
  });
}

/** The screens look as they did. */
export function withInstancesDetached(project: Project, id: string): Project {
  const nextId = elementIds(project);
  const freed = <Holder extends Screen | Component>(holder: Holder): Holder => {
    const instances = holder.elements.filter(
      (element): element is Instance => element.kind === 'instance' && element.component === id,
    );
    const start: Screen = { brightness: 100, ...holder };
    const { elements, groups } = instances.reduce(
      (screen, instance) => detach(project, screen, instance, nextId).screen,
      start,
    );
    return instances.length ? { ...holder, elements, groups } : holder;
  };
  return {
    ...project,
    screens: project.screens.map(freed),
    components: project.components.map((each) => (each.id === id ? each : freed(each))),
  };
}

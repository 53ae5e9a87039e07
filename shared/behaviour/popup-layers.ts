// A pop-up's dots are lowered to an instance on every screen, which a hidden flag shows.
import { fieldSchema, type Field } from '../project/assets';
import type { Cover } from '../project/components';
import type { Condition } from '../project/conditions';
import { elementSchema, type Element } from '../project/elements';
import { languageCodes } from '../project/languages';
import { laidOut } from '../project/layouts';
import { popupsOf, type PopupScreen } from '../project/popups';
import type { Component, Project } from '../project/project';
import { union, type Rect } from '../raster/rect';

const ORIGIN = { x: 0, y: 0, width: 1, height: 1 };

/** The id of its flag, its component and their instance. No text can name it as a place, since it has a line break. */
export const popupKey = ({ id }: { id: string }): string => `\npop-up ${id}`;

export const isUp = (popup: { id: string }, is = true): Condition => ({ field: popupKey(popup), is });

/** The box around its elements, as one language lays them out. */
function popupBox({ languages }: Project, { elements }: PopupScreen, code?: string): Rect | undefined {
  const language = languages.find((each) => each.code === code);
  const boxes = elements.flatMap((element): Rect | [] =>
    element.hidden ? [] : language ? laidOut(element, language) : element,
  );
  const [first] = boxes;
  return first && boxes.reduce(union, union(first, first));
}

function backingOf(project: Project, popup: PopupScreen): Element[] {
  const box = popupBox(project, popup);
  if (!box || popup.popup.seeThrough) return [];
  const blank = elementSchema.parse({
    kind: 'rectangle',
    id: '\nbacking',
    ...ORIGIN,
    stroke: 0,
    blend: 'opaque',
  });
  const layouts = project.languages.map(({ code }) => [code, popupBox(project, popup, code) ?? box] as const);
  return [{ ...blank, ...box, layouts: Object.fromEntries(layouts) }];
}

export function withPopupLayers(project: Project): Project {
  const popups = popupsOf(project);
  if (!popups.length) return project;
  const flag = fieldSchema.parse({ id: 'flag', name: '', type: 'boolean', sample: false });
  const flags = popups.map((popup): Field => ({ ...flag, id: popupKey(popup), name: popupKey(popup) }));
  const components = popups.map((popup): Component => ({
    id: popupKey(popup),
    name: popup.name,
    width: ORIGIN.width,
    height: ORIGIN.height,
    groups: [],
    elements: [...backingOf(project, popup), ...popup.elements],
  }));
  const instance = elementSchema.parse({
    kind: 'instance',
    id: 'instance',
    component: 'component',
    ...ORIGIN,
  });
  const layers = popups.map((popup) => ({
    ...instance,
    id: popupKey(popup),
    component: popupKey(popup),
    visibleWhen: isUp(popup),
  }));
  const covers = popups.map((popup): Cover => ({
    instance: popupKey(popup),
    boxes: languageCodes(project).flatMap((code) => popupBox(project, popup, code) ?? []),
    isDown: isUp(popup, false),
  }));
  return {
    ...project,
    fields: [...project.fields, ...flags],
    components: [...project.components, ...components],
    screens: project.screens.map((screen) =>
      popups.some(({ id }) => id === screen.id)
        ? screen
        : { ...screen, elements: [...screen.elements, ...layers], covers },
    ),
  };
}

import { BUNDLED_FONTS } from '../fonts/bundled';
import { holdsComponent } from '../project/components';
import { sizeOfPicture } from '../project/frames';
import { languageCodes, languageLabel } from '../project/languages';
import type { Component, Project, Screen } from '../project/project';
import {
  redirected,
  THING_LISTS,
  withId,
  type ListedKind,
  type Named,
  type Thing,
} from '../project/references';
import { BUNDLED_PATTERNS } from '../raster/patterns';
import { withInstancesDetached, withInstancesOf } from './components';
import { mapElements, mapKept } from './everywhere';
import { canStandIn, withFieldFrozen, withFormatOf, withOptions } from './fields';
import { removeElements } from './layers';

/** The project's own things of the same kind, the thing itself included. */
function peersOf(project: Project, thing: Thing): readonly Named[] {
  if (thing.kind === 'language') return languageCodes(project).map((id) => ({ id, name: languageLabel(id) }));
  if (thing.kind !== 'option') return project[THING_LISTS[thing.kind]];
  const field = withId(project.fields, thing.field);
  return field?.type === 'choice' ? field.options : [];
}

export function nameOf(project: Project, thing: Thing): string {
  return withId(peersOf(project, thing), thing.id)?.name ?? thing.id;
}

/** What could take the thing's place wherever it is used. */
export function replacementsFor(project: Project, thing: Thing): Named[] {
  const others = peersOf(project, thing).filter(({ id }) => id !== thing.id);
  const { fields, inputs, components } = project;
  switch (thing.kind) {
    case 'font':
      return [...others, ...Array.from(BUNDLED_FONTS, ([id, { name }]) => ({ id, name }))];
    case 'pattern':
      return [...others, ...BUNDLED_PATTERNS];
    case 'field': {
      const field = withId(fields, thing.id);
      return fields.filter((other) => field && other !== field && canStandIn(other, field));
    }
    case 'input':
      return others.filter(({ id }) => withId(inputs, id)?.kind === withId(inputs, thing.id)?.kind);
    case 'component':
      return others.filter(({ id }) => !holdsComponent(components, id, thing.id));
    case 'option':
    case 'screen':
    case 'picture':
    case 'sequence':
    case 'event':
    case 'language':
      return others;
  }
}

/** Steps keep within the other's frames, and an image that had the picture's size takes the other's. */
function suitedToPicture(project: Project, id: string, replacement: string): Project {
  const [old, other] = [withId(project.pictures, id), withId(project.pictures, replacement)];
  if (!old || !other) return project;
  const [size, last] = [sizeOfPicture(old), other.frames.length - 1];
  const sequences = mapKept(project.sequences, (sequence) => ({
    ...sequence,
    steps: mapKept(sequence.steps, (step) =>
      step.show.kind === 'frame' && step.show.picture === id && step.show.frame > last
        ? { ...step, show: { ...step.show, frame: last } }
        : step,
    ),
  }));
  return mapElements({ ...project, sequences }, (element) => {
    if (element.kind !== 'image' || element.picture !== id) return element;
    const hugs = element.width === size.width && element.height === size.height;
    return { ...element, frame: Math.min(element.frame, last), ...(hugs && sizeOfPicture(other)) };
  });
}

/** What the users of a thing need besides another id, or none. */
function prepared(project: Project, kind: ListedKind, id: string, replacement: string | undefined): Project {
  if (kind === 'component')
    return replacement === undefined
      ? withInstancesDetached(project, id)
      : withInstancesOf(project, id, replacement);
  if (kind === 'picture' && replacement !== undefined) return suitedToPicture(project, id, replacement);
  const field = kind === 'field' && withId(project.fields, id);
  if (!field) return project;
  const other = withId(project.fields, replacement);
  return other ? withFormatOf(project, field, other) : withFieldFrozen(project, field);
}

/** A group or a sequence that has lost all that it held goes too. */
function tidied(before: Project, after: Project): Project {
  const regrouped = <Holder extends Screen | Component>(holder: Holder): Holder => {
    const rest = holder.groups.length ? removeElements(holder, new Set()) : holder;
    return rest.groups.length === holder.groups.length ? holder : rest;
  };
  const emptied = after.sequences.filter(
    ({ id, steps }) => !steps.length && withId(before.sequences, id)?.steps.length,
  );
  return emptied.reduce((project, { id }) => deleteThing(project, { kind: 'sequence', id }), {
    ...after,
    screens: mapKept(after.screens, regrouped),
    components: mapKept(after.components, regrouped),
  });
}

/**
 * Takes a thing out, and points its uses at `replacement`. Without one, nothing comes to mean something else: a rule that
 * tests the thing goes, as does an action or a step that names it. The last screen or option, and the source language, stay.
 */
export function deleteThing(project: Project, thing: Thing, replacement?: string): Project {
  const stays = ({ id }: { id: string }): boolean => id !== thing.id;
  if (thing.kind === 'option') {
    const field = withId(project.fields, thing.field);
    return field?.type === 'choice' && field.options.length > 1
      ? withOptions(project, field, field.options.filter(stays), replacement)
      : project;
  }
  if (thing.kind === 'language') {
    if (thing.id === project.sourceLanguage) return project;
    const languages = project.languages.filter(({ code }) => code !== thing.id);
    return redirected({ ...project, languages }, thing, replacement);
  }
  if (thing.kind === 'screen' && project.screens.length < 2) return project;
  const list = THING_LISTS[thing.kind];
  const unused = redirected(prepared(project, thing.kind, thing.id, replacement), thing, replacement);
  return tidied(project, { ...unused, [list]: unused[list].filter(stays) });
}

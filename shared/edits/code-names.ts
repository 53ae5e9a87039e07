import { codeNamesOf, type NamedKind } from '../project/code-names';
import type { Project } from '../project/project';
import { codeName } from '../project/values';

/** Something that exported code has a name for. */
export interface CodeNamed {
  /** "Screen", "Option of mode" and so on. Names differ within one kind. */
  kind: string;
  thing: { name: string; codeName?: string };
  /** Its name in code as things stand. */
  present: string;
}

/** With a draft, the things are the draft's own, and can be changed. */
export function codeNamed(project: Project): CodeNamed[] {
  const names = codeNamesOf(project);
  const listed = (kind: NamedKind, things: readonly (CodeNamed['thing'] & { id: string })[]): CodeNamed[] =>
    things.map((thing) => ({
      kind: kind.charAt(0).toUpperCase() + kind.slice(1),
      thing,
      present: names.of(kind, thing.id),
    }));
  const options = project.fields.flatMap((field) =>
    field.type === 'choice'
      ? field.options.map((thing) => ({
          kind: `Option of ${field.name}`,
          thing,
          present: names.option(field.id, thing.id),
        }))
      : [],
  );
  return [
    { kind: 'Project', thing: project, present: names.project },
    ...listed('screen', project.screens),
    ...listed('sequence', project.sequences),
    ...listed('field', project.fields),
    ...options,
    ...listed('input', project.inputs),
    ...listed('event', project.events),
  ];
}

/** Changes a draft, so that renaming a thing no longer changes the firmware's name for it. */
export function keepCodeNames(draft: Project): void {
  for (const { thing, present } of codeNamed(draft))
    if (codeName.safeParse(present).success) thing.codeName = present;
}

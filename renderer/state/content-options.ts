import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import type { Content, Project } from '@shared/project/project';

/** A project's screens and sequences as the options of a `Select`, whose values are `kind:id`. */
export function contentOptions({
  screens,
  sequences,
}: Project): { value: string; label: string; content: Content }[] {
  const options = (kind: Content['kind'], items: readonly { id: string; name: string }[], suffix: string) =>
    items.map(({ id, name }) => ({ value: `${kind}:${id}`, label: name + suffix, content: { kind, id } }));
  return [...options('screen', screens, ''), ...options('sequence', sequences, ' (sequence)')];
}

/** The project's fonts and then the bundled ones, by id. */
export function fontOptions({ fonts }: Pick<Project, 'fonts'>): { value: string; label: string }[] {
  return [
    ...fonts.map(({ id, name }) => ({ value: id, label: name })),
    ...[...BUNDLED_FONTS].map(([value, { name }]) => ({ value, label: name })),
  ];
}

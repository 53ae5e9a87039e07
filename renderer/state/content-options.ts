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

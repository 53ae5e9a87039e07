import type { Option } from '../ui/inputs';

export function optionsOf(items: readonly { id: string; name: string }[]): Option<string>[] {
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

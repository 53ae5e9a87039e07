import type { Field } from '../project/assets';
import type { PlacedElement } from '../project/elements';
import { splitPlaces } from '../project/fields';
import { abilitiesOf, canBind, FIELD_KEYS, kindName } from '../project/kinds';
import type { Problem } from '../project/problem';
import { textsWithPlaces } from '../project/texts';

const decimalsOf = (field: Field): number => (field.type === 'number' && !field.format ? field.decimals : 0);

/** Where an element has a field of a type that it cannot show. Each fault is a message from its verb on. */
export function* bindingFaults(
  element: PlacedElement,
  fields: readonly Field[],
): Generator<readonly [Problem['severity'], string]> {
  const [own, ...ends] = FIELD_KEYS.map((key) => fields.find(({ id }) => id === Reflect.get(element, key)));
  const wanted = abilitiesOf(element).bindsTo?.[0] ?? 'number';
  for (const field of [own, ...ends]) {
    if (field && !canBind(element, field))
      yield ['error', `is bound to a ${field.type} field. Choose a ${wanted} field.`];
    else if (field && own && decimalsOf(field) !== decimalsOf(own))
      yield [
        'warning',
        `takes its range from "${field.name}", whose decimals differ from those of "${own.name}". Give both the same.`,
      ];
  }
  if (element.kind === 'sevenSegment' && own?.type === 'number' && own.format)
    yield [
      'warning',
      `shows "${own.name}" as a plain count. Put {${own.name}} in a text to show it as a ${own.format}.`,
    ];
  if (wanted !== 'number' && !Reflect.get(element, 'field'))
    yield ['warning', `has no field, so firmware cannot change it. Choose a ${wanted} field.`];
  for (const part of new Set(textsWithPlaces(element).flatMap((text) => splitPlaces(text, fields)))) {
    if (typeof part === 'string' || (part.type !== 'series' && part.type !== 'picture')) continue;
    const kind = kindName(part.type === 'series' ? 'spectrum' : 'fieldPicture');
    yield [
      'warning',
      `shows nothing for {${part.name}}, since a text cannot show a ${part.type}. Use a ${kind} element.`,
    ];
  }
}

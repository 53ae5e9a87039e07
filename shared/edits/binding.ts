import { LIMITS } from '../base/limits';
import { fieldSchema, type Field } from '../project/assets';
import { withinLimits } from '../project/boxes';
import { elementName } from '../project/element-names';
import type { Element } from '../project/elements';
import { fieldValue } from '../project/fields';
import { abilitiesOf, canBind } from '../project/kinds';
import type { Project } from '../project/project';
import { fieldsUsedBy, translationsOf } from '../project/texts';
import { freshId, freshName } from '../project/values';
import { clamp } from '../raster/rect';
import { everyElement } from './everywhere';
import { newField, replaceField, testCard } from './fields';

const MOST_DIGITS = 10;

function digitsFor(field: Field): number {
  if (field.type !== 'number') return 1;
  const length = (units = 0): number =>
    Math.max(String(Math.abs(units)).length, field.decimals + 1) + (units < 0 ? 1 : 0);
  return Math.min(MOST_DIGITS, Math.max(...[field.sample, field.min, field.max].map(length)));
}

/** An element that follows a field. A seven-segment gains the digits that the field needs. */
export function boundTo(element: Element, field: Field): Element {
  if (!canBind(element, field)) return element;
  if (element.kind === 'fieldPicture' && field.type === 'picture') {
    const size = { width: field.width * element.scale, height: field.height * element.scale };
    return { ...element, ...withinLimits({ ...element, ...size }), field: field.id };
  }
  if (element.kind === 'image' || element.kind === 'spectrum') return { ...element, field: field.id };
  if (element.kind === 'icon') {
    const icons = field.type === 'boolean' ? [null, element.icon] : element.icons;
    return { ...element, field: field.id, icons: element.icons ?? icons };
  }
  if (element.kind === 'menu' && field.type === 'list')
    return { ...element, field: field.id, layout: 'column' };
  if (!('value' in element)) return element;
  const bound = { ...element, field: field.id, followField: true };
  if (bound.kind !== 'sevenSegment' || bound.digits >= digitsFor(field)) return bound;
  const digits = digitsFor(field);
  return {
    ...bound,
    ...withinLimits({ ...bound, width: Math.ceil((bound.width * digits) / bound.digits) }),
    digits,
  };
}

/** A number that nothing uses yet, and that would pick none of the element's items or frames, is made to fit them. */
export function suitedTo(project: Project, element: Element, field: Field): Project {
  const choices = abilitiesOf(element).choices?.(element, project);
  const isFree = everyElement(project).every((other) => !fieldsUsedBy(other, [field]).length);
  const value = Number(fieldValue(field));
  if (!choices || !isFree || field.type !== 'number' || (value >= 0 && value < choices.count)) return project;
  return replaceField(project, {
    ...field,
    decimals: 0,
    sample: Math.min(choices.chosen, choices.count - 1),
    min: 0,
    max: choices.count - 1,
  });
}

/** A new field under which the element looks as it does. */
export function fieldFor(project: Project, element: Element): Field {
  const name = freshName(
    elementName(element)
      .replace(/[{}\n]/g, '')
      .toLowerCase() || 'value',
    project.fields,
  );
  const named = { id: freshId('field', project.fields), name };
  if (element.kind === 'spectrum') return newField(project, 'series');
  if (element.kind === 'fieldPicture') {
    const side = (dots: number, most: number): number => clamp(Math.floor(dots / element.scale), 1, most);
    const size = {
      width: side(element.width, LIMITS.pictureField.width),
      height: side(element.height, LIMITS.pictureField.height),
    };
    return fieldSchema.parse({ ...newField(project, 'picture'), ...size, sample: testCard(size) });
  }
  if (element.kind === 'icon') return fieldSchema.parse({ ...named, type: 'boolean' });
  if ('items' in element && !element.items.some((item) => item.includes('{'))) {
    const translated = project.languages.map(
      ({ code }) => [code, translationsOf(element.items, element.translations, code)] as const,
    );
    const options: { id: string; name: string }[] = [];
    for (const [at, label] of element.items.entries()) {
      const own = translated.flatMap(([code, list]) => (list[at] ? [[code, [list[at]]]] : []));
      const translations = own.length ? Object.fromEntries(own) : undefined;
      options.push(
        Object.assign(
          { id: `option-${at + 1}`, name: freshName(label || 'Option', options) },
          { label, translations },
        ),
      );
    }
    return fieldSchema.parse({
      ...named,
      type: 'choice',
      options,
      sample: (options[element.value] ?? options[0])?.id,
    });
  }
  const choices = abilitiesOf(element).choices?.(element, project);
  const number = choices
    ? { sample: choices.chosen, min: 0, max: choices.count - 1 }
    : {
        sample: 'value' in element ? element.value : 0,
        ...('max' in element && { min: element.min, max: element.max }),
        ...(element.kind === 'sevenSegment' && { decimals: element.decimals }),
      };
  return fieldSchema.parse({ ...named, type: 'number', ...number });
}

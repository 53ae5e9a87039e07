import type { Field } from '../project/assets';
import type { Element } from '../project/elements';
import { splitPlaces } from '../project/fields';
import type { Project } from '../project/project';
import { codePointsOf, isControl } from './characters';

/** What a field is known to show. Firmware may send a text field more. */
function charactersOfField(field: Field, project: Project): string {
  if (field.type === 'boolean') return field.whenTrue + field.whenFalse;
  if (field.type === 'number') return `0123456789-${field.decimals ? '.' : ''}${field.plusSign ? '+' : ''}`;
  const stepValues = project.sequences
    .flatMap((sequence) => sequence.steps)
    .map(({ show }) => (show.kind === 'screen' ? show.values[field.id] : undefined));
  return field.sample + field.characters + stepValues.join('');
}

function textOf(element: Element): string {
  if (element.kind === 'menu') return element.items.join('');
  if (element.kind === 'ticker' && element.content !== 'text') return '';
  return 'text' in element ? element.text : '';
}

/** The elements set in a font, or in any font. */
export function elementsUsing(project: Project, fontId?: string): Element[] {
  return project.screens
    .flatMap((screen) => screen.elements)
    .filter((element) => 'font' in element && (fontId === undefined || element.font === fontId));
}

/** The code points that the screens show in a font, or in any font, in order of first use. */
export function charactersUsed(project: Project, fontId?: string): number[] {
  const shown = elementsUsing(project, fontId)
    .filter((element) => !element.hidden)
    .flatMap((element) => splitPlaces(textOf(element), project.fields))
    .map((part) => (typeof part === 'string' ? part : charactersOfField(part, project)));
  return [...new Set(codePointsOf(shown.join('')))].filter((code) => !isControl(code));
}

import { getIcon } from '../raster/icons';
import type { Element } from './elements';
import { kindName } from './kinds';

const LONGEST_EXCERPT = 32;

export function excerptOf(text: string): string {
  return [...text.replace(/\s+/g, ' ').trim()].slice(0, LONGEST_EXCERPT).join('');
}

/** What an element is called: its name, or else its icon's name or the start of its text, or else its kind. */
export function elementName(element: Element): string {
  if (element.kind === 'icon') return element.name || (getIcon(element.icon)?.name ?? kindName('icon'));
  const text = element.kind === 'text' || element.kind === 'moduleText' ? element.text : '';
  return element.name || excerptOf(text) || kindName(element.kind);
}

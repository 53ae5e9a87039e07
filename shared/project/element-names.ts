import { getIcon } from '../raster/icons';
import type { Element, ElementKind } from './elements';

export const KIND_NAMES: Readonly<Record<ElementKind, string>> = {
  text: 'Text',
  line: 'Line',
  polyline: 'Polyline',
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  dots: 'Freehand',
  image: 'Picture',
  icon: 'Icon',
  pattern: 'Pattern fill',
  progress: 'Progress bar',
  meter: 'Level meter',
  sevenSegment: 'Seven-segment',
  menu: 'Menu',
  trend: 'Trend graph',
  qr: 'QR code',
  instance: 'Component',
  moduleText: 'Module text',
  textBox: 'Text box',
  pictureBox: 'Picture box',
  ticker: 'Ticker',
  blink: 'Blink',
  clock: 'Clock',
  window: 'Window',
  patternWindow: 'Pattern window',
  characterScreen: 'Text-mode screen',
};

const LONGEST_EXCERPT = 32;

/** What an element is called: its name, or else its icon's name or the start of its text, or else its kind. */
export function elementName(element: Element): string {
  if (element.kind === 'icon') return element.name || (getIcon(element.icon)?.name ?? KIND_NAMES.icon);
  const text = element.kind === 'text' || element.kind === 'moduleText' ? element.text : '';
  const excerpt = [...text.replace(/\s+/g, ' ').trim()].slice(0, LONGEST_EXCERPT).join('');
  return element.name || excerpt || KIND_NAMES[element.kind];
}

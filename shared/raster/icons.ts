import { Bitmap } from './bitmap';
import { ICON_SHEETS } from './icon-sheets';

export interface Icon {
  id: string;
  name: string;
  /** What else people call it. */
  keywords: string;
  dots: Bitmap;
}

export const ICONS: readonly Icon[] = ICON_SHEETS.flatMap(({ icons, sheet }) => {
  const lines = sheet
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/));
  return Object.entries(icons).map(([id, keywords], column) => {
    const cell = Bitmap.fromRows(lines.map((line) => line[column] ?? ''));
    const name = id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
    return { id, name, keywords, dots: cell.crop(cell.inkBounds() ?? cell.bounds) };
  });
});

const byId = new Map(ICONS.map((icon) => [icon.id, icon]));

export function getIcon(id: string): Icon | undefined {
  return byId.get(id);
}

/** The icons whose name or keywords hold every word of `query`. */
export function searchIcons(query: string): Icon[] {
  const words = query.toLowerCase().split(/\s+/);
  return ICONS.filter(({ id, keywords }) => words.every((word) => `${id} ${keywords}`.includes(word)));
}

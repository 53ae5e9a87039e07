import { createProject } from '@shared/project/project';

export const TITLE = 'The Quick Brown Fox Jumps Over The Lazy Dog (Live)';

export const scrollingLine = (more = {}) => ({
  ...{ id: 'title', name: 'Title', kind: 'text', text: '{title}', overflow: 'scroll' },
  ...{ x: 0, y: 0, width: 100, height: 7, ...more },
});

/** A screen of these elements, and another. */
export function playerOf(module: string, elements: object[], more = {}) {
  return createProject(module, {
    name: 'Player',
    fields: [
      { id: 'title', name: 'title', type: 'text', sample: TITLE, maxLength: 60 },
      { id: 'volume', name: 'volume', type: 'number', sample: 10 },
    ],
    screens: [
      { id: 'playing', name: 'playing', elements },
      {
        id: 'other',
        name: 'other',
        elements: [{ id: 'word', kind: 'text', text: 'Other', x: 0, y: 8, width: 40, height: 7 }],
      },
    ],
    ...more,
  } as Parameters<typeof createProject>[1]);
}

export const volumeAt = (y: number) => ({
  id: 'volume',
  kind: 'text',
  text: '{volume}',
  x: 0,
  y,
  width: 18,
  height: 7,
});

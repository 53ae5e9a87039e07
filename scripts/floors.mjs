// The floors of docs/contributing/architecture.md, which lint keeps imports running down.
import { posix } from 'node:path';

/**
 * The folders of each building, top floor first. Folders on one floor do not import each other.
 * `.` is the building's own files, and `*` every folder that is not named.
 * @type {Record<string, string[]>}
 */
export const FLOORS = {
  shared: [
    'api',
    'export devices streams pictures edits texts',
    'modules',
    'compile',
    'render',
    'behaviour',
    'fonts emulate',
    'module-contract',
    'project protocol',
    'raster',
    'base',
  ],
  'shared/modules': ['.', '*', 'noritake'],
  main: ['electron cli', 'web host', 'services'],
  renderer: [
    '.',
    'shell',
    'screens fonts pictures sequences texts flow device export review manual',
    'dot-editor picture-import placing prototype uses',
    'state',
    'ui',
  ],
};

/**
 * The room of a building that a path lies in, if it is in that building.
 * @param {string} building
 * @param {string} path
 */
function roomOf(building, path) {
  if (!path.startsWith(`${building}/`)) return undefined;
  const [name = '', ...rest] = path.slice(building.length + 1).split('/');
  return rest.length ? name : '.';
}

/**
 * Why the file `from` may not import the file `to`, if it may not. Both are paths from the project's root.
 * @param {string} from
 * @param {string} to
 */
export function importFault(from, to) {
  for (const [building, floors] of Object.entries(FLOORS)) {
    const [own, other] = [roomOf(building, from), roomOf(building, to)];
    if (own === undefined || other === undefined || own === other) continue;
    const [ownFloor = -1, otherFloor = -1] = [own, other].map((room) => {
      const named = floors.findIndex((floor) => floor.split(' ').includes(room));
      return named < 0 ? floors.indexOf('*') : named;
    });
    const [ownName, otherName] = [own, other].map((room) => posix.join(building, room));
    if (ownFloor < 0 || otherFloor < 0)
      return `${ownFloor < 0 ? ownName : otherName} has no floor. Give it one in scripts/floors.mjs.`;
    if (otherFloor <= ownFloor)
      return `${ownName} imports only from lower floors, and ${otherName} is not one.`;
  }
  const family = roomOf('shared/modules', to);
  return family && family !== '.' && !from.startsWith('shared/modules/')
    ? 'Reach modules through the registry and their profiles.'
    : undefined;
}

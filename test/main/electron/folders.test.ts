import { expect, it } from 'vitest';
import { startFolder, withVisit } from '@main/electron/folders';

const folders = { project: '/oven', import: '/logos', export: '/firmware' };

it('starts where the last dialog of the kind ended, or beside the project if that is gone', () => {
  expect(startFolder(folders, 'export', () => true)).toBe('/firmware');
  expect(startFolder(folders, 'export', (folder) => folder !== '/firmware')).toBe('/oven');
  expect(startFolder({ import: '/logos' }, 'project', () => true)).toBe('/logos');
  expect(startFolder(folders, 'import', () => false)).toBeUndefined();
});

it("keeps one project's exports out of another's folder", () => {
  expect(startFolder(withVisit(folders, 'project', '/oven'), 'export', () => true)).toBe('/firmware');
  expect(startFolder(withVisit(folders, 'project', '/till'), 'export', () => true)).toBe('/till');
});

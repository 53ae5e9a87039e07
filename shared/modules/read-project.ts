import { withEarlierSlots } from '../fonts/slot-records';
import type { Element } from '../project/elements';
import { parseProject } from '../project/file';
import { unpackParts, type PackedProject } from '../project/packed';
import { FORMAT_VERSION, type Project } from '../project/project';
import { getListing, moduleOf } from './registry';

/** The part of a migration that needs to know the module. */
function migratedForModule(project: Project, version: unknown): Project {
  if (typeof version !== 'number' || version >= FORMAT_VERSION) return project;
  const { fromFormat2 } = getListing(project.module).family;
  const asShown = <Holder extends { elements: Element[] }>(holders: Holder[]): Holder[] =>
    fromFormat2
      ? holders.map((holder) => ({ ...holder, elements: holder.elements.map(fromFormat2) }))
      : holders;
  const shown = { ...project, screens: asShown(project.screens), components: asShown(project.components) };
  return project.fonts.some(({ download }) => download)
    ? withEarlierSlots(shown, moduleOf(project).profile)
    : shown;
}

/**
 * Reads a project file, and refuses one for a module that Glowdot does not know. `onMend` is told, in words for the user,
 * of each thing that had to be mended.
 */
export function readProject(bytes: Uint8Array, fileName: string, onMend?: (note: string) => void): Project {
  const { project, version, mends } = parseProject(bytes, fileName, (text) => getListing(text).model.id);
  for (const note of mends) onMend?.(note);
  return migratedForModule(project, version);
}

export function unpackProject(packed: PackedProject): Project {
  const { project, version } = unpackParts(packed);
  return migratedForModule(project, version);
}

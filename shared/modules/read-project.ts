import { withEarlierSlots } from '../fonts/slot-records';
import { parseProject } from '../project/file';
import { unpackParts, type PackedProject } from '../project/packed';
import { FORMAT_VERSION, type Project } from '../project/project';
import { getListing, moduleOf } from './registry';

/** The part of a migration that needs to know the module. */
function withSlotsMigrated(project: Project, version: unknown): Project {
  const isEarlier = typeof version === 'number' && version < FORMAT_VERSION;
  return isEarlier && project.fonts.some(({ download }) => download)
    ? withEarlierSlots(project, moduleOf(project).profile)
    : project;
}

/**
 * Reads a project file, and refuses one for a module that Glowdot does not know. `onMend` is told, in words for the user,
 * of each thing that had to be mended.
 */
export function readProject(bytes: Uint8Array, fileName: string, onMend?: (note: string) => void): Project {
  const { project, version, mends } = parseProject(bytes, fileName, (text) => getListing(text).model.id);
  for (const note of mends) onMend?.(note);
  return withSlotsMigrated(project, version);
}

export function unpackProject(packed: PackedProject): Project {
  const { project, version } = unpackParts(packed);
  return withSlotsMigrated(project, version);
}

import { parseProject } from '../project/file';
import type { Project } from '../project/project';
import { getListing } from './registry';

/** Reads a project file, and refuses one for a module that Glowdot does not know. */
export function readProject(bytes: Uint8Array, fileName: string): Project {
  return parseProject(bytes, fileName, (text) => getListing(text).model.id);
}

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { OpenedProject, ProjectFile } from '@shared/api/files';
import { LIMITS } from '@shared/base/limits';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import type { Project } from '@shared/project/project';
import { readUserFile, writeUserFile } from './disk';

const stampOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export async function openProject(path: string): Promise<OpenedProject> {
  const bytes = await readUserFile(path, LIMITS.projectBytes);
  const mends: string[] = [];
  const project = readProject(bytes, path, (note) => mends.push(note));
  return { project, file: { path, stamp: stampOf(bytes) }, ...(mends.length > 0 && { mends }) };
}

export async function saveProject(path: string, project: Project): Promise<ProjectFile> {
  const bytes = serializeProject(project);
  await writeUserFile(path, bytes);
  return { path, stamp: stampOf(bytes) };
}

/** A file that is gone has not changed: saving it again loses nothing. */
export async function changedOnDisk({ path, stamp }: ProjectFile): Promise<boolean> {
  return existsSync(path) && stampOf(await readUserFile(path, LIMITS.projectBytes)) !== stamp;
}

/** A damaged project, or one from a newer Glowdot, may hold work that only its owner can rescue. */
export async function holdsUnreadableWork(path: string): Promise<boolean> {
  if (!existsSync(path)) return false;
  const bytes = await readUserFile(path, LIMITS.projectBytes);
  try {
    if (bytes.length) readProject(bytes, path);
    return false;
  } catch {
    return true;
  }
}

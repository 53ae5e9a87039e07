import { z } from 'zod';
import { type NamedBytes } from '../base/bytes';
import type { Failure } from '../base/errors';
import { LIMITS } from '../base/limits';
import { projectSchema, type Project } from '../project/project';
import { answers, namedBytes, nothing } from './call';

/** A project's file, with a stamp that changes whenever its contents do. */
const projectFile = z.strictObject({ path: z.string().max(4096), stamp: z.string().max(128) });
export type ProjectFile = z.infer<typeof projectFile>;

export interface OpenedProject {
  project: Project;
  file: ProjectFile;
  /** What had to be mended in it, which the file has yet to get. */
  mends?: string[];
}

export type SaveOutcome =
  /** `name` is what an untitled project has taken from its new file. */
  | { status: 'saved'; file: ProjectFile; name?: string }
  | { status: 'downloaded' | 'cancelled' | 'changed-on-disk' | 'unreadable-on-disk' };

export const fileCalls = {
  'project.recent': answers<string[]>().to(nothing),
  'project.examples': answers<Project[]>().to(nothing),
  /** Without a path, the user is asked for one. A path must be one that the user has named before. */
  'project.open': answers<OpenedProject | undefined>().to(z.strictObject({ path: z.string().optional() })),
  /** Without a file, the user is asked where. `overwrite` goes ahead although the file changed on disk. */
  'project.save': answers<SaveOutcome>().to(
    z.strictObject({
      project: projectSchema,
      file: projectFile.optional(),
      overwrite: z.boolean().default(false),
    }),
  ),
  'project.changed': answers<boolean>().to(projectFile),
  /** Asks for a file in the system's dialog, which the web shell lacks, and reads it. */
  'files.pick': answers<NamedBytes | undefined>().to(
    z.strictObject({
      extensions: z.array(z.string().regex(/^\w+$/)).max(64),
      limit: z.int().min(1).max(LIMITS.projectBytes),
    }),
  ),
  /** Hands files to the user, and answers where they went, or nothing if the user cancelled. */
  'files.deliver': answers<string | undefined>().to(z.strictObject({ files: z.array(namedBytes).min(1) })),
};

export interface FileEvents {
  /** The system asks for a project to be opened, as on a double click. */
  'project.requested': { path: string };
  'files.download': NamedBytes;
  /** A fault in main outside any call. */
  'main.failed': Failure;
}

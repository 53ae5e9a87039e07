// Where file dialogs start. From Electron 43 they start in Downloads unless they are told.
import { z } from 'zod';

const purposeSchema = z.enum(['project', 'import', 'export']);
export const foldersSchema = z.partialRecord(purposeSchema, z.string());

export type Purpose = z.infer<typeof purposeSchema>;
type Folders = z.infer<typeof foldersSchema>;

/** A project in another folder starts afresh, so that its exports do not land among another's. */
export function withVisit(folders: Folders, purpose: Purpose, folder: string): Folders {
  const movedOn = purpose === 'project' && folders.project !== undefined && folders.project !== folder;
  return { ...(movedOn ? { import: folders.import } : folders), [purpose]: folder };
}

/** The folder last used for this purpose, or failing that for another. */
export function startFolder(
  folders: Folders,
  purpose: Purpose,
  exists: (folder: string) => boolean,
): string | undefined {
  return [purpose, ...purposeSchema.options]
    .map((each) => folders[each])
    .find((folder) => folder && exists(folder));
}

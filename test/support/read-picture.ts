import { projectFromPicture, type PictureOptions } from '@main/services/pictures/picture-project';

/** A 112x16 panel. */
export const MODULE = 'gu112x16g-7002';

export const projectOf = (bytes: Uint8Array, options?: PictureOptions) =>
  projectFromPicture({ name: 'art.dat', bytes }, MODULE, options);

export const framesOf = async (bytes: Uint8Array, options?: PictureOptions) =>
  (await projectOf(bytes, options)).pictures[0]!.frames.map(({ rows }) => rows);

export const rowsOf = async (bytes: Uint8Array, options?: PictureOptions) =>
  (await framesOf(bytes, options))[0]!;

export async function notesOf(bytes: Uint8Array) {
  const notes: string[] = [];
  await projectOf(bytes, { onNote: (note) => notes.push(note.text) });
  return notes.join('\n');
}

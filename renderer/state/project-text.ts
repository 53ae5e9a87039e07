import type { PackedProject } from '@shared/project/packed';
import type { Project } from '@shared/project/project';
import { jsonPieces } from '../ui/json-pieces';

/** Of the last project only: the undo history would otherwise keep the text of every state of a font. */
let writtenAssets = new Map<object, Promise<string[]>>();

/** The project's JSON in parts. A font or a picture that has not changed gives the very same part again. */
export async function projectParts({ fonts, pictures, ...rest }: Project): Promise<string[][]> {
  const written = new Map(
    [...fonts, ...pictures].map((asset) => [asset, writtenAssets.get(asset) ?? jsonPieces(asset)]),
  );
  writtenAssets = written;
  const assets = await Promise.all(written.values());
  const list = (parts: string[][]): string[][] => parts.flatMap((part, at) => (at ? [[','], part] : [part]));
  const [first = '', ...others] = await jsonPieces(rest);
  return [
    ['{"fonts":['],
    ...list(assets.slice(0, fonts.length)),
    ['],"pictures":['],
    ...list(assets.slice(fonts.length)),
    ['],', first.slice(1), ...others],
  ];
}

export async function packProject(project: Project): Promise<PackedProject> {
  const { name, module, connection } = project;
  return { name, module, connection, json: (await projectParts(project)).flat() };
}

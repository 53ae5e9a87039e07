import type { Project } from '../project/project';

type AssetKey = 'fonts' | 'pictures';

/** A project whose assets may be JSON text: one string crosses between threads far faster than its thousands of rows. */
export type PackedProject = Omit<Project, AssetKey> & {
  [Key in AssetKey]: Project[Key] | string;
};

const texts = new WeakMap<object, string>();

function textOf(assets: object): string {
  const text = texts.get(assets) ?? JSON.stringify(assets);
  texts.set(assets, text);
  return text;
}

export function packProject(project: Project): PackedProject {
  return { ...project, fonts: textOf(project.fonts), pictures: textOf(project.pictures) };
}

/** A top-level value of a packed project, still unchecked. */
export function unpackedPart(project: Partial<PackedProject>, key: keyof Project): unknown {
  const part = project[key];
  return typeof part === 'string' && (key === 'fonts' || key === 'pictures') ? JSON.parse(part) : part;
}

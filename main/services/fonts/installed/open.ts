import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { listSome } from '@shared/fonts/characters';
import { readUserFile } from '../../files/disk';
import { openFont, type OpenFont } from '../open-font';
import { findInstalled, nameKey, type InstalledFont } from './installed';

export async function openInstalled(fonts: readonly InstalledFont[], name: string): Promise<OpenFont> {
  const font = findInstalled(fonts, name);
  if (font)
    return openFont({ name: font.name, bytes: await readUserFile(font.path, LIMITS.fontBytes) }, font.member);
  const near = fonts.filter((each) => nameKey(each.name).includes(nameKey(name).slice(0, 5)));
  throw new UserError(
    `No font called "${name}" is installed.`,
    near.length ? `These are: ${listSome(near, (each) => each.name)}.` : 'Check the name, or use its file.',
  );
}

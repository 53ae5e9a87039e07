import { baseName } from '../base/file-name';

const LONGEST_NAME = 100;

/** "art/Logo.png" gives "Logo". */
export function pictureNameOf(fileName: string): string {
  return (
    baseName(fileName)
      .replace(/\.\w{1,5}$/, '')
      .slice(0, LONGEST_NAME) || 'Picture'
  );
}

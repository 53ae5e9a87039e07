/** "art/Logo.png" gives "Logo". */
export function pictureNameOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).at(-1) ?? '';
  return base.replace(/\.\w{1,5}$/, '').slice(0, 100) || 'Picture';
}

import { posix, win32 } from 'node:path';

/** Where a platform keeps fonts, the user's own first. */
export function fontFolders(
  platform: string,
  env: Readonly<Record<string, string | undefined>>,
  home: string,
): string[] {
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA ?? win32.join(home, 'AppData', 'Local');
    return [
      win32.join(local, 'Microsoft', 'Windows', 'Fonts'),
      win32.join(env.WINDIR ?? 'C:\\Windows', 'Fonts'),
    ];
  }
  if (platform === 'darwin')
    return [
      posix.join(home, 'Library/Fonts'),
      '/Library/Fonts',
      '/System/Library/Fonts',
      '/Network/Library/Fonts',
    ];
  const shared = (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':').filter(Boolean);
  const own = env.XDG_DATA_HOME || posix.join(home, '.local/share');
  return [
    posix.join(own, 'fonts'),
    posix.join(home, '.fonts'),
    ...shared.map((folder) => posix.join(folder, 'fonts')),
  ];
}

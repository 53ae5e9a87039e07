// A disk image has no installer, so on macOS the app links its command into the path when asked to.
import { posix } from 'node:path';
import { UserError } from '@shared/base/errors';

export const COMMAND_PATH = '/usr/local/bin/glowdot';

/** The arguments for `osascript`. Paths go as arguments of their own, so that none is read as script. */
export function linkingArguments(resources: string): string[] {
  if (/^\/Volumes\/Glowdot[^/]*\/Glowdot\.app\/|\/AppTranslocation\//.test(resources)) {
    throw new UserError(
      'Glowdot is running from its disk image, where the command would not find it again.',
      'Drag it into Applications, start it from there, and install the command then.',
    );
  }
  const script = [
    'on run {folderPath, scriptPath, linkPath}',
    'do shell script "mkdir -p " & quoted form of folderPath & " && ln -sfn " & quoted form of scriptPath & " " & quoted form of linkPath with administrator privileges',
    'end run',
  ];
  const paths = [posix.dirname(COMMAND_PATH), posix.join(resources, 'bin', 'glowdot'), COMMAND_PATH];
  return [...script.flatMap((line) => ['-e', line]), ...paths];
}

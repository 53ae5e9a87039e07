import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { app, dialog, type BrowserWindow } from 'electron';
import { messageOf, UserError } from '@shared/base/errors';
import { COMMAND_PATH, linkingArguments } from './command-link';

/** AppleScript's error when the user cancels the password prompt. */
const CANCELLED = '(-128)';

/** Links the glowdot command into the path, and says how that went. */
export async function offerCommand(window: BrowserWindow): Promise<void> {
  const say = async (message: string, detail: string): Promise<void> => {
    await dialog.showMessageBox(window, { message, detail });
  };
  if (!app.isPackaged) return say('This Glowdot runs from a checkout.', 'Use npx glowdot there.');
  try {
    await promisify(execFile)('/usr/bin/osascript', linkingArguments(process.resourcesPath));
    await say('The glowdot command is installed.', `It is ${COMMAND_PATH}. Try glowdot --help in Terminal.`);
  } catch (error) {
    if (error instanceof UserError) return say(error.reason, error.remedy);
    if (messageOf(error).includes(CANCELLED)) return;
    await say(`${COMMAND_PATH} could not be made.`, `Add ${process.resourcesPath}/bin to your PATH instead.`);
  }
}

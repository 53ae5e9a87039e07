import type { Emit } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import type { windowCalls } from '@shared/api/window';
import type { NamedBytes } from '@shared/base/bytes';

/** Asks the user for paths and remembers them. */
export interface FileChooser {
  projectToOpen(): Promise<string | undefined>;
  projectToSave(suggestedName: string): Promise<string | undefined>;
  fileToImport(extensions: string[]): Promise<string | undefined>;
  recent(): string[];
  remember(path: string): Promise<void>;
}

/** What differs between the Electron app and the web shell. The services know them only through this. */
export interface Shell {
  emit: Emit;
  /** Whether the user has named this path, on the command line or in a dialog. */
  mayTouch(path: string): boolean;
  /** Absent in the web shell, where files come and go through the browser. */
  chooser?: FileChooser;
  /** Hands files to the user. Says where they went, or nothing if the user cancelled. */
  deliver(files: readonly NamedBytes[]): Promise<string | undefined>;
  window: Handlers<typeof windowCalls>;
}

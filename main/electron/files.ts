import { existsSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { NamedBytes } from '@shared/base/bytes';
import { PROJECT_EXTENSION } from '@shared/project/file';
import { writeUserFile } from '../services/files/disk';
import type { FileChooser } from '../services/shell';

const RECENT_KEPT = 10;
const filters = [{ name: 'Glowdot project', extensions: [PROJECT_EXTENSION.slice(1)] }];
const recentListPath = (): string => join(app.getPath('userData'), 'recent.json');

function readRecent(): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(recentListPath(), 'utf8')));
  } catch {
    return [];
  }
}

/** The system's file dialogs, and the paths that the user has named in them. */
export class NativeFiles implements FileChooser {
  private recentPaths = readRecent();
  private readonly named = new Set(this.recentPaths);

  constructor(private readonly window: BrowserWindow) {}

  grant(path: string): string {
    this.named.add(path);
    return path;
  }

  mayTouch(path: string): boolean {
    return this.named.has(path);
  }

  recent(): string[] {
    return this.recentPaths.filter((path) => existsSync(path));
  }

  async remember(path: string): Promise<void> {
    this.recentPaths = [path, ...this.recentPaths.filter((other) => other !== path)].slice(0, RECENT_KEPT);
    app.addRecentDocument(path);
    // Losing the list must not fail the open or save that has just succeeded.
    await writeUserFile(recentListPath(), Buffer.from(JSON.stringify(this.recentPaths))).catch(
      () => undefined,
    );
  }

  async projectToOpen(): Promise<string | undefined> {
    const [path] = (await dialog.showOpenDialog(this.window, { filters, properties: ['openFile'] }))
      .filePaths;
    return path && this.grant(path);
  }

  async projectToSave(defaultPath: string): Promise<string | undefined> {
    const { filePath } = await dialog.showSaveDialog(this.window, { defaultPath, filters });
    if (!filePath) return undefined;
    const path = extname(filePath) ? filePath : filePath + PROJECT_EXTENSION;
    return path === filePath || (await this.mayReplace([path])) ? this.grant(path) : undefined;
  }

  /** One file is saved by name, several into a folder. */
  async deliver(files: readonly NamedBytes[]): Promise<string | undefined> {
    const [only] = files;
    if (only && files.length === 1) {
      const { filePath } = await dialog.showSaveDialog(this.window, { defaultPath: basename(only.name) });
      if (filePath) await writeUserFile(filePath, only.bytes);
      return filePath || undefined;
    }
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title: `Choose a folder for ${files.length} files`,
      properties: ['openDirectory', 'createDirectory'],
    });
    const [folder] = filePaths;
    if (!folder) return undefined;
    const pathOf = ({ name }: NamedBytes): string => join(folder, basename(name));
    if (!(await this.mayReplace(files.map(pathOf)))) return undefined;
    for (const file of files) await writeUserFile(pathOf(file), file.bytes);
    return folder;
  }

  /** Asks about files that the system's dialog did not. */
  private async mayReplace(paths: readonly string[]): Promise<boolean> {
    const existing = paths.filter((path) => existsSync(path)).map((path) => basename(path));
    if (!existing.length) return true;
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `Replace ${existing.join(', ')}?`,
      buttons: ['Replace', 'Cancel'],
      defaultId: 1,
      cancelId: 1,
    });
    return response === 0;
  }
}

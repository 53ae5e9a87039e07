import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron';
import { z } from 'zod';
import type { NamedBytes } from '@shared/base/bytes';
import { PROJECT_EXTENSION } from '@shared/project/file';
import { writeUserFile } from '../services/files/disk';
import type { FileChooser } from '../services/shell';
import { foldersSchema, startFolder, withVisit, type Purpose } from './folders';

const RECENT_KEPT = 10;
const filters = [{ name: 'Glowdot project', extensions: [PROJECT_EXTENSION.slice(1)] }];

function readKept<T>(name: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(join(app.getPath('userData'), name), 'utf8')));
  } catch {
    return undefined;
  }
}

/** Losing this must not fail the open or save that has just succeeded. */
async function keep(name: string, value: unknown): Promise<void> {
  await writeUserFile(join(app.getPath('userData'), name), Buffer.from(JSON.stringify(value))).catch(
    () => undefined,
  );
}

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // Windows cannot name a folder that is redirected to a share out of reach.
    return app.getPath('home');
  }
}

/** The system's file dialogs, and the paths that the user has named in them. */
export class NativeFiles implements FileChooser {
  private recentPaths = readKept('recent.json', z.array(z.string())) ?? [];
  private folders = readKept('folders.json', foldersSchema) ?? {};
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
    await Promise.all([keep('recent.json', this.recentPaths), this.visited('project', dirname(path))]);
  }

  async projectToOpen(): Promise<string | undefined> {
    const path = await this.askToOpen('project', { filters, properties: ['openFile'] });
    return path && this.grant(path);
  }

  async projectToSave(name: string): Promise<string | undefined> {
    const chosen = await this.askToSave('project', name, { filters });
    if (!chosen) return undefined;
    const path = extname(chosen) ? chosen : chosen + PROJECT_EXTENSION;
    return path === chosen || (await this.mayReplace([path])) ? this.grant(path) : undefined;
  }

  fileToImport(extensions: string[]): Promise<string | undefined> {
    const kinds = [
      { name: extensions.join(', '), extensions },
      { name: 'All files', extensions: ['*'] },
    ];
    return this.askToOpen('import', { filters: extensions.length ? kinds : [], properties: ['openFile'] });
  }

  /** One file is saved by name, several into a folder. */
  async deliver(files: readonly NamedBytes[]): Promise<string | undefined> {
    const [only] = files;
    if (only && files.length === 1) {
      const path = await this.askToSave('export', basename(only.name));
      if (path) await writeUserFile(path, only.bytes);
      return path;
    }
    const folder = await this.askToOpen('export', {
      title: `Choose a folder for ${files.length} files`,
      properties: ['openDirectory', 'createDirectory'],
    });
    if (!folder) return undefined;
    const pathOf = ({ name }: NamedBytes): string => join(folder, basename(name));
    if (!(await this.mayReplace(files.map(pathOf)))) return undefined;
    for (const file of files) await writeUserFile(pathOf(file), file.bytes);
    return folder;
  }

  private async askToOpen(purpose: Purpose, options: OpenDialogOptions): Promise<string | undefined> {
    const defaultPath = this.start(purpose);
    const [path] = (await dialog.showOpenDialog(this.window, { ...options, defaultPath })).filePaths;
    if (path)
      await this.visited(purpose, options.properties?.includes('openDirectory') ? path : dirname(path));
    return path;
  }

  private async askToSave(
    purpose: Purpose,
    name: string,
    options: SaveDialogOptions = {},
  ): Promise<string | undefined> {
    const defaultPath = join(this.start(purpose), name);
    const { filePath } = await dialog.showSaveDialog(this.window, { ...options, defaultPath });
    if (filePath) await this.visited(purpose, dirname(filePath));
    return filePath || undefined;
  }

  private start(purpose: Purpose): string {
    return startFolder(this.folders, purpose, existsSync) ?? documentsFolder();
  }

  private visited(purpose: Purpose, folder: string): Promise<void> {
    this.folders = withVisit(this.folders, purpose, folder);
    return keep('folders.json', this.folders);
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

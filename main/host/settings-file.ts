import { constants, existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { dirname } from 'node:path';
import { equalBytes } from '@shared/base/bytes';
import { KEPT, saveKept } from '@shared/behaviour/kept';
import type { Run } from '@shared/behaviour/run';
import { readUserFile, writeUserFile } from '../services/files/disk';
import { explainDiskFault } from '../services/files/disk-faults';

/** The file in which a host keeps a design's kept fields, language and brightness, in the same bytes as firmware. */
export class SettingsFile {
  /** Why the file was passed over, if it was. */
  warning: string | undefined;

  /** What the design last had, and what the file stands for. */
  private wanted: Uint8Array = new Uint8Array();
  private written = this.wanted;
  private writing: Promise<void> | undefined;

  private constructor(
    private readonly path: string,
    /** What the file held. If that cannot be restored, it is set aside before the first write. */
    private found: Uint8Array,
  ) {}

  /** A file that is not there yet is made at the first change. */
  static async open(path: string): Promise<SettingsFile> {
    await access(dirname(path), constants.W_OK).catch((error: unknown) => {
      throw explainDiskFault('write', path, error, process.platform);
    });
    return new SettingsFile(
      path,
      existsSync(path) ? await readUserFile(path, KEPT.mostBytes) : new Uint8Array(),
    );
  }

  restore(run: Run): void {
    if (!this.found.length || run.restore(this.found)) this.found = new Uint8Array();
    else
      this.warning = `The settings in ${this.path} are damaged or another design's, so the design starts without them. At the first change they are moved to ${this.asidePath}.`;
    this.wanted = this.written = saveKept(run.project, run);
  }

  /** Starts writing if anything has changed. Changes that come meanwhile are written together afterwards. */
  keep(run: Run, failed: (error: unknown) => void): void {
    const bytes = saveKept(run.project, run);
    if (equalBytes(bytes, this.wanted)) return;
    this.wanted = bytes;
    this.writing ??= this.write()
      .catch(failed)
      .finally(() => (this.writing = undefined));
  }

  /** It tries once more what could not be written, and rejects if that fails too. */
  async close(): Promise<void> {
    await this.writing;
    await this.write();
  }

  private get asidePath(): string {
    return `${this.path}.unread`;
  }

  private async write(): Promise<void> {
    while (!equalBytes(this.wanted, this.written)) {
      const { wanted, found } = this;
      if (found.length) await writeUserFile(this.asidePath, found);
      this.found = new Uint8Array();
      await writeUserFile(this.path, wanted);
      this.written = wanted;
    }
  }
}

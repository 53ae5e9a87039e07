import { encodePbm, encodePng } from '@shared/pictures/encode';
import type { Bitmap } from '@shared/raster/bitmap';
import { writeUserFile } from '../services/files/disk';
import { FileHeld } from '../services/files/disk-faults';
import { formatOf } from './options';
import { printWarnings } from './print';

const ENCODERS = { pbm: encodePbm, png: encodePng };

/** Keeps a file in step with the glass: one write at a time, and none while nothing changes. */
export class Snapshot {
  private readonly encode: (dots: Bitmap) => Uint8Array;
  private wanted: Bitmap | undefined;
  private written: Bitmap | undefined;
  private writing: Promise<void> | undefined;
  private held = false;

  constructor(private readonly path: string) {
    this.encode = ENCODERS[formatOf(path, ['pbm', 'png'])];
  }

  /** A viewer that holds the file only delays it. Any other failure stands for all later calls. */
  follow(dots: Bitmap): Promise<void> {
    this.wanted = dots;
    return (this.writing ??= this.write()
      .catch((error: unknown) => {
        if (!(error instanceof FileHeld)) throw error;
        if (!this.held) printWarnings([{ message: `${error.reason} It is written once that lets go.` }]);
        this.held = true;
      })
      .then(() => (this.writing = undefined)));
  }

  /** Leaves the last picture in the file, or fails. */
  async finish(): Promise<void> {
    await this.writing;
    await this.write();
  }

  private async write(): Promise<void> {
    const dots = this.wanted;
    if (!dots || this.written?.equals(dots)) return;
    await writeUserFile(this.path, this.encode(dots));
    [this.written, this.held] = [dots, false];
  }
}

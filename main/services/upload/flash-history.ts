import type { FlashLayout, FlashOverwrite } from '@shared/api/devices';
import { equalBytes } from '@shared/base/bytes';
import type { Job } from '@shared/compile/job';

/**
 * What was last written through each port. It only informs the user's choice to skip a sector: another unit
 * may hang on the port by now, and flash cannot be read back.
 */
export class FlashHistory {
  private readonly written = new Map<string, { image: Uint8Array; at: string }>();

  overwriteOf(port: string, { sectors, macro, characters }: FlashLayout): Omit<FlashOverwrite, 'warnings'> {
    return {
      sectors: sectors
        .filter(({ image }) => image.length)
        .map(({ number, image }) => {
          const last = this.written.get(`${number} ${port}`);
          return {
            number,
            bytes: image.length,
            sentAt: last && equalBytes(last.image, image) ? last.at : undefined,
          };
        }),
      macroBytes: macro.length,
      characters: characters.length,
    };
  }

  forget(port: string, sector: number): void {
    this.written.delete(`${sector} ${port}`);
  }

  /** The sectors that `write` touches count as unknown unless it succeeds. */
  async track<T>(
    port: string,
    flash: FlashLayout | undefined,
    job: Job,
    write: () => Promise<T>,
  ): Promise<T> {
    const touched = (flash?.sectors ?? []).filter(
      ({ number, image }) => image.length && !job.skipSectors?.includes(number),
    );
    for (const { number } of touched) this.forget(port, number);
    const result = await write();
    const at = new Date().toISOString();
    for (const { number, image } of touched) this.written.set(`${number} ${port}`, { image, at });
    return result;
  }
}

import { deserialize } from 'node:v8';
import type { Job } from '@shared/compile/job';
import type { Settings } from '@shared/devices/settings';
import type { PackedProject } from '@shared/project/packed';
import type { Frame } from '@shared/protocol/link';
import type { Caller } from '../worker';
import type { Compiler, PackedJob } from './compiler';
import { jobFor, type Delivery } from './delivery';
import { breathe, Cancelled } from './line';

export interface PreparedJob extends Pick<PackedJob, 'flash' | 'content' | 'sha256'> {
  delivery: Delivery;
}

async function unpacked(pieces: readonly Uint8Array[]): Promise<Frame[]> {
  const frames: Frame[] = [];
  for (const piece of pieces) {
    if (frames.length) await breathe();
    frames.push(...(deserialize(piece) as Frame[]));
  }
  return frames;
}

/** Has jobs compiled and proven by a `Compiler`, wherever that runs. */
export class Preparer {
  private waiting = 0;

  constructor(private readonly compiler: Caller<Compiler>) {}

  async prepare(
    project: PackedProject,
    job: Job,
    settings: Settings,
    signal?: AbortSignal,
  ): Promise<PreparedJob> {
    const work = this.compiler.call('prepare', project, jobFor(job, settings));
    const { delivery, frames, repeat, ...rest } = await this.unlessCancelled(work, signal);
    return {
      ...rest,
      delivery: {
        ...delivery,
        frames: await unpacked(frames),
        repeat: repeat && { ...repeat, frames: await unpacked(repeat.frames) },
      },
    };
  }

  /** Work that nobody waits for any more is stopped. */
  private async unlessCancelled<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
    let cancel = (): void => undefined;
    const cancelled = new Promise<never>((_, reject) => {
      cancel = () => reject(new Cancelled('checking the design', 'Nothing was sent.'));
    });
    this.waiting++;
    signal?.addEventListener('abort', cancel);
    try {
      return await Promise.race([work, cancelled]);
    } finally {
      signal?.removeEventListener('abort', cancel);
      if (--this.waiting === 0 && signal?.aborted) this.compiler.stop();
    }
  }
}

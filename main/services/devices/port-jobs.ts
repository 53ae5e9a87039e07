import { UserError } from '@shared/base/errors';

export interface PortJob {
  signal: AbortSignal;
  /** From now on, a new job on the port ends this one instead of being refused. */
  giveWay(): void;
}

interface Running {
  controller: AbortController;
  givesWay: boolean;
  released: Promise<unknown>;
}

/** Keeps each port to one job at a time. */
export class PortJobs {
  private readonly running = new Map<string, Running>();

  async run<T>(port: string, job: (control: PortJob) => Promise<T>, { givesWay = false } = {}): Promise<T> {
    const earlier = this.running.get(port);
    if (earlier && !earlier.givesWay && !earlier.controller.signal.aborted) {
      throw new UserError(`Glowdot is still using ${port}.`, 'Wait for that job to end, or stop it.');
    }
    earlier?.controller.abort();
    const controller = new AbortController();
    const entry: Running = { controller, givesWay, released: earlier?.released ?? Promise.resolve() };
    const result = entry.released
      .then(() => job({ signal: controller.signal, giveWay: () => (entry.givesWay = true) }))
      .finally(() => {
        if (this.running.get(port) === entry) this.running.delete(port);
      });
    entry.released = result.catch(() => undefined);
    this.running.set(port, entry);
    return result;
  }

  /** Resolves once the port is released. */
  async stop(port: string): Promise<void> {
    const entry = this.running.get(port);
    entry?.controller.abort();
    await entry?.released;
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.running.keys()].map((port) => this.stop(port)));
  }
}

import { createHash } from 'node:crypto';
import { toFailure } from '@shared/base/errors';
import { findContent } from '@shared/compile/content';
import type { Compiled, Job } from '@shared/compile/job';
import type { Outcome } from '@shared/devices/outcome';
import type { UnitRecord } from '@shared/devices/production';
import type { Settings } from '@shared/devices/settings';
import type { Content, Project } from '@shared/project/project';
import { compileFor, provenDelivery, type Delivery } from './delivery';
import { Cancelled } from './line';

/** Compiles and proves once for a whole batch, so that a new unit does not hold up those under way. */
export class BatchProof {
  private last: { key: string; compiled: Compiled; delivery: Delivery } | undefined;

  of(project: Project, job: Job, settings: Settings): { compiled: Compiled; delivery: Delivery } {
    const key = JSON.stringify([project, job, settings.link.id]);
    if (this.last?.key !== key) {
      const compiled = compileFor(project, job, settings);
      this.last = { key, compiled, delivery: { ...provenDelivery(compiled), repeat: undefined } };
    }
    return this.last;
  }
}

/** Programs one unit, and writes down how that went, whichever way it did. */
export async function recordUnit(
  {
    project,
    content,
    delivery,
    port,
  }: { project: Project; content: Content; delivery: Delivery; port: string },
  program: () => Promise<Outcome>,
): Promise<UnitRecord> {
  const started = new Date();
  const digest = createHash('sha256');
  for (const { bytes } of delivery.frames) digest.update(bytes);
  const unit = {
    time: started.toISOString(),
    project: project.name,
    content: findContent(project, content).name,
    module: project.module,
    port,
    sha256: digest.digest('hex'),
  };
  try {
    const { verdict, bytes, durationMs, retries } = await program();
    return { ...unit, result: verdict, bytes, durationMs, retries, message: '' };
  } catch (error) {
    const { reason, remedy } = toFailure(error);
    return {
      ...unit,
      result: error instanceof Cancelled ? 'cancelled' : 'failed',
      bytes: 0,
      durationMs: Date.now() - started.getTime(),
      retries: 0,
      message: `${reason} ${remedy}`,
    };
  }
}

import { toFailure } from '@shared/base/errors';
import { describeDoubt } from '@shared/devices/flash-doubt';
import type { Outcome } from '@shared/devices/outcome';
import type { UnitRecord } from '@shared/devices/production';
import { insistOnAnswer } from './faults';
import { Cancelled } from './line';

/** Programs one unit, and writes down how that went, whichever way it did. */
export async function recordUnit(
  subject: Pick<UnitRecord, 'project' | 'job' | 'content' | 'module' | 'port' | 'sha256'>,
  program: () => Promise<Outcome>,
): Promise<UnitRecord> {
  const started = new Date();
  const unit = { time: started.toISOString(), ...subject };
  try {
    const { verdict, bytes, durationMs, retries, flashDoubt, ...outcome } = insistOnAnswer(await program());
    const warnings = [...(outcome.warnings ?? []), ...(flashDoubt ? [describeDoubt(flashDoubt)] : [])];
    return {
      ...unit,
      result: verdict,
      bytes,
      durationMs,
      retries,
      message: '',
      ...(warnings.length > 0 && { warnings }),
    };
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

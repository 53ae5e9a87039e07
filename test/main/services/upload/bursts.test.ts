import { expect, it } from 'vitest';
import { planBursts } from '@main/services/upload/bursts';
import { getModule } from '@shared/modules/registry';
import { hold } from '@shared/protocol/program';
import { serialSettings } from '../../../support/upload';

/** The silence after each burst of a command that makes the module wait 2 s, and of one more. */
function restsOf(flowControl: boolean) {
  const bytes = Uint8Array.of(1, 2, 3);
  const frames = [2000, 0].map((waitMs) => ({ bytes, completes: [{ ...hold(0), bytes, waitMs }] }));
  const settings = serialSettings(getModule('gu112x16g-7002'), { flowControl });
  return planBursts(frames, settings).map(({ restMs }) => restMs);
}

it("without the busy line, sits out a module's wait, even if its clock is a tenth slow", () => {
  const [afterWait, ...others] = restsOf(false);
  expect(afterWait).toBeGreaterThanOrEqual(2200);
  expect(afterWait).toBeLessThanOrEqual(2500);
  expect(others).toEqual([0]);
});

it('with the busy line, leaves the waiting to the module', () => {
  expect(restsOf(true)).toEqual([0]);
});

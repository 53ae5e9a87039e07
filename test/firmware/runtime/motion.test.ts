import { afterAll, expect, it } from 'vitest';
import { describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { runMoving } from '../../support/firmware/moving-avr';
import { playerOf, scrollingLine, volumeAt } from '../../support/moving';

const folder = scratchFolder(afterAll)();
const MODULE = 'gu140x32f-7003';

it('a design in which nothing moves has none of the code for it', () => {
  const project = playerOf(MODULE, [scrollingLine({ text: 'Fits' }), volumeAt(8)]);
  expect(exportedText(project, 'c')).not.toMatch(/mover|scroll|frame_wanted/);
  expect(exportedText(project, 'py')).not.toContain('class _Motion');
});

// The simulator counts cycles, so these times are the same on any machine.
describeAvr('on a simulated ATmega328P at 38400 baud', () => {
  const loop = { baud: 38400, fromMs: 400, untilMs: 1400 };
  const lines = [0, 8].map((y) => scrollingLine({ id: `line${y}`, y, width: 140, pauseMs: 0 }));
  const project = playerOf(MODULE, [...lines, volumeAt(24)]);

  it('a new value goes ahead of two scrolling lines, which go on', async () => {
    const call = { everyMs: 61, code: 'player_display_set_volume(&d, n)' };
    const { answersMs, busy } = await runMoving(folder, project, { ...loop, call }, volumeAt(24));
    expect(answersMs.length).toBeGreaterThan(12);
    expect(Math.max(...answersMs)).toBeLessThan(50);
    expect(busy).toBeGreaterThan(0.7);
  });

  it('no frame costs more than 1.25 times the best cover', async () => {
    const { worstRatio, framesPerSecond } = await runMoving(folder, project, loop);
    expect(framesPerSecond).toBeGreaterThan(5);
    expect(worstRatio).toBeLessThanOrEqual(1.25);
  });
});

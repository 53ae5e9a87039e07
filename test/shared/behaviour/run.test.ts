// What only `Run` can be asked: the very millisecond, and when it next changes. The rest is in the table of cases.
import { expect, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { SEQUENCES } from '../../support/cases/sequences';
import { TIME } from '../../support/cases/time';

it('fires a timeout at its very moment, and says when the next change is due', () => {
  const run = new Run(TIME.project);
  run.show('one');
  const at = (ms: number) => (run.advance(ms), [run.screen, run.nextChangeMs()]);
  expect([999, 1499, 1500, 5500, 10_000, 100_000].map(at)).toEqual([
    ['one', 1000],
    ['two', 1500],
    ['three', 5500],
    ['three', 10_000],
    ['three', 20_000],
    ['three', Infinity],
  ]);
});

it('dims, shifts and blanks at their very moments', () => {
  const run = new Run(TIME.project);
  const at = (ms: number) => {
    run.advance(ms);
    const { show, brightness, shift } = run.appearance();
    return `${show.kind} ${brightness} ${shift.x}`;
  };
  expect([9999, 10_000, 19_999, 20_000, 99_999, 100_000].map(at)).toEqual([
    'screen 100 0',
    'screen 50 0',
    'screen 50 0',
    'screen 50 1',
    'screen 50 0',
    'blank 50 1',
  ]);
});

it('says whether a sequence plays and will end, and when its step does', () => {
  const run = new Run(SEQUENCES.project);
  const at = (ms: number) => (run.advance(ms), [run.isPlaying, run.willEnd, run.stepEndMs()]);
  run.play('alarm');
  expect([999, 1000, 2999, 3000].map(at)).toEqual([
    [true, true, 1000],
    [true, true, 1500],
    [true, true, 3000],
    [false, false, Infinity],
  ]);
  run.play('endless');
  expect(at(13_500)).toEqual([true, false, 14_000]);
});

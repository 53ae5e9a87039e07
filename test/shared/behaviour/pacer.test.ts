import { expect, it } from 'vitest';
import { Pacer } from '@shared/behaviour/pacer';
import { Run } from '@shared/behaviour/run';
import { SEQUENCES } from '../../support/cases/sequences';

function screenTaken(pacer: Pacer, realMs: number) {
  pacer.advance(realMs);
  const show = pacer.take()?.show;
  return show?.kind === 'screen' ? show.screen : show?.kind;
}

it('skips no step on a link that is free only every 5 s', () => {
  const pacer = new Pacer(new Run(SEQUENCES.project));
  pacer.run.input('alarm');
  const taken = [0, 5000, 10_000, 15_000, 20_000].map((realMs) => screenTaken(pacer, realMs));
  expect(taken).toEqual(['ring', 'gauge', 'ring', 'gauge', 'home']);
});

it('gives a picture once, unless the glass has lost it', () => {
  const pacer = new Pacer(new Run(SEQUENCES.project));
  expect([screenTaken(pacer, 0), screenTaken(pacer, 100)]).toEqual(['home', undefined]);
  pacer.forget();
  expect(screenTaken(pacer, 200)).toBe('home');
});

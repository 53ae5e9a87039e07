import fc from 'fast-check';
import { isEffect, type Element } from '@shared/project/elements';
import { projectSchema, type Project } from '@shared/project/project';
import { randomActions, type Action } from './runs';

const oneOf = fc.constantFrom;

/** Slow enough for a look to tell a position from the next. */
const SCROLLING = {
  scrollStyle: oneOf('round', 'toAndFro'),
  dotsPerSecond: oneOf(1, 2),
  pauseMs: oneOf(0, 700, 1500),
};
const BLINKING = fc.record({
  when: oneOf(undefined, { field: 'on', is: true }, { field: 'count', test: '>', value: 2 }),
  onMs: oneOf(900, 2300),
  offMs: oneOf(700, 1900),
});

function motionOf(element: Element): Record<string, fc.Arbitrary<unknown>> {
  const narrow = { width: oneOf(element.width, 9, 17, 26) };
  if (element.kind === 'text')
    return { overflow: oneOf('scroll', 'scroll', 'ellipsis'), ...SCROLLING, ...narrow };
  if (element.kind === 'menu') return { overflow: oneOf('scroll'), ...SCROLLING, ...narrow };
  return element.kind === 'image' ? { field: oneOf(undefined), play: oneOf('loop', 'loop', 'once') } : {};
}

/**
 * A `crowdedProject` whose texts, menus and pictures move, and some of whose elements blink. It has nothing that changes
 * the screen by itself, since a blocking runtime starts a screen's motion only once a tick has shown it.
 */
export function withMotion(project: Project, seed: number): Project {
  let count = 0;
  const moving = (element: Element) => {
    const blinking = fc.oneof(BLINKING, ...Array(isEffect(element) ? 1 : 4).fill(oneOf(undefined)));
    const [more] = fc.sample(fc.record({ ...motionOf(element), blinking }), {
      seed: 100 * seed + count++,
      numRuns: 1,
    });
    return { ...element, ...more };
  };
  const fixed = {
    id: 'fixed',
    kind: 'text',
    text: 'שלום עולם\nAV ab',
    x: 3,
    y: 1,
    width: 20,
    height: 16,
  } as Element;
  return projectSchema.parse(
    JSON.parse(
      JSON.stringify({
        ...project,
        screens: project.screens.map((screen) => ({
          ...screen,
          elements: [...screen.elements, fixed].map(moving),
        })),
        pictures: project.pictures.map((picture) => ({
          ...picture,
          frames: picture.frames.map((frame, at) => ({ ...frame, durationMs: 600 + 700 * at })),
        })),
        rules: project.rules.filter(
          ({ when, actions }) => when.kind === 'input' && actions.every(({ kind }) => kind !== 'play'),
        ),
        sequences: [],
        idle: {},
      }),
    ),
  );
}

/** Each call is drawn before the next comes, so that a text which changes and changes back starts again everywhere. */
export function motionActions(project: Project, seed: number, count: number): Action[] {
  return randomActions(project, seed, count).flatMap((action): Action[] =>
    action === 'look' || 'polls' in action ? [] : [action, { passMs: 250 }, 'look'],
  );
}

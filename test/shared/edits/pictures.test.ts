import { describe, expect, it } from 'vitest';
import { deleteThing } from '@shared/edits/deletion';
import { placedFrames, setFrames, usersOfFrame } from '@shared/edits/pictures';
import { adjustmentsSchema } from '@shared/project/assets';
import { sized, sizingOf } from '@shared/pictures/sizing';
import { createProject, projectSchema } from '@shared/project/project';
import { describeSite, usesOf } from '@shared/project/references';
import { MODULE } from '../../support/read-picture';

function sample() {
  const box = { x: 0, y: 0, width: 3, height: 1 };
  const step = (frame: number, durationMs = 100) => ({
    id: `step-${frame + 1}`,
    show: { kind: 'frame' as const, picture: 'p', frame },
    durationMs,
  });
  const project = createProject(MODULE, {
    pictures: [{ id: 'p', name: 'Dot', frames: ['#..', '.#.', '..#'].map((row) => ({ rows: [row] })) }],
    patterns: [{ id: 't', name: 'Tile', rows: ['#.'] }],
    screens: [
      {
        id: 's',
        name: 'Home',
        elements: [
          { kind: 'image', id: 'own-size', picture: 'p', frame: 2, ...box },
          { kind: 'image', id: 'scaled', name: 'Big', picture: 'p', frame: 1, ...box, width: 9 },
          { kind: 'rectangle', id: 'filled', fill: 'pattern', pattern: 't', ...box },
          { kind: 'ellipse', id: 'hollow', pattern: 't', ...box },
        ],
      },
    ],
    sequences: [
      { id: 'all', name: 'Run', steps: [step(0), step(1, 700), step(2)] },
      { id: 'mixed', name: 'Tour', steps: [step(2), { id: 'home', show: { kind: 'screen', screen: 's' } }] },
    ],
    boot: { kind: 'sequence', id: 'all' },
  });
  return { project, picture: structuredClone(project.pictures[0]!) };
}

describe("when a picture's frames change", () => {
  it('everything goes on showing the frame that it showed', () => {
    const { project, picture } = sample();
    const [first, second, third] = placedFrames(picture);
    setFrames(project, picture, [
      third!,
      { rows: ['###'], durationMs: 40 },
      { ...first!, durationMs: 10 },
      second!,
    ]);
    expect(project.screens[0]!.elements.slice(0, 2)).toMatchObject([{ frame: 0 }, { frame: 3 }]);
    expect(project.sequences[1]!.steps[0]!.show).toMatchObject({ frame: 0 });
    expect(project.sequences[0]!.steps).toMatchObject([
      { id: 'step-3', durationMs: 100, show: { frame: 0 } },
      { id: expect.stringMatching(/^step-4\./), durationMs: 40, show: { frame: 1 } },
      { id: 'step-1', durationMs: 10, show: { frame: 2 } },
      { id: 'step-2', durationMs: 700, show: { frame: 3 } },
    ]);
  });

  it('nothing is left pointing past the end, and only unscaled images take a new size', () => {
    const { project, picture } = sample();
    setFrames(project, picture, [{ rows: ['#', '#'], durationMs: 100, was: 0 }]);
    expect(project.screens[0]!.elements.slice(0, 2)).toMatchObject([
      { frame: 0, width: 1, height: 2 },
      { frame: 0, width: 9, height: 1 },
    ]);
    expect(() => projectSchema.parse(project)).not.toThrow();
  });

  it('too many are refused', () => {
    const { project, picture } = sample();
    expect(() => setFrames(project, picture, Array(2001).fill(picture.frames[0]))).toThrow(
      'no room for 2001 frames',
    );
  });
});

it('counts what shows one frame, but not the sequence that plays them all', () => {
  const { project, picture } = sample();
  const step = project.sequences[1]!.steps[0]!;
  expect(usersOfFrame({ ...project, screens: [] }, picture, step.show.frame)).toBe(1);
});

const uses = (project, thing) => usesOf(project, thing).map((site) => describeSite(project, site));

it('says what uses a picture, and deletes that with it', () => {
  const thing = { kind: 'picture', id: 'p' };
  expect(uses(sample().project, thing)).toEqual([
    'Picture on Home',
    'Big on Home',
    'Step 1 of Run',
    'Step 2 of Run',
    'Step 3 of Run',
    'Step 1 of Tour',
  ]);
  const project = deleteThing(sample().project, thing);
  expect(project.screens[0]!.elements.map(({ id }) => id)).toEqual(['filled', 'hollow']);
  expect(project.sequences).toMatchObject([{ id: 'mixed', steps: [{ id: 'home' }] }]);
  expect(project.boot).toBeUndefined();
});

it('says what a pattern fills, and leaves nothing naming a deleted one', () => {
  const thing = { kind: 'pattern', id: 't' };
  expect(uses(sample().project, thing)).toEqual(['Rectangle on Home']);
  const project = deleteThing(sample().project, thing);
  expect(project.screens[0]!.elements.slice(2)).toMatchObject(Array(2).fill({ pattern: 'bundled:checker' }));
});

describe('the automatic size on dots twice as tall as wide', () => {
  const panel = { width: 112, height: 16, dotPitch: { width: 1, height: 2 } };
  it.each([
    [10, 10, false, { width: 10, height: 10 }],
    [224, 32, false, { width: 112, height: 16 }],
    [500, 500, true, { width: 32, height: 16 }],
  ])('of a %ix%i picture', (width, height, trueAspect, size) => {
    const source = { width, height };
    const adjustments = sized(source, adjustmentsSchema.parse({ ...source, trueAspect }), 'automatic', panel);
    expect(adjustments).toMatchObject(size);
    expect(sizingOf(source, adjustments, panel)).toBe('automatic');
    expect(sizingOf(source, { ...adjustments, width: 7 }, panel)).toBe('custom');
  });
});

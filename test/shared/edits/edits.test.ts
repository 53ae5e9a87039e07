import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { aligned, distributed, unitsOf } from '@shared/edits/arrange';
import { copyElements, pasteElements, suppliedFor } from '@shared/edits/clipboard';
import { refitted } from '@shared/edits/create';
import { deleteThing } from '@shared/edits/deletion';
import { moved, painted, pathPoints, stretched, withPath } from '@shared/edits/geometry';
import { resized } from '@shared/project/boxes';
import { groupPath, layerRuns, membersOf, nextInside } from '@shared/edits/groups';
import { groupElements, moveLayers, removeElements, restack, ungroupElements } from '@shared/edits/layers';
import { blankScreen, placeScreen } from '@shared/edits/screens';
import { ALL_EDGES, snapBox } from '@shared/edits/snap';
import type { ElementOf } from '@shared/project/elements';
import { createProject, type Screen } from '@shared/project/project';
import { plainId } from '@shared/project/values';
import { assetsOf } from '@shared/render/assets';
import { design } from '../../support/design';

const box = { kind: 'rectangle' } as const;
const glass = { x: 0, y: 0, width: 120, height: 32 };

describe('geometry', () => {
  it('keeps a moved element within what the format holds', () => {
    expect(moved(design([box]).elements[0]!, { x: 9000, y: -2 })).toMatchObject({ x: 4096, y: -2 });
  });

  it('boxes a thick line round its ends', () => {
    const ends = [
      { x: 5, y: 9 },
      { x: 12, y: 3 },
    ];
    const line = withPath(design([{ kind: 'line', stroke: 3 }]).elements[0] as ElementOf<'line'>, ends);
    expect(line).toMatchObject({ x: 4, y: 2, width: 10, height: 9, rising: true });
    expect(pathPoints(line)).toEqual(ends);
  });

  it('stretches freehand dots and whole selections', () => {
    const { elements } = design([
      { kind: 'dots', rows: ['#.'], width: 2, height: 1 },
      { ...box, x: 6 },
    ]);
    expect(resized(elements[0]!, { ...glass, width: 4, height: 2 })).toMatchObject({
      rows: ['##..', '##..'],
    });
    expect(stretched(elements, { ...glass, width: 10 }, { ...glass, x: 1, width: 20 })).toMatchObject([
      { x: 1, width: 4 },
      { x: 13, width: 8 },
    ]);
  });

  it('grows and shrinks freehand dots to their ink', () => {
    const dots = design([{ kind: 'dots', rows: ['#'], x: 5, y: 5 }]).elements[0] as ElementOf<'dots'>;
    expect(painted(dots, [{ x: 3, y: 6 }], true)).toMatchObject({ x: 3, y: 5, rows: ['..#', '#..'] });
    expect(painted(dots, [{ x: 5, y: 5 }], false)).toBeUndefined();
  });

  it('lets a box that hugs its text follow it, away from the aligned side', () => {
    const { project, elements } = design([
      { kind: 'text', font: 'tiny', text: 'L', align: 'right', x: 20, width: 3, height: 9 },
    ]);
    const before = elements[0] as ElementOf<'text'>;
    expect(refitted(before, { ...before, text: 'LT' }, assetsOf(project))).toMatchObject({
      x: 16,
      width: 7,
      height: 9,
    });
  });
});

describe('arranging', () => {
  const { elements } = design([box, { ...box, x: 5, width: 10 }, { ...box, x: 30 }]);
  const lefts = (arranged: typeof elements) => arranged.map(({ x }) => x);

  it('aligns several to each other and one to the glass', () => {
    expect(lefts(aligned(unitsOf(elements, elements), 'x', 'end', glass))).toEqual([30, 24, 30]);
    expect(lefts(aligned(unitsOf(elements.slice(0, 1), elements), 'x', 'middle', glass))).toEqual([58]);
  });

  it('moves a group as one', () => {
    const grouped = elements.map((element) => ({ ...element, group: 'g' }));
    expect(lefts(aligned(unitsOf(grouped, grouped), 'x', 'end', glass))).toEqual([86, 91, 116]);
  });

  it('makes gaps equal', () => {
    expect(lefts(distributed(unitsOf(elements, elements), 'x'))).toEqual([0, 12, 30]);
  });

  it('snaps to the nearest edge and band within reach, with a guide for each', () => {
    const targets = { glass, boxes: [{ x: 40, y: 0, width: 10, height: 2 }], bands: true, reach: 1 };
    const snap = (x: number, y: number) =>
      snapBox({ x, y, width: 20, height: 3 }, { x: ALL_EDGES, y: ALL_EDGES }, targets);
    expect(snap(51, 17)).toEqual({
      shift: { x: -1, y: -1 },
      guides: [
        { axis: 'x', at: 50, from: 0, to: 20 },
        { axis: 'y', at: 16, from: 0, to: 120 },
      ],
    });
    expect(snap(53, 19)).toEqual({ shift: { x: 0, y: 0 }, guides: [] });
  });

  it.each([
    [50, 47, 48],
    [50, 51, 50],
    [63, 57, 56],
    [63, 64, 63],
  ])('on a glass of %i rows, snaps a foot at %i to %i, and to no band beyond it', (height, foot, snapped) => {
    const whole = { ...glass, height };
    const targets = { glass: whole, boxes: [whole], bands: true, reach: 1 };
    const { shift } = snapBox({ x: 9, y: foot - 5, width: 9, height: 5 }, { x: [], y: ['end'] }, targets);
    expect(foot + shift.y).toBe(snapped);
  });
});

describe('layers', () => {
  const { project, screen } = design([box, box, box, box, box]);
  const stack = ({ elements }: Screen) =>
    layerRuns(elements)
      .map((run) => (run[0]!.group ? `(${run.map(({ id }) => id).join('')})` : run[0]!.id))
      .join('');
  const grouped = groupElements(screen, new Set('bd'));

  it('groups at the topmost member, and forgets a group with its last member', () => {
    expect(stack(grouped)).toBe('ac(bd)e');
    expect(stack(ungroupElements(grouped, new Set('b')))).toBe('acbde');
    expect(removeElements(grouped, new Set('bd')).groups).toEqual([]);
  });

  it.each([
    ['c', 'forward', 'a(bd)ce'],
    ['b', 'front', 'ac(db)e'],
    ['bd', 'backward', 'a(bd)ce'],
    ['ce', 'back', 'cea(bd)'],
  ] as const)('sends %s %s', (ids, to, expected) => {
    expect(stack(restack(grouped, new Set(ids), to))).toBe(expected);
  });

  it('moves layers into and out of a group', () => {
    const into = { beside: 'b', side: 'above', group: grouped.groups[0]!.id } as const;
    expect(stack(moveLayers(grouped, new Set('a'), into))).toBe('c(bad)e');
    expect(stack(moveLayers(grouped, new Set('d'), { beside: 'a', side: 'below' }))).toBe('dac(b)e');
  });

  it("keeps each group's members together through any grouping and restacking", () => {
    const edit = fc.tuple(
      fc.subarray([...'abcde']),
      fc.constantFrom('group', 'front', 'forward', 'backward'),
    );
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const result = edits.reduce(
          (current, [ids, to]) =>
            to === 'group' ? groupElements(current, new Set(ids)) : restack(current, new Set(ids), to),
          screen,
        );
        expect(result.elements).toHaveLength(5);
        const order = result.elements.map(({ id }) => id).join('');
        for (const { id } of result.groups) expect(order).toContain(membersOf(result, id).join(''));
      }),
      { seed: 4 },
    );
  });

  it('nests groups, copies them nested, and undoes one level at a time', () => {
    const nested = groupElements(grouped, new Set('bde'));
    const pathOf = (of: Screen, at: number) => groupPath(of.groups, of.elements.at(at)!.group).map(plainId);
    expect([pathOf(nested, -2), pathOf(nested, -1)]).toEqual([['group-2', 'group-1'], ['group-2']]);
    expect(nextInside(nested, new Set('bde'), nested.elements[2]!)).toEqual(['b', 'd']);
    const pasted = pasteElements(project, nested, copyElements(project, nested, new Set('bde')), {
      x: 0,
      y: 0,
    });
    expect(pathOf(pasted, -2)).toEqual(['group-4', 'group-3']);
    expect(ungroupElements(nested, new Set('bde'))).toEqual(grouped);
    expect(
      moveLayers(nested, new Set('bde'), { beside: 'b', side: 'above', group: grouped.groups[0]!.id }),
    ).toBe(nested);
  });

  it('pastes copies with new ids in a group of their own', () => {
    const pasted = pasteElements(project, grouped, copyElements(project, grouped, new Set('bd')), {
      x: 2,
      y: 0,
    });
    expect(stack(pasted)).toMatch(/^ac\(bd\)e\(rectangle-1\.\w+-2\.\w+\)$/);
    expect(pasted.elements.at(-1)).toMatchObject({ x: 2, group: expect.stringMatching(/^group-2\./) });
  });
});

describe('the project', () => {
  it('gains the assets that pasted elements need', () => {
    const { project, screen } = design([{ kind: 'text', font: 'tiny', text: '{n}' }], {
      fields: ['n', 'unused'].map((name) => ({ id: name, name, type: 'text' as const })),
    });
    expect(
      suppliedFor(createProject(project.module), copyElements(project, screen, new Set('a')), false).project,
    ).toMatchObject({
      fonts: [{ name: 'Tiny' }],
      fields: [{ name: 'n' }],
    });
  });

  it('forgets a deleted screen everywhere, but keeps its last screen', () => {
    const { project } = design([], {
      boot: { kind: 'screen', id: 'main' },
      sequences: [{ id: 's', name: 'S', steps: [{ id: '1', show: { kind: 'screen', screen: 'main' } }] }],
    });
    const main = { kind: 'screen', id: 'main' };
    expect(deleteThing(project, main)).toBe(project);
    expect(JSON.stringify(deleteThing(placeScreen(project, blankScreen(project), 1), main))).not.toContain(
      'main',
    );
  });
});

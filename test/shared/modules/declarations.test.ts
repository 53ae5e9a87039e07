import { describe, expect, it } from 'vitest';
import { blankGlass } from '@shared/compile/target';
import { Emulator } from '@shared/emulate/emulator';
import { moduleOn, type DisplayModule } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { createProject } from '@shared/project/project';
import type { Link } from '@shared/protocol/link';
import type { Step } from '@shared/protocol/program';
import { variablesOf } from '@shared/protocol/variables';
import { packArea } from '@shared/raster/packing';
import { assetsOf } from '@shared/render/assets';
import { effectOf } from '@shared/render/screen';
import { noise } from '../../support/arbitraries';
import { EVERY_MODULE } from '../../support/modules';
import { createElement } from '../../support/with-module';

function glassAfter(module: DisplayModule, link: Link, steps: Step[]) {
  const emulator = new Emulator(module, { link });
  for (const { bytes, rsLow } of link.frame(steps)) emulator.write(bytes, rsLow).drain();
  expect(emulator.warnings).toEqual([]);
  return emulator.glass();
}

/** A step's bytes ahead of its dots, once its image has moved and widened by so much, as its variables say. */
function movedHeader(module: DisplayModule, step: Step, columns: number, widening: number) {
  const header = [...step.bytes.subarray(0, step.bytes.length - step.dataLength)];
  for (const { variable, at, length, highFirst } of variablesOf(module.commands, step)) {
    if (variable.kind !== 'position') continue;
    const places = length === 1 ? [at] : highFirst ? [at + 1, at] : [at, at + 1];
    const value = places.reduce((sum, place, index) => sum + header[place]! * 256 ** index, 0);
    const moved = value + variable.perColumn * columns + variable.perWidth * widening;
    places.forEach((place, index) => (header[place] = (moved >> (8 * index)) & 0xff));
  }
  return header;
}

describe.each(EVERY_MODULE.map((module) => [module.profile.id, module] as const))('the %s', (_, module) => {
  const { painter, controls, profile, links, effects, commands } = module;

  it('declares image writes that cover its glass, at any place and width', () => {
    const { rowRanges, topBit, steps } = painter.template;
    const [wanted, covered] = [blankGlass(module), blankGlass(module)];
    const spans = [
      [0, profile.width],
      [profile.width - 1, 1],
      [2, profile.width - 5],
    ] as const;
    const writes = rowRanges.flatMap((rowRange, seed) =>
      spans.flatMap(([x, width]) => {
        const area = { ...rowRange, x, width };
        const picture = noise(area, seed + x);
        // No byte with every third row unlit is one that a link forbids.
        for (let y = 0; y < area.height; y += 3) picture.fill({ ...picture.bounds, y, height: 1 }, 0);
        wanted.blit(picture, x, rowRange.y);
        covered.fill(area);
        const sample = steps(
          { ...rowRange, x: 1, width: 2 },
          new Uint8Array(2 * Math.ceil(rowRange.height / 8)),
        );
        const write = steps(area, packArea(wanted, area, sample.at(-1)!.layout!.order, topBit));
        expect(sample.map((step) => movedHeader(module, step, x - 1, width - 2))).toEqual(
          write.map((step) => movedHeader(module, step, 0, 0)),
        );
        return write;
      }),
    );
    expect(covered.invert().inkBounds()).toBeUndefined();
    expect(glassAfter(module, links[0], [...controls.open(links[0]), ...writes]).dots.toRows()).toEqual(
      wanted.toRows(),
    );
  });

  it('declares a set-up that readies it after a restart, and keeps what it shows', () => {
    const picture = blankGlass(module).blit(noise({ width: 12, height: profile.height }, 1), 0, 0);
    const level = profile.brightnessLevels.find((percent) => percent > 0)!;
    for (const link of module.controls.setUp ? links : []) {
      const { controls, painter } = moduleOn(module, link);
      const drawing = [
        ...controls.brightness(level),
        ...painter.write(picture, { ...picture.bounds, width: 12 }),
      ];
      const look = (...steps: Step[]) => {
        const { dots, brightness } = glassAfter(module, link, steps);
        return [dots.toRows(), brightness];
      };
      const [opening, setUp] = [controls.open(link), controls.setUp!(link)];
      const wanted = [picture.toRows(), look(...opening, ...drawing)[1]];
      expect(look(...setUp, ...drawing), link.id).toEqual(wanted);
      expect(look(...opening, ...drawing, ...setUp), link.id).toEqual(wanted);
    }
  });

  it('marks the characters of every text that it prints, and spells them as it prints them', () => {
    const project = createProject(profile.id);
    for (const kind of Object.keys(effects.kinds) as 'moduleText'[]) {
      const given = createElement(project, kind);
      if (!isEffect(given) || !('text' in given)) continue;
      const element = { ...given, text: 'A7', content: 'moduleText' };
      const printing = effectOf(module, element)!.printing?.(element, assetsOf(project));
      if (!printing) continue;
      const marked = effects
        .compile([element], blankGlass(module), assetsOf(project))
        .start.flatMap((step) =>
          variablesOf(commands, step).flatMap(({ variable, at }) =>
            (variable.kind === 'text' ? variable.runs : []).flatMap(({ start, length }) => [
              ...step.bytes.subarray(at + start, at + start + length),
            ]),
          ),
        );
      expect(marked, kind).toEqual([...'A7'].flatMap((character) => [...printing.spell(character)!.bytes]));
    }
  });
});

it('refuses a variable that names no parameter of its command', () => {
  const { commands, controls } = getModule('gp1212a02a');
  const step = controls.setClock!({ weekday: 0, hour: 0, minute: 0 });
  const variables = { second: { kind: 'time', part: 'minute' } } as const;
  expect(() => variablesOf(commands, { ...step, variables })).toThrow('no parameter "second"');
});

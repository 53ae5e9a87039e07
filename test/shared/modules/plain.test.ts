import { describe, expect, it } from 'vitest';
import { concatBytes } from '@shared/base/bytes';
import type { Job } from '@shared/compile/job';
import { prove } from '@shared/compile/prove';
import { targetOf } from '@shared/compile/target';
import { Emulator } from '@shared/emulate/emulator';
import { decodeStream } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { getListing, getModule, moduleOf } from '@shared/modules/registry';
import { isEffect, type EffectKind } from '@shared/project/elements';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { noise } from '../../support/arbitraries';
import { animation, mirrorFor, SEQUENCE } from '../../support/compiling';
import { contentsOf, EXAMPLES } from '../../support/examples';
import { MODULES } from '../../support/modules';
import { compileJob, createElement, renderScreen } from '../../support/with-module';

/** By family, from the datasheets: its image writes with what places them, and its clears. */
const PLAIN_COMMANDS: Record<string, string[]> = {
  gp1212: ['writeWindow', 'clear'],
  gu7000: ['setCursor', 'image', 'clear'],
  k610: ['setCursor', 'writeGraphic'],
  gu7806: ['image', 'clear'],
  gp1287: ['write', 'displayMode', 'clear'],
  gu300: ['graphicsAcross', 'graphicsDown', 'clear'],
  gu3000: ['setCursor', 'image', 'clear'],
};

const plainly = (project: Project): Project => ({
  ...project,
  connection: { ...project.connection, plain: true },
});

/** The commands in a stream that neither draw plainly nor open, dim or wait. */
function othersIn(module: DisplayModule, stream: Uint8Array): string[] {
  const { controls, links, profile } = module;
  const namesIn = (bytes: Uint8Array) => decodeStream(module, bytes).commands.map(({ name }) => name);
  const housekeeping = [
    ...controls.open(links[0]),
    ...controls.brightness(profile.brightnessLevels[1]!),
    ...(controls.wait?.(10_100) ?? []),
  ];
  const allowed = [
    ...PLAIN_COMMANDS[getListing(profile.id).family.id]!,
    ...namesIn(wireBytes(links[0], housekeeping)),
  ];
  return [...new Set(namesIn(stream))].filter((name) => !allowed.includes(name));
}

function streamOf(project: Project, job: Job) {
  const compiled = compileJob(project, job);
  prove(compiled);
  return wireBytes(compiled.link, [...compiled.program, ...(compiled.repeat?.program ?? [])]);
}

describe.each(MODULES)('plain drawing on the $profile.name', ({ profile, effects }) => {
  const module = getModule(profile.id, { plain: true });
  // Each example is moved to this module, less the effects that belong to its own.
  const moved = EXAMPLES.map((example) =>
    plainly(
      example.module === profile.id
        ? example
        : {
            ...example,
            module: profile.id,
            screens: example.screens.map((screen) => ({
              ...screen,
              elements: screen.elements.filter((element) => !isEffect(element)),
            })),
          },
    ),
  );

  it.each(moved)('sends only clears and images for $name, programmed or mirrored', (project) => {
    const mirror = mirrorFor(targetOf(module, {}));
    const mirrored = project.screens.flatMap((screen) => mirror.showScreen(project, screen, 0));
    const streams = contentsOf(project).map((content) => streamOf(project, { content, selfTimed: true }));
    expect(othersIn(module, concatBytes([...streams, wireBytes(module.links[0], mirrored)]))).toEqual([]);
  });

  it.each(Object.keys(effects.kinds) as EffectKind[])(
    'draws a %s as its still picture, and says so',
    (kind) => {
      const pictures = [
        { id: 'picture-1', name: 'Picture', frames: [{ rows: noise({ width: 16, height: 8 }, 1).toRows() }] },
      ];
      const empty = plainly(createProject(profile.id, { pictures }));
      const screen = { ...empty.screens[0]!, elements: [createElement(empty, kind)] };
      const project = { ...empty, screens: [screen] };
      const job = { content: { kind: 'screen', id: screen.id } } as const;
      const stream = streamOf(project, job);
      expect(othersIn(module, stream)).toEqual([]);
      expect(new Emulator(module).write(stream).runTo(90_000).glass().dots.toRows()).toEqual(
        renderScreen(project, screen).toRows(),
      );
      expect(compileJob(project, job).warnings).toContainEqual(
        expect.objectContaining({ message: expect.stringContaining('still picture') }),
      );
    },
  );
});

it('is what the examples would not be without it', () => {
  const others = EXAMPLES.map((project) =>
    othersIn(
      moduleOf(project),
      concatBytes(contentsOf(project).map((content) => streamOf(project, { content }))),
    ),
  );
  expect(others.filter(({ length }) => length).length).toBeGreaterThanOrEqual(5);
});

describe('plain power-up content', () => {
  const frames = (count: number) =>
    Array.from({ length: count }, (_, seed) => noise({ width: 256, height: 64 }, seed));

  it('is a macro of images, and leaves the sectors alone', () => {
    const compiled = compileJob(plainly(animation('gp1212a02a', frames(3), 0)), { ...SEQUENCE, boot: true });
    prove(compiled);
    expect(compiled.program.filter(({ command }) => command.endsWith('Sector'))).toEqual([]);
    expect(othersIn(compiled.module, compiled.flash!.macro)).toEqual(['macroWait']);
  });

  it('is refused beyond the 31 whole frames that a macro holds', () => {
    const compile = (count: number) => () =>
      compileJob(plainly(animation('gp1212a02a', frames(count), 0)), { ...SEQUENCE, boot: true });
    expect(compile(31)).not.toThrow();
    expect(compile(32)).toThrow(/boot macro needs/);
  });
});

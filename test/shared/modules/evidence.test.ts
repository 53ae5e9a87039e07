import { describe, expect, it } from 'vitest';
import { compileJob } from '@shared/compile/compile';
import { Emulator } from '@shared/emulate/emulator';
import { decodeStream } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { policyOf, type Move } from '@shared/module-contract/evidence';
import { getListing } from '@shared/modules/registry';
import type { EffectKind } from '@shared/project/elements';
import { createProject, type Project } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { noise } from '../../support/arbitraries';
import { contentsOf, EXAMPLES } from '../../support/examples';
import { MODULES, SISTERS } from '../../support/modules';
import { createElement } from '../../support/with-module';
import { WORKLOADS } from '../../support/workloads';

/** Designs that tempt the compiler with each kind of move: recurring cells, every effect, and every transition. */
function designsFor({ profile, effects }: DisplayModule): Project[] {
  const pictures = [1, 2].map((seed) => ({
    id: `picture-${seed}`,
    name: `Picture ${seed}`,
    frames: [{ rows: noise({ width: 32, height: 16 }, seed).toRows() }],
  }));
  const empty = createProject(profile.id, { pictures });
  const screens = (Object.keys(effects.kinds) as EffectKind[]).map((kind) => ({
    id: kind,
    name: kind,
    elements: [createElement(empty, kind)],
  }));
  const steps = (['cut', 'slide', 'wipe'] as const).map((kind, at) => ({
    id: kind,
    show: { kind: 'frame', picture: `picture-${1 + (at % 2)}`, frame: 0 } as const,
    transition: { kind },
    fadeTo: 50,
  }));
  return [
    ...EXAMPLES.filter(({ module }) => module === profile.id),
    ...Object.values(WORKLOADS).map((make) => make(profile, 6)),
    createProject(profile.id, {
      pictures,
      ...(screens.length > 0 && { screens }),
      sequences: [{ id: 'run', name: 'Run', steps }],
    }),
  ];
}

/** The names of the commands on the wire and in the macro, over all the designs. */
function commandsSent(module: DisplayModule): Set<string> {
  const streams = designsFor(module).flatMap((project) =>
    contentsOf(project).flatMap((content) =>
      [false, ...(module.profile.flash?.sectors ? [true] : [])].flatMap((boot) => {
        const { link, program, flash } = compileJob(project, module, { content, boot, selfTimed: true });
        return [wireBytes(link, program), flash?.macro ?? new Uint8Array()];
      }),
    ),
  );
  return new Set(streams.flatMap((stream) => decodeStream(module, stream).commands.map(({ name }) => name)));
}

const isDefault = ({ evidence, unavoidable }: Move): boolean =>
  evidence !== 'assumed' || unavoidable !== undefined;

describe.each([...MODULES, ...SISTERS])('the $profile.name', (module) => {
  const { profile, controls, links, guide, moves } = module;
  const checks = guide.checks();

  it('sends by default only what a proven or unavoidable move declares', () => {
    const housekeeping = [
      ...controls.open(links[0]),
      ...controls.brightness(profile.brightnessLevels[1]!),
      ...(controls.wait?.(1000) ?? []),
    ];
    const declared = [
      ...decodeStream(module, wireBytes(links[0], housekeeping)).commands.map(({ name }) => name),
      ...moves.filter(isDefault).flatMap(({ commands = [] }) => commands),
    ];
    expect([...commandsSent(module)].filter((name) => !declared.includes(name))).toEqual([]);
    const known = (name: string) => module.commands.declarations.has(name);
    expect(moves.flatMap(({ commands = [] }) => commands).filter((name) => !known(name))).toEqual([]);
  });

  // An assumed move often shares its commands with a proven one, so the names alone cannot show that it is off.
  it('asks its policy before each move that it could do without', () => {
    const { family, model } = getListing(profile.id);
    const usual = policyOf(profile.id);
    const asked = new Set<string>();
    const spied = family.createModule(model, {
      ...usual,
      allows: (move) => Boolean(asked.add(move.name)) && usual.allows(move),
    });
    const avoidable = moves.filter((move) => !isDefault(move));
    if (avoidable.some(({ name }) => !asked.has(name))) commandsSent(spied);
    expect(avoidable.filter((move) => usual.allows(move) || !asked.has(move.name))).toEqual([]);
    expect([...asked].filter((name) => !moves.some((move) => move.name === name))).toEqual([]);
  });

  it('has a check for each assumed move', () => {
    const ids = checks.map(({ id }) => id);
    const needing = moves.filter(({ evidence, check }) => evidence === 'assumed' || check);
    expect(needing.filter(({ check }) => !ids.includes(check ?? ''))).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('has only checks that can fail, with no answer twice', () => {
    for (const { id, bytes, answers } of checks) {
      // The window adds "Something else" itself.
      const labels = [...answers.map(({ label }) => label), 'Something else'];
      const pictures = answers.flatMap(({ rows }) => rows?.join() ?? []);
      expect(answers.length, id).toBeGreaterThan(1);
      expect([new Set(labels).size, new Set(pictures).size], id).toEqual([labels.length, pictures.length]);
      const { dots } = new Emulator(module)
        .write(wireBytes(links[0], controls.open(links[0])))
        .write(bytes)
        .finish()
        .glass();
      if (answers[0]!.rows) expect(dots.toRows(), id).toEqual(answers[0]!.rows);
    }
  });
});

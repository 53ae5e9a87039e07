import { Animator } from '@shared/compile/animator';
import type { Compiled } from '@shared/compile/job';
import { Mirror } from '@shared/compile/mirror';
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { createProject } from '@shared/project/project';
import { wireBytes, type Link } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import type { Bitmap } from '@shared/raster/bitmap';

export const SEQUENCE = { content: { kind: 'sequence', id: 'run' } } as const;

/** A project whose sequence `run` shows the pictures in turn. */
export function animation(moduleId: string, pictures: readonly Bitmap[], plays = 1, durationMs = 100) {
  const steps = pictures.map((_, frame) => ({
    id: `step-${frame}`,
    show: { kind: 'frame' as const, picture: 'film', frame },
    durationMs,
  }));
  return createProject(moduleId, {
    pictures: [{ id: 'film', name: 'Film', frames: pictures.map((dots) => ({ rows: dots.toRows() })) }],
    sequences: [{ id: 'run', name: 'Run', plays, steps }],
  });
}

/** An untimed module that takes programs one after another. */
export function bench(module: DisplayModule, link: Link = module.links[0]) {
  const emulator = new Emulator(module, { link });
  const send = (program: Program) => {
    for (const { bytes, rsLow } of link.frame(program)) emulator.write(bytes, rsLow);
    return emulator.drain().glass().dots;
  };
  return { emulator, send };
}

/** The wire bytes of a job after its opening, with `plays` plays of a sequence that repeats. */
export function drawingBytes({ module, link, program, repeat }: Compiled, plays = 1) {
  const length = (steps: Program) => wireBytes(link, steps).length;
  return length(program) - length(module.controls.open(link)) + length(repeat?.program ?? []) * (plays - 1);
}

/** Every picture that a program vouches for, in order. */
export const picturesOf = (program: Program) => program.flatMap(({ checkpoint }) => checkpoint?.dots ?? []);

/** What the live mirror follows a design with. */
export const mirrorFor = (...settings: ConstructorParameters<typeof Mirror>): Animator =>
  new Animator(settings[0], new Mirror(...settings));

// How many times faster than its fastest serial link each emulator takes bytes, with timing modelled.
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { elementSchema, isEffect } from '@shared/project/elements';
import { createProject } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import type { Step } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { MODULES } from '../support/modules';

const STREAM_BYTES = 1_000_000;
const RUNS = 5;
const BITS_PER_BYTE = 10;

const picture = ({ profile }: DisplayModule) =>
  Bitmap.from(profile.width, profile.height, (x, y) => (Math.imul(x * 131 + y * 7919, x + 40503) >> 7) & 1);

const WORKLOADS: Record<string, (module: DisplayModule) => Step[]> = {
  'Whole pictures': (module) => module.painter.write(picture(module), picture(module).bounds),
  'Small updates': (module) =>
    [0, 24, 48, 72].flatMap((x) => module.painter.write(picture(module), { x, y: 8, width: 6, height: 8 })),
  'Module text': ({ profile, effects }) => {
    const { width, height } = profile;
    const text = 'Ready to brew 12\nWater 93 degrees';
    const element = elementSchema.parse({ kind: 'moduleText', id: 'text', x: 0, y: 0, width, height, text });
    return effects.compile(
      [element].filter(isEffect),
      new Bitmap(width, height),
      assetsOf(createProject(profile.id)),
    ).start;
  },
};

/** The median of several runs, in bytes per second of processor time, which other programs disturb less. */
function throughput(module: DisplayModule, baud: number, program: Step[]): number {
  const [link] = module.links;
  const round = wireBytes(link, program);
  const rounds = Math.ceil(STREAM_BYTES / round.length);
  const stream = new Uint8Array(rounds * round.length).map((_, index) => round[index % round.length]!);
  const seconds = Array.from({ length: RUNS }, () => {
    const emulator = new Emulator(module, { baud }).write(wireBytes(link, module.controls.open(link)));
    const started = process.cpuUsage();
    emulator.write(stream).finish().glass();
    if (emulator.warnings[0]) throw new Error(`${module.profile.name}: ${emulator.warnings[0].message}`);
    const { user, system } = process.cpuUsage(started);
    return (user + system) / 1e6;
  }).sort((a, b) => a - b);
  return stream.length / seconds[RUNS >> 1]!;
}

const printRow = (cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const heading = ['Module', 'Fastest baud', ...Object.keys(WORKLOADS)];
printRow(heading);
printRow(heading.map(() => '---'));
for (const module of MODULES) {
  const baud = Math.max(...module.profile.serial.bauds);
  const results = Object.values(WORKLOADS).map((workload) => {
    const program = workload(module);
    if (!program.length) return '';
    const speed = throughput(module, baud, program);
    return `${Math.round((speed * BITS_PER_BYTE) / baud)}x (${(speed / 1e6).toFixed(1)} MB/s)`;
  });
  printRow([module.profile.name, baud, ...results]);
}

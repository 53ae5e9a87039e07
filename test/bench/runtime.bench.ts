import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readProject } from '@shared/modules/read-project';
import { exportedText } from '../support/exported';
import { commonChanges, cyclesIn, ratiosOf, setterCosts } from '../support/firmware/costs';
import { heavyWork } from '../support/firmware/heavy';
import { runC } from '../support/firmware/rigs';
import { randomActions } from '../support/firmware/runs';
import { MODULES } from '../support/modules';
import { denseProject } from '../support/workloads';
import { printAgainstU8g2 } from './runtime/against-u8g2';
import { printFlash } from './runtime/flash';
import { head, row } from './runtime/tables';

const CYCLES_PER_MS = 16_000;

const folder = mkdtempSync(join(tmpdir(), 'glowdot-bench-'));
const open = (name: string) => readProject(readFileSync(`examples/${name}`), name);

await printFlash(folder);
await printAgainstU8g2(folder);

for (const [index, { profile }] of MODULES.entries()) {
  const { project, actions } = commonChanges(profile.id);
  const costs = await setterCosts(folder, project, actions);
  const ratios = ratiosOf(costs);
  if (!index) head('Setters, against the best cover', ...ratios.keys(), 'the worst one');
  const worst = Math.max(...costs.map(({ sent, baseline }) => (sent ? sent / baseline : 0)));
  row(profile.name, ...[...ratios.values(), worst].map((ratio) => ratio.toFixed(2)));
}

head('The longest call in a seeded run, at 16 MHz', 'ms', 'Stack');
for (const name of readdirSync('examples')) {
  const project = open(name);
  const cycles = cyclesIn(
    await runC({ folder, project }, randomActions(project, 1, 60), { mcu: 'atmega644', silent: true }),
  );
  const most = (key: 'longest' | 'stack') => Math.max(...cycles.map((each) => each[key]));
  row(project.name, (most('longest') / CYCLES_PER_MS).toFixed(2), most('stack'));
}

head('The longest poll of the heaviest screens, at 16 MHz', 'ms', 'On');
for (const { profile } of MODULES) {
  const { project, actions } = heavyWork(profile.id);
  const log = await runC({ folder, project }, actions, { mcu: 'atmega644', silent: true });
  const polls = cyclesIn(log).map(({ longest }) => longest);
  const most = Math.max(...polls);
  row(profile.name, (most / CYCLES_PER_MS).toFixed(2), project.screens[polls.indexOf(most) >> 1]!.name);
}

const dense = denseProject(200);
const start = process.cpuUsage();
exportedText(dense, 'c');
console.log(
  `\nExporting 200 dense screens takes ${(process.cpuUsage(start).user / 1e6).toFixed(2)} s of processor time.`,
);
rmSync(folder, { recursive: true });

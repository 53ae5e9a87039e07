// How long Program and the live mirror hold main's thread, with the compiler in its worker.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '@main/services/shell';
import { createStudio } from '@main/services/studio';
import { packProject } from '@renderer/state/project-text';
import { changesOf } from '@shared/devices/project-changes';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { builtDir } from '../support/cli';
import { noise, noiseProject, SCREEN } from '../support/upload';

// Main finds its workers beside its own bundle.
Object.assign(globalThis, { __dirname: join(builtDir, 'main') });

const futaba = getModule('gp1212a02a');
let onSending = () => {};
const emit = (_: string, { progress }: { progress?: { stage: string } }) =>
  progress?.stage === 'playing' && onSending();
const studio = createStudio({ emit, window: {} } as unknown as Shell);

/** On Linux, the time that this thread has run, which other load on the machine does not add to. */
function threadMs() {
  if (process.platform !== 'linux') return performance.now();
  return Number(readFileSync('/proc/thread-self/schedstat', 'utf8').split(' ')[0]) / 1e6;
}

async function measure(name: string, work: () => Promise<unknown>) {
  let last = [performance.now(), threadMs()];
  let longest = [0, 0];
  const ticker = setInterval(() => {
    const now = [performance.now(), threadMs()];
    longest = longest.map((ms, at) => Math.max(ms, now[at]! - last[at]!));
    last = now;
  }, 1);
  const startMs = performance.now();
  await work();
  clearInterval(ticker);
  console.log(`| ${[name, ...[performance.now() - startMs, ...longest].map(Math.round)].join(' | ')} |`);
}

async function ask(name: string, request: object) {
  const answer = await studio.answer(name, request);
  if ('failure' in answer && !answer.failure.reason.startsWith('Cancelled'))
    throw new Error(answer.failure.reason);
}

const coffee = readProject(readFileSync('examples/coffee-machine.glowdot'), 'coffee');
const frames = Array.from({ length: 300 }, (_, seed) => ({ rows: noise(futaba, seed) }));
const film = await packProject(
  createProject(futaba.profile.id, {
    pictures: [{ id: 'film', name: 'Film', frames }],
    sequences: [
      {
        id: 'q',
        name: 'Film',
        steps: frames.map((_, frame) => ({
          id: `f${frame}`,
          show: { kind: 'frame', picture: 'film', frame },
        })),
      },
    ],
  }),
);
const fullFlash = await packProject(noiseProject(futaba, 1, 127));
const edits = Array.from({ length: 30 }, (_, at): Project => {
  const [screen] = coffee.screens;
  const elements = screen!.elements.map((element) => ({ ...element, x: element.x + (at % 2) }));
  return { ...coffee, screens: [{ ...screen!, elements }] };
});

console.log(
  '| Job | Took, ms | Longest hold of main by the clock, ms | In processor time, ms |\n| --- | --: | --: | --: |',
);
const first = {
  project: await packProject(coffee),
  job: { content: { kind: 'screen', id: coffee.screens[0]!.id } },
};
await measure('Program a screen, starting the worker', () => ask('device.program', first));
await measure('The same again', () => ask('device.program', first));
await measure('Store four full sectors', () =>
  ask('device.program', { project: fullFlash, job: { content: SCREEN, boot: true } }),
);
onSending = () => void ask('device.stop', { port: 'virtual' });
await measure('Start a sequence of 300 full frames', () =>
  ask('device.program', { project: film, job: { content: { kind: 'sequence', id: 'q' } } }),
);
await measure('Mirror 30 edits', async () => {
  for (const [at, project] of edits.entries())
    await ask('device.mirror', { ...changesOf(edits[at - 1], project), screen: project.screens[0]!.id });
});
await studio.close();

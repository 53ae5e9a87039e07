import { exportProject } from '@shared/export/export';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { renderScreen } from '../support/with-module';
import { denseProject } from '../support/workloads';

const USUAL_SCREENS = 20;
const RUNS = 2;

const JOBS = {
  Open: (file) => readProject(file, 'bench.glowdot'),
  Save: (_file, project) => serializeProject(project),
  'Render every screen': (_file, project) => project.screens.map((screen) => renderScreen(project, screen)),
  'Export the C driver': (_file, project) =>
    exportProject(project, { format: 'c', only: false, job: { content: { kind: 'screen', id: 's0' } } }),
};

function heldBytes() {
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The best time of a few runs, each on a freshly opened project, and the memory that the result holds. */
function measure(job, screens: number) {
  const file = serializeProject(denseProject(screens));
  const runs = Array.from({ length: RUNS }, () => {
    const project = readProject(file, 'bench.glowdot');
    const before = heldBytes();
    const start = performance.now();
    const result = job(file, project);
    const ms = performance.now() - start;
    return { ms, megabytes: (heldBytes() - before) / 2 ** 20, kept: [project, result] };
  });
  return { ms: Math.min(...runs.map(({ ms }) => ms)), megabytes: runs.at(-1)!.megabytes };
}

console.log(
  `| Job | ${USUAL_SCREENS} screens | ${10 * USUAL_SCREENS} screens | Time | Memory |\n| --- | --- | --- | --- | --- |`,
);
for (const [name, job] of Object.entries(JOBS)) {
  measure(job, USUAL_SCREENS);
  const [usual, large] = [measure(job, USUAL_SCREENS), measure(job, 10 * USUAL_SCREENS)];
  const cells = [usual, large].map(({ ms, megabytes }) => `${ms.toFixed(1)} ms, ${megabytes.toFixed(1)} MiB`);
  const ratios = [large.ms / usual.ms, large.megabytes / usual.megabytes].map(
    (ratio) => `${ratio.toFixed(1)}x`,
  );
  console.log(`| ${[name, ...cells, ...ratios].join(' | ')} |`);
}

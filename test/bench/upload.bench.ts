// Upload time against the least that the wire and the module allow.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PortJobs } from '@main/services/devices/port-jobs';
import type { OpenTransport } from '@main/services/devices/transport';
import { uploadHandlers } from '@main/services/upload/handlers';
import { PortRecords } from '@main/services/upload/port-records';
import { upload } from '@main/services/upload/upload';
import { inWorker } from '@main/services/worker';
import { processingMs } from '@shared/compile/timing';
import { isPaced, wireByteMs, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { builtDir } from '../support/cli';
import { FarEnd } from '../support/far-end';
import { MODULES } from '../support/modules';
import {
  holds,
  lengthOf,
  noiseDesign,
  noiseProject,
  SCREEN,
  serialSettings,
  type Design,
} from '../support/upload';

// Main finds its workers beside its own bundle.
Object.assign(globalThis, { __dirname: join(builtDir, 'main') });

/** What a USB adapter adds to each transfer, in each direction. */
const ADAPTER_MS = 1;
const futaba = getModule('gp1212a02a');

/** A pty ignores the baud rate, so this stands in for a UART: a send ends when its last byte has crossed. */
function throttled(far: FarEnd): OpenTransport {
  return async (_, { data, lost }) => {
    const moduleSide = far.unit.connect({
      lost,
      data: (reply) => setTimeout(data, ADAPTER_MS + reply.length * wireByteMs(far.settings), reply),
    });
    return {
      close: moduleSide.close,
      async send(bytes) {
        await sleep(ADAPTER_MS);
        await moduleSide.send(bytes);
        while (far.unit.now()['outbox'].length) await sleep(1);
      },
    };
  };
}

/** The median of three Programs that follow a first one, from the window's request to its answer. */
async function repeatedProgramMs(far: FarEnd) {
  const { module, port, flowControl } = far.settings;
  const parts = { emit() {}, open: throttled(far), jobs: new PortJobs(), records: new PortRecords() };
  const handlers = uploadHandlers({ ...parts, newCompiler: () => inWorker('upload') });
  const project = { ...noiseProject(module, 1), connection: { port, flowControl } };
  const times: number[] = [];
  while (times.length < 4) {
    const startMs = performance.now();
    await handlers['device.program']({ project, job: { content: SCREEN } });
    times.push(performance.now() - startMs);
  }
  return times.slice(1).sort((a, b) => a - b)[1];
}

async function timed(name: string, settings: Settings, design: Design) {
  const far = new FarEnd(settings, { baud: settings.baud, flowControl: true });
  const route = { open: throttled(far), settings, signal: new AbortController().signal };
  const { durationMs, verdict } = await upload(design.delivery, route);
  const repeatedMs = design.sectors.length ? undefined : await repeatedProgramMs(far);
  if (!holds(far, design)) throw new Error(`${name} did not arrive`);
  // Payload is handled while more of it arrives, so only what outlasts the wire counts.
  const byteMs = wireByteMs(settings);
  const busyMs = design.delivery.frames
    .flatMap(({ completes }) => completes)
    .reduce(
      (sum, step) =>
        sum +
        Math.max(
          isPaced(settings) || step.firmPause ? step.pauseMs : step.busyMs,
          processingMs(step) - step.dataLength * byteMs,
        ) +
        step.waitMs,
      0,
    );
  const idealMs = lengthOf(design) * byteMs + busyMs;
  const cells = [
    name,
    settings.baud,
    lengthOf(design),
    Math.round(idealMs),
    durationMs,
    (durationMs / idealMs).toFixed(3),
    repeatedMs ? (repeatedMs / idealMs).toFixed(3) : '',
    verdict,
  ];
  return `| ${cells.join(' | ')} |`;
}

console.log(
  '| Upload, with flow control | Baud | Bytes | Wire and busy, ms | Took, ms | Ratio | Repeated in the window | Verdict |\n| --- | --: | --: | --: | --: | --: | --: | --- |',
);
for (const module of MODULES) {
  const settings = serialSettings(module);
  console.log(await timed(`${module.profile.name}, one screen`, settings, noiseDesign(settings, 1)));
}
const fastest = serialSettings(futaba, { baud: 38400 });
const images = [
  ['GP1212A02A, one screen for power-up', noiseDesign(fastest, 1, { boot: true })],
  ['GP1212A02A, four full sectors', noiseDesign(fastest, 1, { boot: true, stored: 127 })],
] as const;
for (const row of await Promise.all(images.map(([name, design]) => timed(name, fastest, design))))
  console.log(row);

// Upload time against the least that the wire and the module allow, and recovery from faults.
import { setTimeout as sleep } from 'node:timers/promises';
import type { OpenTransport } from '@main/services/devices/transport';
import { PortRecords } from '@main/services/upload/port-records';
import { upload } from '@main/services/upload/upload';
import { processingMs } from '@shared/compile/timing';
import { isPaced, wireByteMs, type Settings } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { FarEnd, FAULTS, serialCable } from '../support/far-end';
import { MODULES } from '../support/modules';
import {
  faultTrial,
  holds,
  lengthOf,
  noiseDesign,
  SERIAL_LINKS,
  serialSettings,
  type Design,
} from '../support/upload';

const TRIALS = 200;
const TRIALS_AT_ONCE = 50;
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

async function timed(name: string, settings: Settings, design: Design) {
  const far = new FarEnd(settings, { baud: settings.baud, flowControl: true });
  const route = {
    open: throttled(far),
    settings,
    signal: new AbortController().signal,
    records: new PortRecords(),
  };
  const { durationMs, verdict } = await upload(design.delivery, route);
  const repeats: number[] = [];
  while (!design.sectors.length && repeats.length < 3) {
    const startMs = performance.now();
    await upload(design.delivery, route);
    repeats.push(performance.now() - startMs);
  }
  const [, repeatedMs] = repeats.sort((a, b) => a - b);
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

const targets = [
  ...SERIAL_LINKS.map((target) => ({ ...target, boot: false })),
  { module: futaba, link: 'uart', boot: true },
].map(({ module, link, boot }) => {
  const settings = serialSettings(module, { link, baud: 38400 });
  return {
    settings,
    designs: [noiseDesign(settings, 1, { boot }), noiseDesign(settings, 2, { boot })] as const,
  };
});
const tally = new Map(FAULTS.map((kind) => [kind, { trials: 0, reported: 0, recovered: 0 }]));
let next = 0;

async function runTrials() {
  for (let trial = next++; trial < TRIALS; trial = next++) {
    const kind = FAULTS[trial % FAULTS.length]!;
    const { settings, designs } = targets[Math.floor(trial / FAULTS.length) % targets.length]!;
    const at = Math.floor(((trial * 0.618034) % 1) * lengthOf(designs[0]));
    const { ending, wrongs } = await faultTrial(serialCable, settings, designs, { kind, at });
    const counts = tally.get(kind)!;
    counts.trials++;
    counts.reported += Number(ending instanceof Error);
    counts.recovered += Number(!wrongs.length);
    for (const wrong of wrongs) console.error(`${settings.module.profile.id} ${settings.link.id}: ${wrong}`);
    if (wrongs.length) process.exitCode = 1;
  }
}

await Promise.all(Array.from({ length: TRIALS_AT_ONCE }, runTrials));
console.log(
  '\n| Fault, over a pty | Trials | Ended in a failure message | Glass, flash and next power-up right |\n| --- | --: | --: | --: |',
);
for (const [kind, { trials, reported, recovered }] of tally)
  console.log(`| ${kind} | ${trials} | ${reported} | ${recovered} |`);

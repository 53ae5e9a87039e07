// Uploads that go wrong over a pty, and what the next upload, the flash and the next power-up are like.
import { getModule } from '@shared/modules/registry';
import { FAULTS, serialCable } from '../support/far-end';
import { faultTrial, lengthOf, noiseDesign, SERIAL_LINKS, serialSettings } from '../support/upload';

const TRIALS = 200;
const TRIALS_AT_ONCE = 50;
const futaba = getModule('gp1212a02a');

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
  '| Fault, over a pty | Trials | Ended in a failure message | Glass, flash and next power-up right |\n| --- | --: | --: | --: |',
);
for (const [kind, { trials, reported, recovered }] of tally)
  console.log(`| ${kind} | ${trials} | ${reported} | ${recovered} |`);

import { readFileSync, writeFileSync } from 'node:fs';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { glowdot, scratchFolder } from '../support/cli';

const SCREENS = 200;
const CODES = ['de', 'ja', 'fr', 'es', 'it', 'pl', 'ru', 'ko', 'zh'];
const RUNS = 3;

/** The oven's screens over and over, each with eight more texts of its own, all translated. */
function largeProject() {
  const oven = readProject(readFileSync('examples/oven.glowdot'), 'oven.glowdot');
  const label = (screen: number, at: number) => {
    const text = at % 4 ? `Item ${screen}.${at}` : `At {temperature}/${screen}`;
    const translations = Object.fromEntries(
      CODES.map((code) => [code, [{ source: text, text: `${code} ${text}` }]]),
    );
    return {
      kind: 'text' as const,
      id: `own-${at}`,
      x: (at % 2) * 128,
      y: 8 * at,
      width: 120,
      height: 7,
      text,
      translations,
    };
  };
  return createProject(oven.module, {
    ...oven,
    languages: CODES.map((code) => oven.languages.find((language) => language.code === code) ?? { code }),
    screens: Array.from({ length: SCREENS }, (_, at) => {
      const { id, name, elements } = oven.screens[at % oven.screens.length]!;
      const own = Array.from({ length: 8 }, (_, index) => label(at, index));
      return {
        id: at < oven.screens.length ? id : `s${at}`,
        name: `${name} ${at}`,
        elements: [...elements, ...own],
      };
    }),
  });
}

let cleanUp!: () => void;
const file = scratchFolder((remove) => (cleanUp = remove));
writeFileSync(file('large.glowdot'), serializeProject(largeProject()));
const JOBS = { check: [], texts: ['-o', file('texts.csv')], review: ['-o', file('review.html')] };

console.log(
  `| ${SCREENS} screens in ${CODES.length + 1} languages | Whole command, best of ${RUNS} |\n| --- | --- |`,
);
for (const [command, options] of Object.entries(JOBS)) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const { code, stderr } = await glowdot(command, file('large.glowdot'), ...options);
    if (code) throw new Error(stderr);
    times.push(performance.now() - start);
  }
  console.log(`| glowdot ${command} | ${(Math.min(...times) / 1000).toFixed(2)} s |`);
}
cleanUp();

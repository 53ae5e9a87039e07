// What designs cost in flash, against what they cost when exported by version 0.1.
import { readFileSync } from 'node:fs';
import { readProject } from '@shared/modules/read-project';
import { exportedText } from '../../support/exported';
import { CALLBACKS, linkForAvr } from '../../support/firmware/avr-program';
import { tenRows } from './settings-list';
import { count, head, row } from './tables';

/** `blockingFlash` of what `glowdot build FILE -o design.c` wrote at commit b0bb564, with avr-gcc 5.4. */
const EARLIER_FLASH = {
  oneNumber: 4838,
  examples: {
    'coffee-machine': 19_818,
    'hi-fi': 13_726,
    'lab-instrument': 9532,
    'level-meter': 11_772,
    'point-of-sale': 9832,
    'ticket-machine': 17_214,
  },
};

/** A call of each function that is declared like this, with arguments that the compiler cannot know. */
function callsOf(source: string, declaration: RegExp) {
  const argument = (type: string) =>
    type.includes('char') ? '"x"' : type.includes('*') ? '&display' : 'PINB';
  const calls = Array.from(source.matchAll(declaration), ([, name, parameters]) => {
    const types = parameters === 'void' ? [] : parameters!.split(',');
    return `${name}(${types.map(argument).join(', ')});`;
  });
  return [...new Set(calls)];
}

const prefixOf = (source: string) => /^void (\w+)_init\(\w+_write_fn/m.exec(source)![1];

/** With a call of every blocking show, setter and play, which is all that version 0.1 had; or of those that match. */
export async function blockingFlash(folder: string, source: string, names = '(?:show|set|play)_\\w+') {
  const prefix = prefixOf(source);
  const calls = callsOf(source, new RegExp(`^void (${prefix}_${names})\\((.*?)\\);`, 'gm'));
  const main = `int main(void) { ${prefix}_init(put, wait); ${calls.join(' ')} }`;
  return (await linkForAvr(folder, source + CALLBACKS + main)).flash;
}

/** With a call of every polled function that takes no buffer, and a loop that polls. */
export async function polledSizes(folder: string, source: string) {
  const display = `${prefixOf(source)}_display`;
  const calls = callsOf(source, new RegExp(`^\\w+ (${display}_\\w+)\\(((?![^)]*size_t).*?)\\);`, 'gm'));
  const main = `static ${display} display;
    int main(void) {
      uint8_t bytes[16];
      ${calls.join(' ')}
      for (;;) put(bytes, ${display}_poll(&display, PINB, bytes, sizeof bytes));
    }`;
  return linkForAvr(folder, source + CALLBACKS + main);
}

export const polledFlash = async (folder: string, source: string) =>
  (await polledSizes(folder, source)).flash;

const open = (path: string) => readProject(readFileSync(path), path);

export async function printFlash(folder: string) {
  const source = (path: string) => exportedText(open(path), 'c');
  head('Flash on an ATmega328P, in bytes', 'Now', 'Version 0.1', 'Times', 'Its first screen alone');
  const against = (now: number, earlier: number) => [count(now), count(earlier), (now / earlier).toFixed(2)];
  const oneNumber = await blockingFlash(folder, source('test/fixtures/one-number.glowdot'));
  row('One screen with one number, blocking', ...against(oneNumber, EARLIER_FLASH.oneNumber), '');
  for (const [name, earlier] of Object.entries(EARLIER_FLASH.examples)) {
    const own = source(`examples/${name}.glowdot`);
    const first = /^void \w+?_(show_\w+)\(void\);/m.exec(own)![1];
    const [whole, alone] = await Promise.all([blockingFlash(folder, own), blockingFlash(folder, own, first)]);
    row(`${name}, blocking`, ...against(whole, earlier), count(alone));
  }
  row(
    'oven, polled, in three languages',
    count(await polledFlash(folder, source('examples/oven.glowdot'))),
    '',
    '',
    '',
  );
  const list = await polledSizes(folder, exportedText(tenRows(), 'c'));
  row(`ten settings in two languages, polled, with ${list.ram} of RAM`, count(list.flash), '', '', '');
}

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readProject } from '@shared/modules/read-project';
import { inLanguage } from '@shared/project/languages';
import { replay } from '../support/exported';
import { output, STRICT } from '../support/firmware/rigs';
import { readGlass } from '../support/glass-text';
import { renderScreen } from '../support/with-module';
import { expect, test } from './studio';
import { readTutorial } from './tutorial-page';
import { followTutorial } from './tutorial-steps';

/** In the letters of tutorial-board.c: watch the title; add 2 to the volume; choose German; go back. */
const SCRIPT = ['l..ll', 'oorrol', 'rorol', 'bl'].join('');

/** How far the title has moved. A frame may be half sent, which can tear one of the two places that are compared. */
function scrolledBy(now: string[], atRest: string[]) {
  const title = (rows: string[], x: number) =>
    rows
      .slice(16, 24)
      .map((row) => row.slice(x, x + 20))
      .join();
  return [...Array(60).keys()].findIndex((by) =>
    [0, 40].some((x) => title(now, x) === title(atRest, x + by)),
  );
}

test('the tutorial works as it is written, and its C runs the radio', async ({ studio }) => {
  test.skip(!studio.inElectron, 'It is long, so it runs only in the app that the page describes.');
  await followTutorial(studio);

  const sources = [...readTutorial().at(-1)!.words, resolve('test/e2e/tutorial-board.c')];
  await output('gcc', [...STRICT, `-DSCRIPT="${SCRIPT}"`, ...sources, '-o', 'radio'], studio.file());
  const log = await output(studio.file('radio'), [], studio.file());
  const project = readProject(readFileSync(studio.file('Radio.glowdot')), 'Radio.glowdot');
  const { looks, warnings } = replay(log, project);
  const [started, scrolling, later, louder, german, back] = looks.map(({ rows }) => rows);

  const [, title] = /set_title\(&display, "(.+)"/.exec(readTutorial().at(-1)!.block)!;
  const playing = (language: string, volume: number) => {
    const shown = inLanguage(project, language);
    const [titleField, volumeField] = project.fields;
    const values = { [titleField!.id]: title!, [volumeField!.id]: volume };
    return renderScreen(shown, shown.screens[0]!, values).toRows();
  };
  const lines = (rows: string[]) => readGlass(rows).map(({ text }) => text);

  expect(warnings).toEqual([]);
  expect(started).toEqual(playing('en', 12));
  // 30 dots a second for one turn of 0.6 s, give or take a frame.
  expect(Math.abs(scrolledBy(later!, started!) - scrolledBy(scrolling!, started!) - 18)).toBeLessThanOrEqual(
    2,
  );
  expect(lines(louder!)).toEqual(['«Volume 14»', 'Language English']);
  expect(lines(german!)).toContain('«Sprache Deutsch»');
  expect(back).toEqual(playing('de', 14));
  expect(log.match(/(?<=volume )\d+/g)).toEqual(['12', '12', '12', '14', '14', '14']);
});

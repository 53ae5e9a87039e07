import { afterAll, expect, it } from 'vitest';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { hostilePicture, REWRITE } from '../../shared/modules/gu3000/streams';
import { scratchFolder } from '../../support/cli';
import { replay } from '../../support/exported';
import { runC, runPython, type Order } from '../../support/firmware/rigs';
import { dotsScreen } from '../../support/upload';

const file = scratchFolder(afterAll);
const module = getModule('gu128x128-3900b');
// Along a band, down whole columns, and within each column.
const pictures = [
  { x: 3, band: 2, width: 120, bands: 1, skipped: 4 },
  { x: 0, band: 0, width: 128, bands: 16, skipped: 0 },
  { x: 100, band: 3, width: 28, bands: 13, skipped: 7 },
].map((where) => hostilePicture(module.profile, where).toRows());
const project = createProject(module.profile.id, {
  screens: pictures.map((rows, at) => dotsScreen(module, rows, `s${at}`)),
});
const orders = pictures.flatMap((_, at): Order[] => [{ call: `show_s${at}` }, { passMs: 3000 }, 'look']);

it.each([
  ['C', 'uart', runC],
  ['Python', 'packet', runPython],
])(
  "exported %s draws hostile pictures over %s, and never spells a GU-3000's rewrite sequence",
  async (_, link, run) => {
    const log = await run({ folder: file(), project, job: { link } }, orders);
    expect(replay(log, project, link).looks.map(({ rows }) => rows)).toEqual(pictures);
    const wire = Buffer.from(log.match(/(?<=^data )\w+/gm)!.join(''), 'hex');
    expect([wire.includes(REWRITE.subarray(0, -1)), wire.includes(REWRITE)]).toEqual([true, false]);
  },
);

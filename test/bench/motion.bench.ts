import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runMoving } from '../support/firmware/moving-avr';
import { playerOf, scrollingLine, TITLE, volumeAt } from '../support/moving';
import { count, head, row } from './runtime/tables';

const MODULE = 'gu140x32f-7003';
const LOOP = { baud: 38400, fromMs: 1700, untilMs: 5700 };
const CYCLES_PER_MS = 16_000;

const line = (y: number, more = {}) => scrollingLine({ id: `line${y}`, y, width: 140, ...more });
const SCREENS = {
  'One line of 140 dots': [line(0)],
  'The same without a field': [line(0, { text: TITLE })],
  'The same in `bundled:8`': [line(0, { font: 'bundled:8', height: 8 })],
  'The same with 110 characters': [line(0, { text: '{title} - {title} - Remix' })],
  'Two lines': [line(0), line(8)],
  'One line 16 dots high': [line(0, { font: 'bundled:16', height: 16 })],
  '200 characters, inverted and off the bands': [
    line(3, { text: '{title}{title}{title}{title}', blend: 'invert' }),
  ],
  "A menu's row": [line(0, { kind: 'menu', text: undefined, items: ['{title}', 'Next'], height: 16 })],
};

type Figures = Awaited<ReturnType<typeof runMoving>>;

/** `turned` is a run in which a value changes too. */
function printRow(name: string, alone: Figures, turned: Figures) {
  row(
    name,
    ...[alone.framesPerSecond.toFixed(1), `${Math.round(100 * alone.busy)} %`, alone.worstRatio.toFixed(2)],
    count(Math.round(alone.workMs * CYCLES_PER_MS)),
    ...[
      Math.max(alone.longestPollMs, turned.longestPollMs).toFixed(2),
      turned.answersMs.length ? Math.max(...turned.answersMs).toFixed(1) : '',
    ],
    ...[count(turned.flash), count(turned.ram)],
  );
}

const folder = mkdtempSync(join(tmpdir(), 'glowdot-bench-'));
head(
  'What moves',
  ...['Frames a second', 'Link busy', 'Worst frame against the best cover', 'Cycles a frame'],
  ...['Longest poll, ms', 'Slowest answer, ms', 'Flash', 'RAM'],
);
for (const [name, elements] of Object.entries(SCREENS)) {
  const project = playerOf(MODULE, JSON.parse(JSON.stringify([...elements, volumeAt(24)])));
  const alone = await runMoving(folder, project, LOOP);
  const call = { everyMs: 103, code: 'player_display_set_volume(&d, n)' };
  const turned = await runMoving(folder, project, { ...LOOP, call }, volumeAt(24));
  printRow(name, alone, turned);
}

const bands = { id: 'bands', name: 'bands', type: 'series', sample: Array(16).fill(0) };
const spectrum = { id: 'spectrum', kind: 'spectrum', field: 'bands', x: 6, y: 0, width: 127, height: 32 };
const code = `int16_t levels[16];
  for (index = 0; index < 16; index++) levels[index] = (uint16_t)(n * (37u + 6 * index) + 29u * index) % 101;
  player_display_set_bands(&d, levels, 16)`;
const played = await runMoving(folder, playerOf(MODULE, [spectrum], { fields: [bands] }), {
  ...LOOP,
  call: { everyMs: 30, code, waits: true },
});
printRow('A spectrum of 16 bands', played, played);
rmSync(folder, { recursive: true });

// A main loop on a simulated ATmega328P at 16 MHz. Its wire has no buffer, so no work overlaps the sending.
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import type { Rect } from '@shared/raster/rect';
import { baselineBytes } from '../baseline';
import { exportedText } from '../exported';
import { linkForAvr } from './avr-program';
import { simulate } from './rigs';

export interface Loop {
  baud: number;
  /** Figures are taken between these. */
  fromMs: number;
  untilMs: number;
  /** A call that comes so often, or with `waits` no sooner than the display is idle. It has `n`, which counts them. */
  call?: { everyMs: number; code: string; waits?: boolean };
}

const mainOf = ({ baud, untilMs, call }: Loop) => `
#include <avr/io.h>
static player_display d;
static void say(uint32_t value, int8_t digits) { while (digits--) GPIOR2 = "0123456789abcdef"[value >> 4 * digits & 15]; }
static void note(char kind, uint32_t value) { GPIOR2 = '\\n'; GPIOR2 = kind; say(value, 8); GPIOR2 = ' '; }
int main(void) {
  uint32_t now_us = 0, call_us = ${1000 * (call?.everyMs ?? 2 * untilMs)};
  uint16_t n = 0, work_us;
  uint8_t bytes[32], count, index;
  TCCR1B = 1 << CS11;
  player_display_init(&d);
  player_display_show_playing(&d);
  while (now_us < ${1000 * untilMs}) {
    if (now_us >= call_us && (${Number(!call?.waits)} || player_display_idle(&d))) {
      note('c', call_us);
      call_us += ${1000 * (call?.everyMs ?? 0)};
      TCNT1 = 0;
      n++; ${call?.code ?? ''};
      now_us += TCNT1 / 2;
    }
    TCNT1 = 0;
    count = player_display_poll(&d, now_us, bytes, sizeof bytes);
    now_us += work_us = TCNT1 / 2;
    note('p', work_us);
    if (count) note('b', now_us);
    for (index = 0; index < count; index++) say(bytes[index], 2);
    now_us += count * ${Math.round(1e9 / baud)}UL / 100;
    if (!player_display_idle(&d)) continue;
    note('i', now_us);
    uint32_t wake_us = now_us - work_us + player_display_quiet_us(&d);
    if (wake_us > now_us) now_us = wake_us < call_us ? wake_us : call_us > now_us ? call_us : now_us;
  }
  __asm__ volatile("cli\\n sleep");
}`;

/** Runs a design named Player on its screen `playing`. An answer to a call is the first bytes that change `answerArea`. */
export async function runMoving(folder: string, project: Project, loop: Loop, answerArea?: Rect) {
  const { baud, fromMs, untilMs } = loop;
  const { elf, flash, ram } = await linkForAvr(folder, exportedText(project, 'c', { baud }) + mainOf(loop));
  const module = moduleOf(project);
  const emulator = new Emulator(module, { link: getLink(module), baud });
  const glass = () => emulator.drain().glass().dots;
  const [frames, answersMs]: [{ bytes: number; best: number; workMs: number }[], number[]] = [[], []];
  let [last, frame, nowMs, longestPollMs, sent] = [glass(), { bytes: 0, workMs: 0 }, 0, 0, 0];
  let waiting: { sinceMs: number; dots: typeof last } | undefined;
  for (const line of (await simulate(folder, 'atmega328p', elf)).split('\n')) {
    const [kind, ms, bytes] = [
      line[0],
      parseInt(line.slice(1, 9), 16) / 1000,
      Buffer.from(line.slice(10), 'hex'),
    ];
    if (kind === 'p') [longestPollMs, frame.workMs] = [Math.max(longestPollMs, ms), frame.workMs + ms];
    else if (kind) nowMs = ms;
    if (kind === 'c' && answerArea && nowMs >= fromMs)
      waiting ??= { sinceMs: ms, dots: glass().crop(answerArea) };
    emulator.write(bytes);
    frame.bytes += bytes.length;
    if (nowMs >= fromMs) sent += bytes.length;
    if (kind === 'b' && waiting && !glass().crop(answerArea!).equals(waiting.dots)) {
      answersMs.push(ms - waiting.sinceMs);
      waiting = undefined;
    }
    if (kind !== 'i') continue;
    const dots = glass();
    if (frame.bytes && nowMs >= fromMs)
      frames.push({ ...frame, best: baselineBytes(project.module, last, dots) });
    [last, frame] = [dots, { bytes: 0, workMs: 0 }];
  }
  const seconds = (untilMs - fromMs) / 1000;
  return {
    ...{ flash, ram, longestPollMs, answersMs },
    framesPerSecond: frames.length / seconds,
    busy: (10 * sent) / baud / seconds,
    worstRatio: Math.max(...frames.map(({ bytes, best }) => bytes / best)),
    workMs: frames.reduce((total, { workMs }) => total + workMs, 0) / frames.length,
  };
}

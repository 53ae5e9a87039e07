import type { Command } from 'commander';
import { messageOf, toFailure, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import type { Display, DisplayOptions, Items, Value } from '../../host/api';
import type { HostDisplay } from '../../host/display';
import { LONGEST_REPAIR_MS } from '../../host/feed';
import { openHost } from '../../host/open';
import { linesOf, TOO_LONG } from '../lines';
import { moduleOption, wholeNumber } from '../options';
import { printLine, printWarnings } from '../print';
import { withLineOptions } from '../sending';

type Line = Record<string, unknown>;
/** The display itself, or its checks, which take the same arguments. */
type Calls = { [Name in keyof HostDisplay['checks']]: (...args: Parameters<Display[Name]>) => unknown } & {
  repaint?(): unknown;
};

/** A line may hold several, which are carried out in this order. The checks look at each value's type. */
const REQUESTS: Readonly<Record<string, (calls: Calls, line: Line) => unknown>> = {
  language: (calls, { language }) => calls.language(language as string),
  set: (calls, { set }) => calls.set(set as Record<string, Value>),
  show: (calls, { show }) => calls.show(show as string),
  play: (calls, { play }) => calls.play(play as string),
  input: (calls, { input, steps }) => calls.input(input as string, steps as number | undefined),
  hold: (calls, { hold }) => calls.hold(hold as string, true),
  release: (calls, { release }) => calls.hold(release as string, false),
  brightness: (calls, { brightness }) => calls.brightness(brightness as number),
  power: (calls, { power }) => calls.power(power as boolean),
  repaint: (calls) => calls.repaint?.(),
};

const USAGE = `Give one object a line, with any of ${Object.keys(REQUESTS).join(', ')}.`;
/** A reason quotes what was given, which may be long. */
const LONGEST_REASON = 400;

const print = (line: object): void => printLine(JSON.stringify(line));

function printError(error: unknown, line?: number): void {
  const { reason, remedy } = toFailure(error);
  const half = LONGEST_REASON / 2;
  const short = reason.length > LONGEST_REASON ? `${reason.slice(0, half)}…${reason.slice(-half)}` : reason;
  print({ error: `${short} ${remedy}`, line });
}

function parseLine(text: string): Line {
  let line: unknown;
  try {
    line = JSON.parse(text);
  } catch (error) {
    throw new UserError(`The line is not JSON (${messageOf(error)}).`, USAGE);
  }
  const keys = typeof line === 'object' && line !== null && !Array.isArray(line) ? Object.keys(line) : [];
  const strange = keys.find(
    (key) => !Object.hasOwn(REQUESTS, key) && !(key === 'steps' && keys.includes('input')),
  );
  if (strange !== undefined) throw new UserError(`"${strange}" is not a request.`, USAGE);
  if (!keys.length) throw new UserError('The line holds no request.', USAGE);
  return line as Line;
}

/** Carries out all of a line, or none of it. */
async function obey(display: HostDisplay, text: string | typeof TOO_LONG): Promise<void> {
  if (text === TOO_LONG)
    throw new UserError(
      `The line is over ${LIMITS.requestLength.toLocaleString('en')} characters long.`,
      USAGE,
    );
  // `trim` takes off a byte-order mark too, which PowerShell puts first.
  if (!text.trim()) return;
  const line = parseLine(text.trim());
  const requests = Object.entries(REQUESTS).flatMap(([key, request]) => (key in line ? request : []));
  for (const request of requests) request(display.checks, line);
  await Promise.all(requests.map((request) => request(display, line)));
}

/** With nobody to hear the design's events, running on would hide the fault. So the input ends, with an error. */
function endInputWithOutput(): void {
  process.stdout.removeAllListeners('error').on('error', () => {
    process.exitCode = 1;
    process.stdin.destroy(
      new UserError('The output was closed.', 'Keep reading it for as long as the design runs.'),
    );
  });
}

/** Lines that are already waiting choose the first screen, so that the design's own does not flash up before it. */
const FIRST_LINES_MS = 20;

async function follow(display: HostDisplay, changes: boolean): Promise<void> {
  const events: Display<Value | Items> = display;
  events
    .on('warning', (message) => printWarnings([{ message }]))
    .on('event', (event, state) => print({ event, ...state }))
    .on('edit', (edited, state) => print({ edited, ...state }))
    .on('confirm', (confirmed, state) => print({ confirmed, ...state }))
    .on('problem', printError)
    .on('disconnect', printError)
    .on('connect', () => print({ connected: true }));
  if (changes) events.on('change', (state) => print({ changed: true, ...state }));
  const start = (): Promise<void> => display.set({}).catch(printError);
  const starting = setTimeout(start, FIRST_LINES_MS);
  let number = 0;
  try {
    for await (const text of linesOf(process.stdin)) {
      const line = ++number;
      obey(display, text).catch((error: unknown) => printError(error, line));
    }
  } finally {
    clearTimeout(starting);
    void start();
    await display.close();
  }
}

export function addRun(program: Command): void {
  withLineOptions(program.command('run').argument('<project>'))
    .description('run a design on a module, taking JSON lines on standard input and printing its events')
    .addOption(moduleOption())
    .option(
      '--repair-ms <ms>',
      'how often to mend the glass, should the module restart; 5000 unless given, 0 for never',
      wholeNumber(0, LONGEST_REPAIR_MS),
    )
    .option('--plain', 'draw by clears and plain image writes only')
    .option(
      '--settings <file>',
      'read the kept values from this file at the start, and write them when they change',
    )
    .option('--changes', 'also print the state whenever a rule changes it')
    .action(async (path: string, { changes = false, ...options }: DisplayOptions & { changes?: boolean }) => {
      endInputWithOutput();
      try {
        await follow(await openHost(path, options), changes);
      } catch (error) {
        printError(error);
        throw error;
      }
    });
}

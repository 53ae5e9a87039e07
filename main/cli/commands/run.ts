import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { messageOf, toFailure, UserError } from '@shared/base/errors';
import { openDisplay } from '../../host';
import type { Display, DisplayOptions, Value } from '../../host/api';
import { withConnectionOptions } from '../connection';
import { moduleOption } from '../options';
import { printLine } from '../print';

type Line = Record<string, unknown>;

/** A line may hold several, which are carried out in this order. The display checks each value's type. */
const REQUESTS: Readonly<Record<string, (display: Display, line: Line) => Promise<void>>> = {
  language: (display, { language }) => display.language(language as string),
  set: (display, { set }) => display.set(set as Record<string, Value>),
  show: (display, { show }) => display.show(show as string),
  play: (display, { play }) => display.play(play as string),
  input: (display, { input, steps }) => display.input(input as string, steps as number | undefined),
  brightness: (display, { brightness }) => display.brightness(brightness as number),
  power: (display, { power }) => display.power(power as boolean),
  repaint: (display) => display.repaint(),
};

const USAGE = `Give one object a line, with any of ${Object.keys(REQUESTS).join(', ')}.`;

const print = (line: object): void => printLine(JSON.stringify(line));

function printError(error: unknown, line?: number): void {
  const { reason, remedy } = toFailure(error);
  print({ error: `${reason} ${remedy}`, line });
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

function obey(display: Display, text: string, number: number): void {
  try {
    const line = parseLine(text);
    for (const [key, request] of Object.entries(REQUESTS))
      if (key in line) request(display, line).catch((error: unknown) => printError(error, number));
  } catch (error) {
    printError(error, number);
  }
}

/** Lines that are already waiting choose the first screen, so that the design's own does not flash up before it. */
const FIRST_LINES_MS = 20;

async function follow(display: Display, changes: boolean): Promise<void> {
  display
    .on('event', (event, state) => print({ event, ...state }))
    .on('problem', printError)
    .on('disconnect', printError)
    .on('connect', () => print({ connected: true }));
  if (changes) display.on('change', (state) => print({ changed: true, ...state }));
  const start = (): Promise<void> => display.set({}).catch(printError);
  const starting = setTimeout(start, FIRST_LINES_MS);
  let number = 0;
  for await (const text of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    number++;
    // `trim` takes off a byte-order mark too, which PowerShell puts first.
    if (text.trim()) obey(display, text.trim(), number);
  }
  clearTimeout(starting);
  void start();
  await display.close();
}

export function addRun(program: Command): void {
  withConnectionOptions(program.command('run').argument('<project>'), "a serial port's path, hid or virtual")
    .description('run a design on a module, taking JSON lines on standard input and printing its events')
    .addOption(moduleOption())
    .option('--flow-control', "the module's busy line is wired to CTS")
    .option('--no-flow-control', 'it is not, so pace the bytes by time')
    .option('--no-verify', 'wait by time instead of for replies')
    .option('--plain', 'draw by clears and plain image writes only')
    .option('--changes', 'also print the state whenever a rule changes it')
    .action(async (path: string, { changes = false, ...options }: DisplayOptions & { changes?: boolean }) => {
      try {
        await follow(await openDisplay(path, options), changes);
      } catch (error) {
        printError(error);
        throw error;
      }
    });
}

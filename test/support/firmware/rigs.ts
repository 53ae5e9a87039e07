import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { long } from '@shared/export/format/parts';
import { getLink } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import { codeNamesOf } from '@shared/project/code-names';
import type { Project } from '@shared/project/project';
import { exportedText } from '../exported';
import { needs, PYTHON } from '../tools';

// Each rig makes the same calls on an export, and gives a log of what it sent.

export interface CallOrder {
  call: string;
  value?: number | boolean | string;
  /** The C's arguments, where they are more than one value. */
  c?: string;
  /** In Python, where it differs. */
  python?: string;
  /** What the call returns is logged as an answer. */
  asks?: boolean;
  /** The C's answer is the text that the call has put in `text`. */
  answersText?: boolean;
  /** The Python keeps what the call returns under this name. */
  pythonName?: string;
}

export type Order = CallOrder | { room: number } | { passMs: number } | { polls: number } | 'look';

export interface Bench {
  /** A scratch folder. */
  folder: string;
  project: Project;
  job?: { link?: string; baud?: number } & Record<string, unknown>;
}

export const STRICT = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
/** Checks made by calls and traps compile in half the time. Drop the trap to be told what was undefined. */
const SANITIZED = [
  '-fsanitize=address,undefined,bounds-strict',
  '-fno-sanitize-recover',
  '-fsanitize-undefined-trap-on-error',
  '--param=asan-instrumentation-with-call-threshold=0',
  '-pipe',
];
const FAST_BUS_BYTE_US = 5;

export async function output(program: string, args: string[], cwd: string, input?: Uint8Array) {
  if (program === 'gcc' || program === 'cmake') needs('gcc', program);
  if (program === PYTHON) needs('python');
  const env = { ...process.env, ASAN_OPTIONS: 'detect_leaks=0', PYTHONUTF8: '1' };
  const running = promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 28, timeout: 100_000 });
  running.child.stdin!.on('error', () => undefined).end(input);
  return (await running).stdout.replaceAll('\r\n', '\n');
}

function wireOf({ project, job = {} }: Bench) {
  const module = moduleOf(project);
  const link = getLink(module, job.link);
  const baud = job.baud ?? module.profile.serial.defaultBaud;
  return { ...link.signalling, byteUs: link.bus === 'uart' ? Math.floor(1e7 / baud) : FAST_BUS_BYTE_US };
}

const callsIn = (orders: readonly Order[]) =>
  orders.filter((order) => typeof order === 'object' && 'call' in order);

const keyOf = ({ call, c }: CallOrder) => `${call} ${c}`;

function encode(orders: readonly Order[], names: string[]) {
  return Uint8Array.from(
    orders.flatMap((order) => {
      if (order === 'look') return [5, ...long(0)];
      if ('room' in order) return [2, ...long(order.room)];
      if ('passMs' in order) return [3, ...long(order.passMs)];
      if ('polls' in order) return [4, ...long(order.polls)];
      const text = typeof order.value === 'string' ? new TextEncoder().encode(order.value) : [];
      return [1, ...long(names.indexOf(keyOf(order))), ...long(Number(order.value) || 0), ...text, 0];
    }),
  );
}

let simulator: Promise<string> | undefined;

/** Runs an AVR program in simavr. */
export async function simulate(folder: string, mcu: string, elf: string, input?: Uint8Array) {
  const path = join(folder, 'simulated-avr');
  simulator ??= output(
    'gcc',
    ['-O1', 'test/firmware/runtime/simulated-avr.c', '-lsimavr', '-o', path],
    '.',
  ).then(() => path);
  return output(await simulator, [mcu, elf], folder, input);
}

/**
 * Compiles the C export into a rig that can make the calls among these orders, and gives a function that runs it afresh:
 * on the host under sanitizers, or on a simulated AVR. A silent one logs no bytes, so that only the driver's cycles count.
 */
export async function buildC(
  bench: Bench,
  orders: readonly Order[],
  { blocking = false, mcu = '', silent = false, budget = 0 } = {},
) {
  const { project, job } = bench;
  const folder = mkdtempSync(join(bench.folder, 'c-'));
  const { packet, registerSelect, transactions, byteUs } = wireOf(bench);
  const calls = [...new Map(callsIn(orders).map((order) => [keyOf(order), order])).values()];
  const named = (name: string, ...values: string[]) =>
    blocking
      ? `NAMED(${name})(${values.join(', ')})`
      : `NAMED(display_${name})(${['&display', ...values].join(', ')})`;
  const cases = calls.map(({ call, value, c, asks, answersText }, index) => {
    const values = c ? [c] : value === undefined ? [] : [typeof value === 'string' ? 'text' : 'number'];
    return `case ${index}: ${asks && !answersText ? 'say_answer' : ''}(${named(call, ...values)}); ${answersText ? 'say_text();' : ''} break;`;
  });
  const source = exportedText(project, 'c', job);
  const prefix = codeNamesOf(project).project;
  writeFileSync(join(folder, 'driver.c'), source);
  writeFileSync(
    join(folder, 'calls.h'),
    `#define ${prefix.toUpperCase()}_BLOCKING ${Number(blocking)}
    ${budget ? `#define ${prefix.toUpperCase()}_POLL_BUDGET ${budget}` : ''}
    #include "driver.c"
    #define NAMED(name) ${prefix}_##name
    #define BLOCKING ${Number(blocking)}
    #define PACKETS ${Number(Boolean(packet))}
    #define ACCEPTED ${packet?.accepted ?? 0}
    #define REFUSED ${packet?.refused ?? 0}
    #define REGISTER_SELECT ${Number(Boolean(registerSelect))}
    #define TRANSACTIONS ${Number(Boolean(transactions))}
    #define FILAMENT() ${named('filament')}
    #define SILENT ${Number(silent)}
    #define BYTE_US ${byteUs}
    #define TICK(ms) ${source.includes(`${prefix}_tick(`) ? 'NAMED(tick)(ms)' : ''}
    #define EVENT() ${source.includes(`${prefix}_event(`) ? named('event') : 0}
    ${blocking ? '' : 'static NAMED(display) display;'}
    static void call(uint32_t which) { switch (which) { ${cases.join('\n')} } }\n`,
  );
  copyFileSync('test/firmware/runtime/rig.c', join(folder, 'rig.c'));
  const flags = mcu ? [`-mmcu=${mcu}`, '-Os'] : SANITIZED;
  await output(mcu ? 'avr-gcc' : 'gcc', [...STRICT, ...flags, 'rig.c', '-o', 'rig'], folder);
  const [rig, names] = [join(folder, 'rig'), calls.map(keyOf)];
  return (some: readonly Order[]) =>
    mcu
      ? simulate(bench.folder, mcu, rig, encode(some, names))
      : output(rig, [], folder, encode(some, names));
}

export async function runC(bench: Bench, orders: readonly Order[], options?: Parameters<typeof buildC>[2]) {
  return (await buildC(bench, orders, options))(orders);
}

/** The export, with a clock and a wire that only log, and each run's calls on a display of its own. */
function pythonProgram(bench: Bench, runs: readonly (readonly Order[])[]) {
  const { byteUs, packet, transactions } = wireOf(bench);
  const literal = (value: unknown) =>
    typeof value === 'boolean' ? (value ? 'True' : 'False') : (JSON.stringify(value) ?? '');
  const lineOf = (order: Order) => {
    if (order === 'look') return 'look()';
    if ('passMs' in order) return `time.sleep(${order.passMs / 1000}); display.tick(${order.passMs})`;
    if (!('call' in order)) return [];
    const call = `${order.pythonName ? `${order.pythonName} = ` : ''}display.${order.call}(${order.python ?? literal(order.value)})`;
    return `print("call", time.us); ${order.asks ? `print("answer", repr(${call}).replace("'", '"'))` : call}`;
  };
  const lines = runs.flatMap((orders) => [
    'time.us = 0; saved = b""; display = Display(write, filament=lit.append); print("start")',
    ...orders.flatMap(lineOf),
  ]);
  return `${exportedText(bench.project, 'py', bench.job).replace(/if __name__ == "__main__"[^]*/, '')}
class time:
    us = 0
    @staticmethod
    def sleep(seconds):
        time.us += round(seconds * 1e6)
        print("delay", round(seconds * 1e6))
    monotonic = staticmethod(lambda: time.us / 1e6)
lit = [False]
def write(data, rs_low=False):
    time.us += len(data) * ${byteUs}
    print("command" if rs_low else "data", data.hex())
    ${transactions ? 'print("deselect", int(lit[-1]))' : ''}
    return bytes([${packet?.accepted ?? 0}])
def look():
    event = display.event()
    while event:
        print("event", _Design.EVENT_NAMES.index(event) + 1)
        event = display.event()
    print("look", time.us)
${lines.join('\n')}\n`;
}

export async function runPythonEach(bench: Bench, runs: readonly (readonly Order[])[]) {
  const log = await output(PYTHON, ['-'], bench.folder, new TextEncoder().encode(pythonProgram(bench, runs)));
  return log.split(/^start\n/m).slice(1);
}

export async function runPython(bench: Bench, orders: readonly Order[]) {
  return (await runPythonEach(bench, [orders]))[0]!;
}

/** Real MicroPython, compiled to WebAssembly. */
export async function runMicroPython(bench: Bench, orders: readonly Order[]) {
  const { loadMicroPython } = await import('@micropython/micropython-webassembly-pyscript/micropython.mjs');
  const lines: string[] = [];
  const python = await loadMicroPython({ stdout: (line: string) => lines.push(line) });
  python.runPython(pythonProgram(bench, [orders]));
  return lines.join('\n');
}

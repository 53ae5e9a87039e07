import { afterAll, describe, expect, it } from 'vitest';
import { getLink } from '@shared/module-contract/display-module';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { reversedBits } from '@shared/raster/packing';
import { compileForUno, describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { EXAMPLES } from '../../support/examples';
import { exportedText } from '../../support/exported';
import { buildC, output, runMicroPython, runPython, type Order } from '../../support/firmware/rigs';
import { PYTHON } from '../../support/tools';
import { renderScreen } from '../../support/with-module';

const folder = scratchFolder(afterAll)();
const example = EXAMPLES.find(({ module }) => module === 'gp1287bi')!;
const extra = {
  ...example.screens[0]!,
  id: 'part',
  name: 'Part',
  elements: example.screens[0]!.elements.slice(0, 3),
};
const project = { ...example, screens: [...example.screens, extra] };
const bench = { folder, project, job: { link: 'spi' } };
const module = getModule(project.module);
const pictures = project.screens.map((screen) => renderScreen(project, screen).toRows().join());

const calling = (...calls: string[]): Order[] => calls.flatMap((call) => [{ call }, 'look' as const]);
const SHOWS = calling('show_load', 'show_history', 'show_part', 'show_history', 'show_load', 'show_part');
const POWERING: Order[] = [false, true].flatMap((value) => [{ call: 'power', value }, 'look' as const]);
const MSB_FIRST = { call: 'msb_first', value: true };

function transactionsIn(log: string) {
  return Array.from(log.matchAll(/([^]*?)deselect (\d)/g), ([, before, filament]) => ({
    bytes: Buffer.from(before!.match(/(?<=^data )\w+/gm)!.join(''), 'hex'),
    filament: filament === '1',
  }));
}

/** The screens that the glass goes through, by number; -1 is one that is torn. */
function screensSeen(transactions: readonly Uint8Array[]) {
  const emulator = new Emulator(module, { link: getLink(module, 'spi') });
  const seen = transactions.flatMap((bytes) => {
    const { dots } = emulator.write(bytes).drain().glass();
    return dots.dots.includes(1) ? pictures.indexOf(dots.toRows().join()) : [];
  });
  expect(emulator.warnings).toEqual([]);
  return seen.filter((screen, at) => screen !== seen[at - 1]);
}

const rigs = new Map<boolean, ReturnType<typeof buildC>>();
async function runC(orders: Order[], blocking = false) {
  if (!rigs.has(blocking))
    rigs.set(blocking, buildC(bench, [...SHOWS, ...POWERING, MSB_FIRST], { blocking }));
  return (await rigs.get(blocking)!)(orders);
}

describe.each([
  ['polled C', (orders: Order[]) => runC([{ room: 3 }, ...orders])],
  ['blocking C', (orders: Order[]) => runC(orders, true)],
  ['Python', (orders: Order[]) => runPython(bench, orders)],
  ['MicroPython', (orders: Order[]) => runMicroPython(bench, orders)],
])('%s on SPI', (_, run) => {
  it('changes screens without tearing, and has the filament off until set-up and while the power is', async () => {
    const transactions = transactionsIn(await run([...SHOWS, ...POWERING]));
    expect(screensSeen(transactions.map(({ bytes }) => bytes))).toEqual([0, 1, 2, 1, 0, 2]);
    const switches = transactions.filter(
      ({ filament }, at) => filament !== (transactions[at - 1]?.filament ?? false),
    );
    expect(switches.map(({ bytes }) => bytes.toString('hex'))).toEqual(['8000', '61', '8000']);
  });
});

describeAvr('the sketch for SPI', () => {
  it('compiles, and fits an Uno', () => {
    const { flashBytes, ramBytes } = compileForUno({
      'monitor.ino': exportedText(example, 'ino', bench.job),
    });
    expect([flashBytes < 30_000, ramBytes < 1024]).toEqual([true, true]);
  });
});

it("keeps the GP1294AI's writes of zeros within spidev's 4096 bytes", async () => {
  const log = await runPython(
    { ...bench, project: { ...project, module: 'gp1294ai' } },
    calling('show_part'),
  );
  const lengths = transactionsIn(log).map(({ bytes }) => bytes.length);
  expect(lengths.filter((length) => length > 2000)).toEqual([4 + 2048, 4 + 2048]);
});

it('never shows a screen that was dropped while it was being drawn', async () => {
  const dropping: Order[] = [{ call: 'show_history' }, { polls: 12 }];
  const log = await runC([...calling('show_load'), ...dropping, ...calling('show_part', 'show_history')]);
  expect(screensSeen(transactionsIn(log).map(({ bytes }) => bytes))).toEqual([0, 2, 1]);
});

it.each([false, true])(
  'reverses every byte for a port that sends MSB first (blocking: %s)',
  async (blocking) => {
    const [usual, reversed] = await Promise.all(
      [SHOWS, [MSB_FIRST, ...SHOWS]].map((each) => runC(each, blocking)),
    );
    expect(transactionsIn(reversed!).map(({ bytes }) => bytes.map(reversedBits))).toEqual(
      transactionsIn(usual!).map(({ bytes }) => bytes),
    );
  },
);

it.each([
  ['open_spidev()', true],
  ['on_spi(Port(), Select(), msb_first=True)', true],
  ['on_spi(Port(), Select())', false],
])('drives a port through %s', async (opening, isReversed) => {
  const script = `${exportedText(project, 'py', bench.job)}
class Port:
    def open(self, bus, device): pass
    def write(self, data): print(data.hex(), end="")
    def writebytes(self, data):
        assert self.mode == 3 and self.max_speed_hz <= 4167000 and len(data) <= 4096
        print(bytes(data).hex())
class Select:
    def value(self, level): print(end="\\n" * level)
class spidev: SpiDev = Port
sys.modules["spidev"] = spidev
${opening}.show_history()`;
  const lines = (await output(PYTHON, ['-'], folder, new TextEncoder().encode(script))).trim().split('\n');
  const sent = lines.map((line) => Buffer.from(line, 'hex'));
  expect(screensSeen(isReversed ? sent.map((bytes) => bytes.map(reversedBits)) : sent)).toEqual([1]);
});

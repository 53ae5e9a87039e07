import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { Simulation } from '@shared/compile/simulation';
import { targetOf } from '@shared/compile/target';
import { getModule } from '@shared/modules/registry';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { bench, mirrorFor } from '../../../support/compiling';
import { EXAMPLES } from '../../../support/examples';
import { exported, exportedText } from '../../../support/exported';
import { compileJob, renderScreen } from '../../../support/with-module';

const example = EXAMPLES.find(({ module }) => module === 'gp1287bi')!;
const linesOf = (program: Program) => program.map(({ bytes }) => hexBytes(bytes.subarray(0, 8)));
const ZEROS = '00 00 00 00';

describe.each([
  [
    'gp1287bi',
    300,
    'AA; 78 08; CC 02 00; E0 FF 31 00 20 00 00 80; B1 20 3F 00 01; A0 00 28; 55; C0 00 00; 80 00',
  ],
  [
    'gp1247ai',
    500,
    'AA; 78 08; CC 05 00; E0 FC 3E 00 20 80 80 80; B1 20 3F 00 01; A0 00 28; 55; C0 00 00; 80 00',
  ],
  [
    'gp1294ai',
    300,
    `AA; CC 01 1F 00 FF 2F 00 20; A0 28 00; F0 00 00 7F ${ZEROS}; F0 80 00 7F ${ZEROS}; C0 00 00; 80 00; 78 08`,
  ],
])('the %s', (id, limit, setUp) => {
  const module = getModule(id);
  const { link } = targetOf(module, { link: 'spi' });

  it("opens with its sheet's set-up", () => {
    expect(linesOf(module.controls.open(link)).join('; ')).toMatch(new RegExp(`^${setUp}`));
  });

  it('is at 100 % just under the brightness that its sheet advises', () => {
    const { buffer } = module.controls.brightness(100)[0]!.bytes;
    expect(new DataView(buffer).getUint16(1, id === 'gp1294ai')).toBe(limit - 1);
  });

  it('is painted to its last row and column, from whole bands and never past the edge', () => {
    const lit = Bitmap.from(module.profile.width, module.profile.height, (x, y) => (x + y) % 3);
    const { emulator, send } = bench(module, link);
    expect(send([...module.controls.open(link), ...module.painter.write(lit, lit.bounds)])).toEqual(lit);
    expect(emulator.doubts).toEqual([]);
  });

  it('has a guide that leads with the order of supplies and the logic levels', () => {
    const { cautions } = module.guide.wiring({
      link: 'uart',
      baud: 115200,
      parity: 'none',
      flowControl: false,
    });
    expect(cautions.slice(0, 2).join(' ')).toMatch(/before the high voltages.*Logic levels.*3\.3/);
  });
});

describe('a change of screen', () => {
  const module = getModule(example.module);
  const target = targetOf(module, { link: 'spi' });
  const pictures = example.screens.map((screen) => renderScreen(example, screen).toRows().join());

  /** The pictures after each transaction, each only once; a torn one is -1. */
  function seen(before: Program, change: Program) {
    const { send } = bench(module, target.link);
    send(before);
    return [...new Set(change.map((step) => pictures.indexOf(send([step]).toRows().join())))];
  }

  it('does not tear in the live mirror', () => {
    const mirror = mirrorFor(target);
    const [first, second] = example.screens.map((screen) => mirror.showScreen(example, screen, 0));
    expect(seen(first!, second!)).toEqual([0, 1]);
  });

  it('does not tear in a sequence', () => {
    const steps = example.screens.map(({ id }) => ({
      id,
      show: { kind: 'screen', screen: id, values: {} } as const,
      transition: { kind: 'cut', direction: 'left', durationMs: 0 } as const,
      durationMs: 1000,
    }));
    const project = { ...example, sequences: [{ id: 'run', name: 'Run', plays: 1, steps }] };
    const { program } = compileJob(project, { content: { kind: 'sequence', id: 'run' }, link: 'spi' });
    const arrival = program.findIndex(({ checkpoint }) => checkpoint) + 1;
    expect(seen(program.slice(0, arrival), program.slice(arrival))).toEqual([0, 1]);
  });
});

it('switches the tube off with the power, though the project does not ask', () => {
  const simulation = new Simulation(example, targetOf(getModule(example.module), {}));
  simulation.run.power = false;
  simulation.advance(0);
  expect(simulation.sent?.off).toBe(true);
});

it('is exported for SPI one transaction a line, and not as bare bytes', () => {
  expect(exportedText(example, 'spi', { link: 'spi' })).toMatch(
    /^AA\n78 08\n(?:[\dA-F]{2}(?: [\dA-F]{2})*\n)+$/,
  );
  for (const format of ['bin', 'hex'] as const)
    expect(() => exported(example, format, { link: 'spi' })).toThrow(
      /chip select rises.*Export a \.spi file/,
    );
  expect(() => exported(example, 'spi', { link: 'uart' })).toThrow('Choose the spi link');
});

import { expect, it } from 'vitest';
import { exportLine } from '@shared/devices/settings';
import { exportProject } from '@shared/export/export';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { noiseProject, SCREEN } from '../../support/upload';

const said = ({ warnings }: { warnings: { message: string }[] }) =>
  warnings.map(({ message }) => message).join();

it.each([
  ['gu112x16g-7002', 115200, /needs flow control.*115200 baud/],
  ['gu112x16g-7806ac', 38400, /needs pauses.*9600 baud/],
  ['gu112x16g-7806ac', 9600, /^$/],
  ['gu120x32-300', 115200, /^$/],
])('a .bin for the %s at %i baud says what its sender must do', (id, baud, warning) => {
  const job = { content: SCREEN, baud };
  expect(said(exportProject(noiseProject(getModule(id), 1), { format: 'bin', job, only: false }))).toMatch(
    warning,
  );
});

it('a .bin that writes to an EEPROM is too fast at any rate', () => {
  const job = { content: SCREEN, boot: true, baud: 4800 };
  expect(said(exportProject(createProject('gu144x40d-k610a4'), { format: 'bin', job, only: false }))).toMatch(
    /No rate is slow enough/,
  );
});

it.each([
  [90, /too coarse for 1 of the 3 frames/],
  [500, /^(?!.*too coarse)/],
])("a frame of %i ms between the 7002's half-second waits", (durationMs, warning) => {
  const screens = [0, 1, 2].map((x) => ({
    id: `s${x}`,
    name: `s${x}`,
    elements: [{ kind: 'rectangle' as const, id: 'r', x, y: 0, width: 1, height: 8 }],
  }));
  const steps = screens.map(({ id }, at) => ({
    id,
    show: { kind: 'screen' as const, screen: id },
    durationMs: at === 1 ? durationMs : 500,
  }));
  const project = createProject('gu112x16g-7002', { screens, sequences: [{ id: 'q', name: 'Q', steps }] });
  const job = { content: { kind: 'sequence' as const, id: 'q' } };
  expect(said(exportProject(project, { format: 'bin', job, only: false }))).toMatch(warning);
});

it('is made for the rate and parity that are given, else for those saved, and never for one that the module lacks', () => {
  const [futaba, lcd] = [getModule('gp1212a02a'), getModule('gu112x16g-7806ac')];
  const saved = { port: 'COM3', baud: 38400, parity: 'even' } as const;
  expect(exportLine(futaba, saved, {})).toEqual({ baud: 38400, parity: 'even' });
  expect(exportLine(futaba, saved, { baud: 19200 })).toEqual({ baud: 19200, parity: 'even' });
  expect(() => exportLine(lcd, saved, { baud: 115200 })).toThrow(/cannot be set to 115200 baud.*38400/);
  expect(exportLine(lcd, saved, { link: 'spi', baud: 250_000 })).toEqual({ baud: 250_000 });
});

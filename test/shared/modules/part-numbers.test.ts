// The digits are those of the GU-7000 application note, sections 2.1 and 4.3.
import { describe, expect, it } from 'vitest';
import { getModule, impliedBy } from '@shared/modules/registry';
import { searchModels } from '@shared/modules/search';
import { unlistedId } from '@shared/modules/unlisted';

const moduleFor = (typed: string) => getModule(unlistedId(impliedBy(typed)!));
const wiringOf = (module: ReturnType<typeof getModule>, link = 'uart') =>
  module.guide.wiring({ link, baud: 19200, parity: 'none', flowControl: true });
const goesTo = (module: ReturnType<typeof getModule>, name: string) =>
  wiringOf(module).connections.find(({ signal }) => signal === name)?.to;

describe('a part number that is not listed', () => {
  it.each([
    ['GU256X64D-7003', []],
    ['gu280x16g 7003', []],
    ['GU280X16G7003B', []],
    ['GU140X16G 7000', []],
    ['GU240X64D-K610A8', []],
    ['GU144X40D-K612A4', []],
    ['GU144X40D-K610A8', []],
    ['GU140X32F-7032', []],
    ['GU112X16G-7032', []],
    ['GU128X32D-7901', []],
    ['GU140X32F-7703', []],
    ['GU140X32F-7053B', ['gu140x32f-7003', 'gu140x32f-7903']],
    ['GU256X64C-7900', ['gu256x64d-7000']],
  ])('%s is offered only what is wired as it is', (typed, ids) =>
    expect(searchModels(typed).map(({ model }) => model.id)).toEqual(ids),
  );

  it.each([
    ['GU256X64D-7003', 'SIN', /^TX of a 5 V USB-UART adapter$/, ['uart', 'spi']],
    ['GU160X80E-7900B', 'SIN', /^TXD of an RS-232 port/, ['uart', 'parallel']],
    ['GU128X64D-7002', 'SIN', /^TX of a 5 V USB-UART adapter$/, ['uart', 'spi', 'parallel']],
    ['GU240X64D-K610A8', 'RXD', /^TX of a 5 V/, ['uart', 'hex', 'packet', 'spi']],
    ['GU126X32F-K612A4', 'RXD', /^TXD of an RS-232 port/, ['uart', 'hex', 'spi', 'parallel']],
  ])('%s gets its own wiring', (typed, signal, to, links) => {
    const module = moduleFor(typed);
    expect(goesTo(module, signal)).toMatch(to);
    expect(module.links.map(({ id }) => id)).toEqual(links);
  });

  it.each([
    ['GU140X32F-7032', '3.3 V'],
    ['GU256X64D-7933B', '3.3 V'],
    ['GU128X32D-7901', 'USB'],
    ['GU140X32F-7703', 'custom'],
    ['GU112X16G-K612A7', 'RS-232'],
  ])('%s gets none, and a warning', (typed, word) => {
    const module = moduleFor(typed);
    for (const { id, setup } of module.links) {
      expect(wiringOf(module, id)).toEqual({
        connections: [],
        jumpers: [],
        cautions: [expect.stringContaining(word)],
      });
      expect(setup).not.toContain('5 V');
    }
  });

  it('is refused on the command line with the id that keeps its digits', () =>
    expect(() => getModule('GU256X64D-7003')).toThrow('gu7000-256x64-7003.'));
});

it("warns of a K612's RS-232 levels on its serial links only", () => {
  const module = getModule('gu240x64d-k612a8');
  const warned = module.links.filter(({ id }) =>
    /has RS-232 levels/.test(wiringOf(module, id).cautions.join()),
  );
  expect(warned.map(({ id }) => id)).toEqual(['uart', 'hex', 'packet']);
});

it("allows for the NAGP1250's surge of ten times 520 mA (6.4)", () =>
  expect(goesTo(getModule('nagp1250'), 'VCC')).toContain('5.2 A'));

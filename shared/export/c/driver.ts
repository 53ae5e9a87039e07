import { cComment } from '../c-text';
import type { Design } from '../design/design';
import { cConstants } from '../format/constants';
import type { ExportedNames } from '../names/exported';
import { headingOf, type DriverPlan } from '../routines';
import { termsOf } from '../terms';
import { embed, flagsOf, ownNames } from './embed';
import { callsOf, constantsText, type Call } from './interface';
import { describeNeeds, needsOf } from './needs';
import { placeText, tablesText } from './tables';

export interface CDriver {
  header: string;
  /** It holds the header too, so that it compiles by itself. */
  source: string;
  needs: string;
}

const LIBRARY_CALLS = [
  'It calls no library function. A compiler may still emit calls to memcpy, memmove and',
  'memset; to its own helpers for arithmetic, switches, start-up and saving registers;',
  'and to those of any checks that you switch on, such as a stack protector.',
];

function maskBytesOf({ features, settings: { HEIGHT = 0, BANDS = 0 } }: Design): number {
  const bits = Number(features.has('AVOIDS_BYTE') ? HEIGHT : BANDS);
  return bits <= 8 ? 1 : bits <= 16 ? 2 : 4;
}

function settingsOf(design: Design): Record<string, string> {
  const { rom, settings, wide } = design;
  const texts = Object.entries(settings).map(([name, value]) => [
    name,
    typeof value === 'object' ? placeText(rom, value) : value > 0x7fff ? `UINT32_C(${value})` : String(value),
  ]);
  return {
    ...Object.fromEntries(texts),
    COUNT_TYPE: Number(settings.LONGEST_TEXT) < 250 ? 'uint8_t' : 'uint16_t',
    MASK_TYPE: `uint${8 * maskBytesOf(design)}_t`,
    SYMBOL_TYPE: `uint${8 * rom.symbolBytes}_t`,
    COORD_TYPE: wide ? 'int32_t' : 'int',
  };
}

function callTexts(prefix: string, calls: readonly Call[]): Record<string, string> {
  const polledHead = ({ returns, identifier, parameter }: Call): string =>
    `${returns}${prefix}_display_${identifier}(${returns === 'void ' ? '' : 'const '}${prefix}_display *d${parameter ? `, ${parameter}` : ''})`;
  const blockingHead = ({ returns, identifier, parameter = 'void' }: Call, name = identifier): string =>
    `${returns}${prefix}_${name}(${parameter})`;
  const define = (head: string, body: string): string =>
    `${head} {\n${ownNames(prefix, body).replace(/^/gm, '    ')}\n}`;
  const about = (call: Call, endless: string): string =>
    cComment(call.about + (call.parameter === 'unsigned plays' ? endless : ''));
  const blocking = calls.flatMap((call) =>
    [call.identifier, ...(call.earlier ? [call.earlier] : [])].map((name) => ({
      call,
      name,
      head: blockingHead(call, name),
    })),
  );
  return {
    'design-polled.h': calls
      .map(
        (call) => `${about(call, ' With 0 plays, it goes on until it is cut short.')}\n${polledHead(call)};`,
      )
      .join('\n\n'),
    'design-blocking.h': blocking
      .map(
        ({ call, name, head }) =>
          `${head};${name === call.identifier ? '' : ` /* The earlier name of ${prefix}_${call.identifier}. */`}`,
      )
      .join('\n'),
    'design-calls.h': [
      "/* ---- The design's own calls ---- */",
      ...calls.map((call) => define(polledHead(call), call.polled)),
      `#if ${prefix.toUpperCase()}_BLOCKING`,
      ...blocking.map(({ call, head }) =>
        define(head, call.blocking.replace('(d,', '(gd_own(),').replace('(void)d;\n', '')),
      ),
      '#endif',
    ].join('\n\n'),
  };
}

/** C99 with no heap and no frame buffer, and constant data in flash on AVR. */
export function cDriver(plan: DriverPlan, design: Design, exported: ExportedNames): CDriver {
  const renamed = exported.renamed.c;
  const prefix = plan.names.project;
  const flags = flagsOf(design.features);
  const values = settingsOf(design);
  const needs = describeNeeds(needsOf(design, embed('state.h', { prefix, flags, values })));
  const generated = {
    'design-constants.h': constantsText(plan, exported),
    ...callTexts(prefix, callsOf(plan, design)),
  };
  // Two designs' headers may meet in one file, so a header has its settings written in.
  const declarations = embed('design.h', { prefix, renamed, flags, values, generated });
  const heading = cComment([...headingOf(plan), '', needs, ...LIBRARY_CALLS, '', ...termsOf(design.fonts)]);
  const defines = Object.entries(values).map(([name, value]) => `#define GD_${name} ${value}`);
  const format = cConstants(embed('display.c', { prefix: 'design', flags }));
  const whole = embed('display.c', {
    prefix,
    renamed,
    flags,
    generated: {
      ...generated,
      'design-heading.h': heading,
      'design.h': declarations,
      'design-settings.h': ownNames(prefix, ['/* ---- Settings ---- */', '', ...defines].join('\n')),
      'design-format.h': ownNames(prefix, format),
      'design-rom.h': ownNames(prefix, tablesText(design.rom)),
    },
  });
  // The runtime's first comment is for those who work on it.
  return {
    header: `${heading}\n\n${declarations}\n`,
    source: `${whole.slice(whole.indexOf('*/') + 2).trimStart()}\n`,
    needs,
  };
}

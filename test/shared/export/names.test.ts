import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { SOURCES } from '@shared/export/c/sources';
import { exportProject } from '@shared/export/export';
import { readProject } from '@shared/modules/read-project';
import { codeNamesOf } from '@shared/project/code-names';
import { createProject, type Project } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exported } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { PYTHON } from '../../support/tools';

const scratch = scratchFolder(afterAll)();
const fault = (name: string) => readProject(readFileSync(`test/fixtures/names/${name}.glowdot`), name);
const named = (name: string) => createProject('gp1212a02a', { name });

/** Writes an export into a folder of its own. */
function written(project: Project, format: 'library' | 'py') {
  const folder = mkdtempSync(join(scratch, 'names-'));
  const { files, warnings } = exportProject(project, {
    format,
    job: { content: { kind: 'screen', id: project.screens[0]!.id } },
  });
  for (const { name, bytes } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  const header = files.find(({ name }) => name.endsWith('.h'));
  return {
    folder,
    file: (header ?? files[0]!).name.replace('src/', ''),
    text: new TextDecoder().decode((header ?? files[0]!).bytes),
    warnings: warnings.map(({ message }) => message),
  };
}

async function runWith(folder: string, project: Project, main: string) {
  writeFileSync(join(folder, 'main.c'), main);
  await output(
    'gcc',
    [...STRICT, '-Isrc', 'main.c', `src/${codeNamesOf(project).project}.c`, '-o', 'main'],
    folder,
  );
  return output(join(folder, 'main'), [], folder);
}

describe('names that clash', () => {
  it('keep the constants that format 2 gave, and are each warned of', () => {
    const { text, warnings } = written(fault('clash'), 'library');
    // As commit 36c7601 exports them.
    for (const line of [
      'LANGUAGE_DE 1',
      'LANGUAGE_DE_ 0',
      'LANGUAGE_EN_ 1',
      'EVENT_GO 1',
      'EVENT_GO_ 1',
      'POLL_BUDGET_ 1',
      'MODE_FAN_AUTO 0',
      'MODE_FAN_OPTION_AUTO 1',
      'SHOW_CLEARS_ 1',
    ])
      expect(text).toContain(`#define TILL_${line} `);
    expect(warnings).toHaveLength(5);
    expect(warnings[0]).toBe(
      'In C, TILL_LANGUAGE_DE is the language de, so the option "de" of "language" is called TILL_LANGUAGE_DE_. Change a code name to tell them apart.',
    );
  });

  it('leave Python both a screen "Clears" and the setting', async () => {
    const { folder, warnings } = written(fault('clash'), 'py');
    expect(warnings).toEqual([expect.stringContaining('show_clears is called show_clears_')]);
    const script = `import till
sent = bytearray()
display = till.Display(sent.extend, False)
display.show_home()
for clears, show in ((False, "show_clears"), (True, "show_home"), (True, "show_clears"), (False, "show_home")):
    del sent[:]
    display.show_clears = clears
    getattr(display, show)()
    print(len(sent) > 0, b"\\x1b\\x4a\\x43\\x44" in sent)`;
    expect(await output(PYTHON, ['-c', script], folder)).toBe(
      'True False\nTrue True\nTrue True\nTrue False\n',
    );
  });

  it("give a screen's number way to an option, which was released first", () => {
    const options = [
      { id: 'a', name: 'Off', label: '' },
      { id: 'b', name: 'Home', label: '' },
    ];
    const project = createProject('gp1212a02a', {
      name: 'Oven',
      screens: [{ id: 'home', name: 'Home' }],
      fields: [{ id: 'f', name: 'screen', type: 'choice', sample: 'a', options }],
    });
    const { text, warnings } = written(project, 'library');
    expect(text).toMatch(/OVEN_SCREEN_HOME 1 [^]*OVEN_SCREEN_HOME_ 0 /);
    expect(warnings).toHaveLength(1);
  });

  it('are warned of where two things are named alike', () => {
    const screens = [
      { id: 'a', name: 'Set up' },
      { id: 'b', name: 'set-up' },
    ];
    expect(written(createProject('gp1212a02a', { screens }), 'py').warnings).toEqual([
      expect.stringMatching(/"Set up" and "set-up".* set_up_b\./),
    ]);
  });
});

describe("a project named like a platform's file", () => {
  it('has no header by that name if ours needs theirs', async () => {
    const { folder, file, warnings } = written(fault('features'), 'library');
    expect([file, existsSync(join(folder, 'src/features.h'))]).toEqual(['features_display.h', false]);
    expect(warnings).toEqual([expect.stringContaining(file)]);
    await output('gcc', [...STRICT, '-Isrc', '-fsyntax-only', 'extras/example.c', 'src/features.c'], folder);
  });

  it.each([
    ['string', '(int)strlen("")'],
    ['signal', 'SIGINT - 2'],
  ])('keeps its released header %s.h, which hides nothing of the system', async (name, zero) => {
    const { folder, warnings } = written(named(name), 'library');
    expect(warnings).toEqual([expect.stringContaining(`${name}_display.h`)]);
    const main = `#include "${name}.h"
      int main(void) { static ${name}_display d; ${name}_display_init(&d); return ${zero}; }\n`;
    expect(await runWith(folder, named(name), main)).toBe('');
  });

  it('replaces that header beside a .c file too', () => {
    expect(exported(named('Time'), 'c').headers!.map(({ name }) => name)).toEqual([
      'time_display.h',
      'time.h',
    ]);
  });

  it("keeps its released header, and passes Arduino's on where letter case is ignored", async () => {
    const { folder } = written(named('Wire'), 'library');
    mkdirSync(join(folder, 'core'));
    writeFileSync(join(folder, 'core/Wire.h'), 'extern int Wire;\n');
    const compiles = (source: string) => {
      writeFileSync(join(folder, 'main.cpp'), source);
      return expect(
        output('g++', ['-pedantic', '-Werror', '-Isrc', '-Icore', '-fsyntax-only', 'main.cpp'], folder),
      ).resolves.toBe('');
    };
    await compiles('#include "wire.h"\nwire_display vfd;\n');
    renameSync(join(folder, 'src/wire.h'), join(folder, 'src/Wire.h'));
    await compiles('#include <Wire.h>\nint *bus = &Wire;\n');
  });

  it.each([
    ['Serial', 'py', 'serial_display.py', 1],
    ['Pass', 'py', 'pass_display.py', 1],
    ['Random', 'py', 'random.py', 1],
    ['Aux', 'library', 'aux.h', 1],
    ['Timer', 'library', 'timer.h', 1],
    ['Oven', 'library', 'oven.h', 0],
  ] as const)('%s as %s is %s', (name, format, file, warnings) => {
    expect(written(named(name), format)).toMatchObject({ file, warnings: { length: warnings } });
  });
});

describe('hostile names', () => {
  /** Every name that the runtime spells, cut in two at its first "_": a field's name and an option's. */
  const pairs = [
    ...Array.from(
      Object.values(SOURCES)
        .join()
        .matchAll(/\b(?:DESIGN_([A-Z]+)|(GD))_(\w+)/g),
      ([, lead, own, rest]) => [lead ?? own!, rest!],
    ),
  ];
  const WORDS = [
    'clears',
    'display',
    'init',
    'show',
    'de',
    'DE',
    'go',
    'home',
    'int',
    'class',
    'None',
    'self',
    '温度',
    '9',
    '*/',
    '"\\',
    'a b',
    'a-b',
    'h',
  ];
  const TAKEN = [
    ['language', 'de'],
    ['event', 'go'],
    ['screen', 'home'],
    ['poll', 'budget'],
    ['least8', 'max'],
    ['glowdot', 'h'],
    ['a', 'b c'],
    ['a b', 'c'],
  ];

  function hostileProject(codeName: string, seed: number): Project {
    const some = <Item>(items: Item[], count: number) =>
      fc.sample(fc.constantFrom(...items), { seed: seed++, numRuns: count });
    const things = (kind: string, first: string) =>
      [first, ...some(WORDS, 5)].map((name, at) => ({ id: `${kind}-${at}`, name }));
    const byField = new Map<string, string[]>();
    for (const [field, option] of [...TAKEN, ...some(pairs, 40)])
      byField.set(field!, [...(byField.get(field!) ?? some(WORDS, 2)), option!]);
    const fields = [...byField].map(([name, options], at) => ({
      id: `field-${at}`,
      name,
      type: 'choice' as const,
      sample: 'option-0',
      options: options.map((option, index) => ({ id: `option-${index}`, name: option, label: 'x' })),
    }));
    const label = { kind: 'text', id: 't', x: 0, y: 0, width: 30, height: 8, text: '{language}' } as const;
    return createProject('gu120x32-300', {
      codeName,
      languages: [{ code: 'de' }],
      fields,
      screens: [...things('screen', 'Home'), { id: 'c', name: 'Clears' }].map((screen) => ({
        ...screen,
        elements: [label],
      })),
      events: things('event', 'go'),
      inputs: things('input', 'init').map((input) => ({ ...input, kind: 'button' as const })),
    });
  }

  it.each(
    ['int', 'gd', 'design', 'glowdot', 'vfd', 'stdint'].map((name, seed) => [name, 100 * seed] as const),
  )('compile and run in a project called %s, with each option at its own number', async (prefix, seed) => {
    const project = hostileProject(prefix, seed);
    const names = codeNamesOf(project);
    const { folder, file, text } = written(project, 'library');
    const options = project.fields.flatMap((field) =>
      field.type === 'choice' ? field.options.map((_, index) => ({ field, index })) : [],
    );
    const defined = Array.from(text.matchAll(/^#define (\w+) \d+ \/\*/gm), ([, name]) => name!);
    expect(new Set(defined).size).toBe(defined.length);
    // The two languages and the events come first.
    const constants = defined.slice(2 + project.events.length);
    const call = (name: string, value = '') => `${prefix}_display_${name}(&d${value && `, ${value}`})`;
    const shows = project.screens.map(({ id }) => `show_${names.of('screen', id)}`);
    const inputs = project.inputs.map(({ id }) => `input_${names.of('input', id)}`);
    const main = `#include <stdio.h>
#include "${file}"
static ${prefix}_display d;
int main(void) {
    uint8_t bytes[64];
    size_t sent = 0;
    uint32_t now = 0;
    ${['init', ...shows, ...inputs].map((name) => `${call(name)};`).join('\n')}
    ${options.map(({ field }, at) => `${call(`set_${names.of('field', field.id)}`, constants[at])}; printf("%d ", (int)${call(`get_${names.of('field', field.id)}`)});`).join('\n')}
    while (!${call('idle')}) sent += ${call('poll', 'now += 1000, bytes, sizeof bytes')};
    return !sent;
}\n`;
    expect(await runWith(folder, project, main)).toBe(options.map(({ index }) => `${index} `).join(''));

    const python = written(project, 'py');
    const script = `import ${python.file.replace('.py', '')} as design
sent = bytearray()
display = design.Display(sent.extend, False)
${[...shows, ...inputs].map((name) => `display.${name}()`).join('\n')}
print(len(sent) > 0)`;
    expect(await output(PYTHON, ['-c', script], python.folder)).toBe('True\n');
  });
});

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { exportFont } from '@main/services/fonts/export-font';
import { uniqueIdentifiers } from '@shared/base/identifiers';
import { cComment } from '@shared/export/c-text';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { cString } from '../../support/c-string';
import { glowdot, scratchFolder } from '../../support/cli';
import { AWKWARD_BDF, AWKWARD_SHAPES, readFont, shapesOf, UNIFONT_PATH } from '../../support/fonts';
import { needs } from '../../support/tools';

const file = scratchFolder(afterAll);

function written(name: string, contents: string | Uint8Array) {
  writeFileSync(file(name), contents);
  return file(name);
}

describe('glowdot font', () => {
  it('renders the chosen characters of an outline font', async () => {
    const run = await glowdot(
      'font',
      UNIFONT_PATH,
      '--size',
      '16',
      '--chars',
      'A\u{10fffd}',
      '-o',
      file('a.HEX'),
    );
    expect(run).toMatchObject({ code: 0, stderr: 'Warning: The font has no glyph for U+10FFFD.\n' });
    expect(readFileSync(file('a.HEX'), 'utf8')).toBe('0041:0000000018242442427E424242420000\n');
  });

  it('knows a font by its contents, and takes it through a sheet and back unchanged', async () => {
    await glowdot('font', written('misnamed.ttf', AWKWARD_BDF), '-o', file('sheet.png'));
    await glowdot('font', file('sheet.png'), '-o', file('back.bdf'));
    expect(shapesOf((await readFont(readFileSync(file('back.bdf')))).font)).toEqual(AWKWARD_SHAPES);
  });

  it("exports a project's font, and a bundled one with its licence notice", async () => {
    const project = createProject('gp1212a02a', { fonts: [(await readFont(AWKWARD_BDF)).font] });
    await glowdot('font', written('p.glowdot', serializeProject(project)), '-o', file('own.bdf'));
    expect(shapesOf((await readFont(readFileSync(file('own.bdf')))).font)).toEqual(AWKWARD_SHAPES);
    await glowdot('font', 'bundled:16', '--chars', '漢', '-o', file('kanji.bdf'));
    expect(readFileSync(file('kanji.bdf'), 'utf8')).toMatch(
      /Open Font License[^]*CHARS 1\nSTARTCHAR uni6F22/,
    );
  });

  it('refuses a broken font with 1 and wrong usage with 2, and writes nothing', async () => {
    const broken = await glowdot(
      'font',
      written('cut.bdf', AWKWARD_BDF.slice(0, -25)),
      '-o',
      file('none.bdf'),
    );
    expect(broken).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Cannot read .*cut\.bdf: .*cut short.*\n$/),
    });
    expect((await glowdot('font', UNIFONT_PATH, '--size', '65', '-o', file('none.bdf'))).code).toBe(2);
    expect((await glowdot('font', UNIFONT_PATH, '-o', file('none.ttf'))).code).toBe(2);
    expect(existsSync(file('none.bdf'))).toBe(false);
  });
});

describe('exported C', () => {
  const NAMES = [
    '',
    '8x8',
    'int',
    '漢字',
    'a */ #error no /* b',
    'trigraph ??/',
    'ends in \\',
    'two\nlines',
    '"\u202e1',
    'x'.repeat(200),
  ];

  function compileAndRun(source: string) {
    const flags = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror'];
    needs('gcc');
    execFileSync('gcc', [...flags, written('program.c', source), '-o', file('program')]);
    return execFileSync(file('program'), { encoding: 'utf8' });
  }

  it('compiles strictly whatever the font is called', async () => {
    const { font } = await readFont(AWKWARD_BDF);
    const glyphs = [...'*/\\?\n'].map((character) => ({ ...font.glyphs[0]!, code: character.charCodeAt(0) }));
    for (const name of NAMES) {
      const source = Buffer.from(exportFont({ ...font, name, notice: name, glyphs }, 'c').bytes);
      expect(compileAndRun(`${source}int main(void) { return 0; }\n`)).toBe('');
    }
  });

  it('lets firmware find a glyph and draw it as its comment says', async () => {
    const source = Buffer.from(exportFont((await readFont(AWKWARD_BDF)).font, 'c').bytes);
    const printed = compileAndRun(`${source}#include <stdio.h>
      int main(void) {
        for (uint32_t code = 0; code < 200; code++) {
          const glowdot_font_glyph *g = font_sample_find(code);
          const char *gap = "";
          if (!g) continue;
          printf("%d: ", g->advance);
          for (int y = 0; y < g->height; y++) for (int x = 0; x < g->width; x++) {
            if (!(font_sample_dots[g->offset + x * ((g->height + 7) / 8) + y / 8] & (0x80 >> y % 8))) continue;
            printf("%s%d,%d", gap, g->left + x, g->top + y - FONT_SAMPLE_BASELINE);
            gap = " ";
          }
          puts("");
        }
        return 0;
      }\n`);
    expect(printed.split('\n')).toEqual([...AWKWARD_SHAPES.values(), '']);
  });

  it('keeps any text inert in a comment or a name', () => {
    const identifier = uniqueIdentifiers();
    const lines = [...NAMES, ...NAMES].map((name) => {
      const variable = identifier(name, 'text');
      return `const char *${variable} = ${cString(name)}; ${cComment(name)} fputs(${variable}, stdout);`;
    });
    expect(compileAndRun(`#include <stdio.h>\nint main(void) {\n${lines.join('\n')}\nreturn 0; }\n`)).toBe(
      NAMES.join('').repeat(2),
    );
  });
});

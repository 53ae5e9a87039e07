import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { readProject } from '@shared/modules/read-project';
import { FAMILIES, getListing } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { inLanguage } from '@shared/project/languages';
import { parsePlainPbm } from '../support/dots';
import { exported } from '../support/exported';
import { compileJob, renderScreen } from '../support/with-module';

const open = (path: string) => readProject(readFileSync(path), path);
const examples = readdirSync('examples').map((name) => open(`examples/${name}`));

describe('the examples', () => {
  it('cover every family', () => {
    expect(new Set(examples.map(({ module }) => getListing(module).family))).toEqual(new Set(FAMILIES));
  });

  it.each(examples)('$name builds every screen and sequence, proven and without a warning', (project) => {
    expect(exported(project, 'c').warnings).toEqual([]);
    if (project.boot)
      expect(() => prove(compileJob(project, { content: project.boot!, boot: true }))).not.toThrow();
  });
});

// These files are frozen: every later release must open the one whole and draw the others from it.
describe.each([
  { version: 1, screens: { text: undefined, shapes: undefined } },
  { version: 2, screens: { parts: undefined, preheating: 'ja' } },
  { version: 3, screens: { parts: 'de', settings: 'ja' } },
])('a project of format version $version', ({ version, screens }) => {
  const path = `test/fixtures/format-${version}.glowdot`;

  it('loses nothing on being opened and saved', () => {
    const { version: storedVersion, ...stored } = JSON.parse(readFileSync(path, 'utf8'));
    expect(storedVersion).toBe(version);
    expect(JSON.parse(new TextDecoder().decode(serializeProject(open(path))))).toMatchObject(stored);
  });

  it.each(Object.entries(screens))('draws its screen %s as it always has', (id, language) => {
    const project = inLanguage(open(path), language);
    const drawn = renderScreen(
      project,
      project.screens.find((screen) => screen.id === id)!,
    );
    expect(drawn.toRows()).toEqual(
      parsePlainPbm(readFileSync(`test/fixtures/format-${version}-${id}.pbm`)).toRows(),
    );
  });
});

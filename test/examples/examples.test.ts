import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { readProject } from '@shared/modules/read-project';
import { FAMILIES, getListing } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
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
describe('a project of format version 1', () => {
  const path = 'test/fixtures/format-1.glowdot';

  it('loses nothing on being opened and saved', () => {
    const { version, ...stored } = JSON.parse(readFileSync(path, 'utf8'));
    expect(version).toBe(1);
    expect(JSON.parse(new TextDecoder().decode(serializeProject(open(path))))).toMatchObject(stored);
  });

  it.each(['text', 'shapes'])('draws its %s as it always has', (id) => {
    const project = open(path);
    const drawn = renderScreen(
      project,
      project.screens.find((screen) => screen.id === id)!,
    );
    expect(drawn.toRows()).toEqual(parsePlainPbm(readFileSync(`test/fixtures/format-1-${id}.pbm`)).toRows());
  });
});

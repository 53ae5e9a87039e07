import { readFileSync } from 'node:fs';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { sumOf } from '@shared/base/sums';
import { copyElements, pasteElements, suppliedFor } from '@shared/edits/clipboard';
import { detach, instanceOf, makeComponent, replaceComponent } from '@shared/edits/components';
import { deleteThing } from '@shared/edits/deletion';
import { renameField, withDecimals, withOptions } from '@shared/edits/fields';
import { findTexts, replaceTexts } from '@shared/edits/find';
import { changeLanguageCode } from '@shared/edits/languages';
import { replaceScreen } from '@shared/edits/screens';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { inLanguage, languageCodes } from '@shared/project/languages';
import { createProject, type Project } from '@shared/project/project';
import { checkProject } from '@shared/render/check';
import { renderScreen } from '../../support/with-module';

const oven = readProject(readFileSync('examples/oven.glowdot'), 'oven.glowdot');
const home = oven.screens[0]!;
const field = (name: string) => oven.fields.find((each) => each.name === name)!;

/** Every screen's dots in every language, from the file as it would be saved. */
function looks(project: Project) {
  const saved = readProject(serializeProject(project), 'saved');
  return languageCodes(saved).flatMap((code) => {
    const shown = inLanguage(saved, code);
    return shown.screens.map((screen) => renderScreen(shown, screen).toRows().join('\n'));
  });
}
const problems = (project: Project) => checkProject(project, moduleOf(project));
const LOOKS = looks(oven);

describe('no dot moves, and nothing dangles,', () => {
  const wrapped = () => {
    const made = makeComponent(oven, home, new Set(home.elements.map(({ id }) => id)))!;
    return replaceScreen({ ...oven, components: [...oven.components, made.component] }, made.screen);
  };

  it.each<[string, () => Project]>([
    ['when a whole screen becomes a component', wrapped],
    [
      'when that is detached again',
      () => {
        const project = wrapped();
        return replaceScreen(
          project,
          detach(project, project.screens[0]!, project.screens[0]!.elements[0]!).screen,
        );
      },
    ],
    [
      'when a component is deleted from inside another',
      () => deleteThing(wrapped(), { kind: 'component', id: 'status-bar' }),
    ],
    ['when a component comes to hug its elements', () => replaceComponent(wrapped(), oven.components[1]!)],
    ['when a field is renamed', () => renameField(oven, field('minutes'), 'Zeit')],
    [
      'when options are reordered',
      () =>
        withOptions(
          withOptions(oven, field('mode'), field('mode').options.toReversed()),
          { ...field('mode'), options: field('mode').options.toReversed() },
          field('mode').options,
        ),
    ],
    [
      'when a language gets another code',
      () => produce(oven, (draft) => changeLanguageCode(draft, 'de', 'de-AT')),
    ],
    ...['minutes', 'temperature', 'water', 'time', 'door', 'setting'].map((name): [string, () => Project] => [
      `when the field ${name} is deleted`,
      () => deleteThing(oven, { kind: 'field', id: field(name).id }),
    ]),
  ])('%s', (_when, change) => {
    const changed = change();
    expect(looks(changed)).toEqual(LOOKS);
    expect(problems(changed).filter(({ severity, textKey }) => severity === 'error' || textKey)).toEqual([]);
  });
});

it("a component's edit reaches every instance, and moves only what was moved", () => {
  const bar = oven.components[0]!;
  const dot = { ...bar.elements.at(-1)!, id: 'dot', x: 0, y: 20, width: 1 };
  const edited = replaceComponent(oven, { ...bar, elements: [...bar.elements, dot] });
  expect(edited.screens.map(({ elements }) => elements[0]!.height)).toEqual(Array(11).fill(21));
  const [before, after] = [oven, edited].map((project) => renderScreen(project, project.screens[6]!));
  expect(after!.clone().blit(before!, 0, 0, 'xor').inkBounds()).toEqual({ x: 0, y: 20, width: 1, height: 1 });
});

it('a component cannot come to lie inside itself', () => {
  const [bar, keys] = oven.components;
  const nested = replaceComponent(oven, { ...bar!, elements: [instanceOf(oven, keys!)] });
  expect(() => replaceComponent(nested, { ...keys!, elements: [instanceOf(oven, bar!)] })).toThrow(
    'inside itself',
  );
});

it('pasting into another project brings components and fields, whatever ids that has used', () => {
  const other = createProject(oven.module, {
    fields: [{ id: 'lamp', name: 'other', type: 'text' }],
    components: [{ id: 'status-bar', name: 'Another', width: 1, height: 1 }],
  });
  const { project, clip } = suppliedFor(
    other,
    copyElements(oven, home, new Set(home.elements.map(({ id }) => id))),
    false,
  );
  const pasted = replaceScreen(project, pasteElements(project, other.screens[0]!, clip, { x: 0, y: 0 }));
  expect(looks(pasted)).toEqual(LOOKS.slice(0, 1));
  expect(pasted.components.map(({ name }) => name)).toEqual(['Another', 'Status bar', 'Key hints']);
});

it('more decimals leave every stored number reading as it did', () => {
  const changed = withDecimals(withDecimals(oven, field('water'), 1), field('temperature'), 2);
  expect(changed.fields.find(({ name }) => name === 'temperature')).toMatchObject({
    sample: 18_000,
    min: 5000,
    max: 25_000,
  });
  expect(changed.components[0]!.elements[1]!.visibleWhen).toMatchObject({ value: 100 });
  expect(changed.rules[2]!.actions).toMatchObject([{ by: 500 }]);
});

it('an icon keeps to its option, and a rule for a deleted option goes', () => {
  const [bake, fan, grill] = field('mode').options;
  const changed = withOptions(oven, field('mode'), [grill, bake, fan]);
  expect(changed.screens[0]!.elements[1]).toMatchObject({ icons: ['flame', 'sun', 'fan'] });
  expect(changed.rules).toEqual(oven.rules.toSpliced(10, 1));
});

it('a deleted screen or language takes its rules and translations along', () => {
  const changed = deleteThing(deleteThing(oven, { kind: 'screen', id: 'settings' }), {
    kind: 'language',
    id: 'ja',
  });
  expect(problems(changed)).toEqual([]);
  expect(JSON.stringify(changed)).not.toMatch(/"settings"|"ja"/);
});

it('replacing reaches components, overrides, labels and translations, and spares places', () => {
  const replaced = (query: string, replacement: string) =>
    produce(oven, (draft) => replaceTexts(draft, findTexts(oven, { query, replacement, matchCase: false })));
  expect(findTexts(oven, { query: 'minutes', replacement: '', matchCase: false })).toEqual([]);
  const grilled = replaced('grill', 'Broil $&');
  expect(inLanguage(grilled, 'de').fields[0]!.options[2].label).toBe('Broil $&');
  // Only the Japanese did not hold the word, so only that is outdated.
  expect(
    problems(grilled)
      .filter(({ textKey }) => textKey)
      .map(({ languages }) => languages),
  ).toEqual([['ja']]);
  expect(replaced('oven', 'Stove').components[0]!.elements[0]).toMatchObject({ text: 'Stove' });
  expect(replaced('cook', 'Bak').screens[0]!.elements.at(-1)).toMatchObject({
    overrides: { ok: { texts: ['Bak'] } },
  });
});

it.each([
  ['128/2 - 23', 41],
  ['(256-23)/2', 116.5],
  ['2+3*4', 14],
  ['10-2-3', 5],
  ['-3', -3],
  ['93,5', 93.5],
  ['3x8', 24],
  ['1/0', NaN],
  ['2+', NaN],
  ['(2', NaN],
  ['abc', NaN],
  ['1 2', NaN],
])('the sum %s is %d', (text, value) => expect(sumOf(text)).toBe(value));

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeRule } from '@shared/behaviour/wording';
import { consequencesOf } from '@shared/edits/consequences';
import { deleteThing, replacementsFor } from '@shared/edits/deletion';
import { withOptions } from '@shared/edits/fields';
import { copyScreen, pasteScreen } from '@shared/edits/screens';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { inLanguage } from '@shared/project/languages';
import { originsOf } from '@shared/project/origins';
import { createProject } from '@shared/project/project';
import { describeSite, usesOf } from '@shared/project/references';
import { checkProject } from '@shared/render/check';
import { design } from '../../support/design';
import { typeItems } from '../../support/revising';
import { renderScreen } from '../../support/with-module';

const open = (path: string) => readProject(readFileSync(path), path);
const streamer = open('test/fixtures/revising/streamer.glowdot');
const named = (things, name) => things.find((each) => each.name === name);
const rulesOn = (project, screen) =>
  project.rules
    .filter((rule) => rule.screen === named(project.screens, screen).id)
    .map((rule) => describeRule(project, rule));
const errors = (project) =>
  checkProject(project, moduleOf(project)).filter(({ severity }) => severity === 'error');
const told = (thing, replacement?) => {
  const after = deleteThing(streamer, thing, replacement?.id);
  return consequencesOf(streamer, after, thing, replacement?.name).map(
    ({ site, outcome }) => `${describeSite(streamer, site)}: ${outcome}`,
  );
};

describe('deleting', () => {
  const english = { kind: 'option', field: 'field-21', id: 'option-1' };

  it('an option takes its rule along, and says so', () => {
    expect(rulesOn(deleteThing(streamer, english), 'Language').slice(1)).toEqual([
      'OK, if lang = Deutsch: change to German (de), go back',
      'OK, if lang = Japanese: change to Japanese (ja), go back',
    ]);
    expect(told(english)).toEqual([
      'Rule 17 on Language: Deleted',
      'The field lang: Its sample becomes the first option',
    ]);
  });

  it('an option for another says which rule then never fires', () =>
    expect(told(english, { id: 'option-2', name: 'Deutsch' })).toContain(
      'Rule 18 on Language: Never fires, since an earlier rule takes its place',
    ));

  describe('with a replacement', () => {
    const options = (ids, names) => names.map((name, at) => ({ id: ids[at], name, label: name }));
    const rule = (id, value, actions) => ({
      id,
      when: { kind: 'input', input: 'go' },
      conditions: [{ field: 'mode', test: '=', value }],
      actions,
    });
    const box = { x: 0, y: 0, width: 40, height: 8 };
    const icons = ['play', 'pause', 'stop'];
    // The same ids stand for other options in the two fields.
    const project = createProject('gp1212a02a', {
      fields: [
        {
          id: 'mode',
          name: 'mode',
          type: 'choice',
          sample: 'b',
          options: options('abc', ['Eco', 'Hot', 'Off']),
        },
        {
          id: 'way',
          name: 'way',
          type: 'choice',
          sample: 'a',
          options: options('abcd', ['Off', 'New', 'Eco', 'Hot']),
        },
      ],
      inputs: [{ id: 'go', name: 'Go', kind: 'button' }],
      rules: [
        rule('r1', 'a', [{ kind: 'set', field: 'mode', value: 'b' }]),
        rule('r2', 'b', [{ kind: 'set', field: 'mode', value: 'c' }]),
      ],
      screens: [
        {
          id: 's',
          name: 'S',
          elements: [
            { kind: 'icon', id: 'i', ...box, icon: 'play', field: 'mode', icons },
            {
              kind: 'text',
              id: 't',
              ...box,
              text: '{mode}',
              visibleWhen: { field: 'mode', test: '=', value: 'b' },
            },
          ],
        },
      ],
    });
    const meaningOf = ({
      rules,
      screens: [
        {
          elements: [icon, text],
        },
      ],
    }) => ({
      rules: rules.map(
        ({ conditions: [when], actions: [then] }) =>
          `${when.field} ${when.value} > ${then.field} ${then.value}`,
      ),
      icons: icon.icons,
      text: `${text.text} if ${text.visibleWhen.field} ${text.visibleWhen.value}`,
    });

    it('an option hands its uses to that one, and the others keep theirs', () => {
      const after = deleteThing(project, { kind: 'option', field: 'mode', id: 'b' }, 'c');
      expect(after.fields[0].sample).toBe('c');
      expect(meaningOf(after)).toEqual({
        rules: ['mode a > mode c', 'mode c > mode c'],
        icons: ['play', 'stop'],
        text: '{mode} if mode c',
      });
    });

    it('a choice hands each use to the option of the same name', () => {
      expect(replacementsFor(project, { kind: 'field', id: 'way' })).toEqual([]);
      expect(meaningOf(deleteThing(project, { kind: 'field', id: 'mode' }, 'way'))).toEqual({
        rules: ['way c > way d', 'way d > way a'],
        icons: ['stop', 'play', 'play', 'pause'],
        text: '{way} if way d',
      });
    });
  });

  it('a field turns no rule into one that always fires', () => {
    const cursor = { kind: 'field', id: named(streamer.fields, 'cursor').id };
    expect(rulesOn(deleteThing(streamer, cursor), 'Wi-Fi PIN')).toEqual([]);
    const outcomes = told(cursor).map((line) => line.split(': ')[1]);
    expect(outcomes.filter((each) => each === 'Deleted')).toHaveLength(7);
    expect(outcomes.filter((each) => each === 'Hidden')).toHaveLength(3);
  });

  it('a screen sends the ways to it to its replacement, but not its own rules', () => {
    const [bass, standby] = ['Bass', 'Standby'].map((name) => named(streamer.screens, name));
    const after = deleteThing(streamer, { kind: 'screen', id: bass.id }, standby.id);
    expect(rulesOn(after, 'Tone')).toContain('OK, if bass = 6: set bassEdit to 6, go to Standby');
    expect(rulesOn(after, 'Standby')).toEqual(rulesOn(streamer, 'Standby'));
  });

  it('a number gives its values to a replacement with other decimals', () => {
    const bass = { kind: 'field', id: named(streamer.fields, 'bass').id };
    expect(replacementsFor(streamer, bass).map(({ name }) => name)).not.toContain('title');
    const after = deleteThing(streamer, bass, named(streamer.fields, 'volume').id);
    expect(rulesOn(after, 'Tone')).toContain('OK, if volume = -6.0: set bassEdit to -6, go to Bass');
    expect(named(after.screens, 'Tone').elements[1].items[0]).toBe('Bass {volume} dB');
  });

  it('a language hands its rules to its replacement, but not its translations', () => {
    const after = deleteThing(streamer, { kind: 'language', id: 'de' }, 'ja');
    expect(rulesOn(after, 'Language')).toContain('OK, if lang = Deutsch: change to Japanese (ja), go back');
    expect(
      inLanguage(after, 'ja').screens.map(({ elements }) => elements.map(({ text, items }) => text ?? items)),
    ).toEqual(
      inLanguage(streamer, 'ja').screens.map(({ elements }) =>
        elements.map(({ text, items }) => text ?? items),
      ),
    );
  });
});

it('lists a use inside a component, and one by name', () => {
  const uses = (name) =>
    usesOf(streamer, { kind: 'field', id: named(streamer.fields, name).id }).map((site) =>
      describeSite(streamer, site),
    );
  expect(uses('wifi')).toEqual([expect.stringMatching(/ in the component Status bar$/)]);
  expect(uses('artist')).toEqual(['{artist} on Now playing']);
});

describe('a menu', () => {
  const settings = named(streamer.screens, 'Settings');
  const items = settings.elements[1].items;

  it('takes its rules and its range along when an item is inserted', () => {
    const after = typeItems(streamer, settings.id, ['Tone', 'Display', ...items.slice(1)]);
    expect(named(after.fields, 'row')).toMatchObject({ min: 0, max: 4 });
    expect(rulesOn(after, 'Settings').slice(1)).toEqual([
      'OK, if row = 0: go to Tone',
      'OK, if row = 2: go to Language',
      'OK, if row = 3: go to Wi-Fi PIN',
      'OK, if row = 4: go to Standby',
    ]);
  });

  it('leaves alone the rules of another menu on the same number', () => {
    const shared = deleteThing(streamer, { kind: 'field', id: 'field-14' }, 'field-13');
    const after = typeItems(shared, settings.id, ['Display', ...items]);
    expect(rulesOn(after, 'Tone')).toEqual(rulesOn(shared, 'Tone'));
    expect(rulesOn(after, 'Settings')).toContain('OK, if row = 1: go to Tone');
  });

  it('gains a line in every language when one is added in German', () => {
    const menu = open('test/fixtures/revising/menu.glowdot');
    const after = typeItems(menu, 'screen-1', ['Neu', 'Los', 'Optionen', 'Info'], 'de');
    expect(after.screens[0].elements[0].items).toEqual(['Neu', 'Start', 'Settings', 'About']);
    expect(inLanguage(after, 'de').screens[0].elements[0].items).toEqual(['Neu', 'Los', 'Optionen', 'Info']);
  });

  it.each([
    ['A B C', 'C A B', [2, 0, 1]],
    ['A B C', 'A X C', [0, 1, 2]],
    ['A B C', 'B C X', [1, 2, undefined]],
    ['A Wi-Fi', 'A Display WiFi', [0, undefined, 1]],
    ['A - B - C', 'A B - C', [0, 2, 3, 4]],
  ])('knows which of %s is which in %s', (before, after, origins) =>
    expect(originsOf(before.split(' '), after.split(' '))).toEqual(origins),
  );
});

describe('reordering options', () => {
  const options = [...'abcd'].map((id) => ({ id, name: id, label: id }));
  const fields = [{ id: 'f', name: 'f', type: 'choice', sample: 'b', options }];
  const inOrder = (project, order) =>
    withOptions(
      project,
      project.fields[0],
      [...order].map((id) => named(options, id)),
    );

  it('keeps each option its frame', () => {
    const frames = ['#...', '.#..', '..#.', '...#'].map((row) => ({ rows: [row] }));
    const { project } = design([{ kind: 'image', picture: 'p', field: 'f', height: 1 }], {
      fields,
      pictures: [{ id: 'p', name: 'P', frames }],
    });
    const after = inOrder(project, 'dacb');
    expect(renderScreen(after, after.screens[0]).toRows()[0].slice(0, 4)).toBe('.#..');
  });

  it("is refused where a component's icons serve another choice too", () => {
    const icon = {
      kind: 'icon',
      id: 'i',
      x: 0,
      y: 0,
      width: 8,
      height: 8,
      icon: 'sun',
      field: 'f',
      icons: ['fan'],
    };
    const { project } = design([{ kind: 'instance', component: 'c', bindings: { f: 'g' } }], {
      fields: [...fields, { ...fields[0], id: 'g', name: 'g' }],
      components: [{ id: 'c', name: 'C', width: 8, height: 8, elements: [icon] }],
    });
    expect(() => inOrder(project, 'bacd')).toThrow('Detach that instance first');
  });

  it('is refused where no one comparison could say the same', () => {
    const { project } = design([{ kind: 'rectangle', visibleWhen: { field: 'f', test: '<', value: 'c' } }], {
      fields,
    });
    expect(() => inOrder(project, 'acbd')).toThrow(
      'Rectangle on Main has a comparison that would change its meaning',
    );
  });
});

describe('a pasted screen', () => {
  const language = named(streamer.screens, 'Language');

  it('brings its rules, and nothing twice, within its project', () => {
    const after = pasteScreen(streamer, copyScreen(streamer, language), 0, true);
    expect(rulesOn(after, 'Language 2')).toEqual(rulesOn(streamer, 'Language'));
    expect({ ...after, screens: [], rules: [] }).toEqual({ ...streamer, screens: [], rules: [] });
  });

  it.each(streamer.screens.map((screen) => [screen.name, screen]))(
    '%s looks the same in a project that uses its names and ids for other things',
    (_, screen) => {
      const other = createProject(streamer.module, {
        fields: [{ id: 'field-1', name: 'lang', type: 'text' }],
        components: [{ id: 'component-1', name: 'Status bar', width: 1, height: 1 }],
      });
      const once = pasteScreen(other, copyScreen(streamer, screen), 0, false);
      expect(renderScreen(once, once.screens[0]).toRows()).toEqual(renderScreen(streamer, screen).toRows());
      expect(errors(once)).toEqual([]);
      expect(once.fields[0]).toEqual(other.fields[0]);
    },
  );

  it('shares what an earlier paste brought', () => {
    const paste = (project) => pasteScreen(project, copyScreen(streamer, language), 0, false);
    const once = paste(createProject(streamer.module));
    expect({ ...paste(once), screens: [], rules: [] }).toEqual({ ...once, screens: [], rules: [] });
    expect(rulesOn(once, 'Language')[1]).toBe('OK, if lang = English: change to English (en), go back');
  });
});

// Random designs go through random edits. What each rule and element means is read in words, without the index, and must
// come through every edit unchanged.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ruleProblems } from '@shared/behaviour/rule-problems';
import { UserError } from '@shared/base/errors';
import { consequencesOf } from '@shared/edits/consequences';
import { deleteThing, replacementsFor } from '@shared/edits/deletion';
import { addOption, renameField, replaceField, withOptions } from '@shared/edits/fields';
import { copyScreen, pasteScreen, placeScreen } from '@shared/edits/screens';
import { COMPARISONS, holds } from '@shared/project/conditions';
import { asValue } from '@shared/project/fields';
import { inLanguage } from '@shared/project/languages';
import { createProject, projectSchema } from '@shared/project/project';
import { TINY_FONT } from '../../support/design';
import { typeItems } from '../../support/revising';

const some = (stem, count) => Array.from({ length: count }, (_, at) => `${stem}${at}x`);
const things = (stem, count, more = () => ({})) =>
  some(stem, count).map((id) => ({ id, name: id, ...more(id) }));
const ITEMS = some('item', 4);

function dice(numbers: Iterator<number>) {
  const below = (count) => numbers.next().value % count;
  const pick = (list) => list[below(list.length)];
  const shuffled = (list) =>
    list
      .map((item) => [below(1000), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, pick, shuffled };
}

function randomDesign({ below, pick }) {
  const choices = things('choice', 2, (id) => {
    const options = some('option', 4).map((name) => ({ id: id + name, name, label: name }));
    return { type: 'choice', sample: pick(options).id, options };
  });
  const row = { id: 'rowx', name: 'rowx', type: 'number', min: 0, max: 3 };
  const fields = [...choices, row, ...things('flag', 2, () => ({ type: 'boolean' }))];
  const value = (field) => (field.options ? pick(field.options).id : field === row ? below(4) : !below(2));
  const condition = (field = pick(fields)) =>
    below(5)
      ? { field: field.id, test: pick(COMPARISONS), value: value(field) }
      : { field: field.id, is: !below(2) };
  const id = (stem, count = 2) => pick(some(stem, count));
  const action = (field = pick(fields)) =>
    pick([
      { kind: 'goTo', screen: id('screen', 3) },
      { kind: 'set', field: field.id, value: value(field) },
      { kind: 'step', field: field.id },
      { kind: 'play', sequence: id('sequence') },
      { kind: 'language', language: pick(['de', 'ja']) },
      { kind: 'event', event: id('event') },
    ]);
  const box = { x: 0, y: 0, width: 8, height: 8 };
  const elements = (holder) =>
    [
      { kind: 'text', text: `{${pick(fields).name}}`, font: id('font') },
      { kind: 'icon', icon: 'sun', field: pick([row, ...choices]).id, icons: ['fan', 'drop', null, 'flame'] },
      { kind: 'image', picture: id('picture') },
      { kind: 'pattern', pattern: id('pattern') },
    ].map((each) => ({ ...each, ...box, id: holder + each.kind, visibleWhen: condition() }));
  const translations = { de: ITEMS.map((source) => ({ source, text: `de-${source}` })) };
  const screens = things('screen', 3, (screen) => ({
    elements: [
      ...elements(`on${screen[6]}`),
      { ...box, kind: 'instance', id: `in${screen[6]}`, component: id('component') },
    ],
  }));
  const menu = { ...box, kind: 'menu', id: 'menu', field: row.id, items: ITEMS, translations };
  const step = (field = pick(fields)) =>
    below(3)
      ? { kind: 'screen', screen: id('screen', 3), values: { [field.id]: value(field) } }
      : { kind: 'frame', picture: id('picture'), frame: 0 };
  return createProject('gu140x32f-7000', {
    fields,
    screens: [{ id: 'list', name: 'List', elements: [menu] }, ...screens],
    components: things('component', 2, (component) => ({
      width: 8,
      height: 8,
      elements: elements(`of${component[9]}`),
    })),
    inputs: things('input', 3, () => ({ kind: 'button' })),
    events: things('event', 2),
    fonts: some('font', 2).map((font) => ({ ...TINY_FONT, id: font, name: font })),
    pictures: things('picture', 2, () => ({ frames: [{ rows: ['#'] }] })),
    patterns: things('pattern', 2, () => ({ rows: ['#'] })),
    sequences: things('sequence', 2, () => ({
      steps: some('step', 2).map((each) => ({ id: each, show: step() })),
    })),
    languages: ['de', 'ja'].map((code) => ({ code, fonts: { font0x: 'font1x' } })),
    startLanguage: 'de',
    fallbackFonts: { font1x: 'font0x' },
    boot: pick([
      { kind: 'screen', id: id('screen', 3) },
      { kind: 'sequence', id: id('sequence') },
    ]),
    rules: some('rule', 12).map((rule) => ({
      id: rule,
      screen: below(4) ? id('screen', 3) : undefined,
      when: { kind: 'input', input: id('input', 3) },
      conditions: Array.from({ length: below(3) }, () => condition()),
      actions: Array.from({ length: 1 + below(3) }, () => action()),
    })),
  });
}

/** Each value of a field by a name that reordering does not change: its option's, or its menu item's. */
function valueNames(project, field) {
  if (field.type === 'boolean') return ['false', 'true'];
  return (
    field.options?.map(({ name }) => name) ??
    project.screens.find(({ id }) => id === 'list').elements[0].items
  );
}

/** Facts such as "rule 3 fires when the choice is Grill", each under a key that edits keep. */
function meaningOf(project) {
  const facts = new Map();
  const fieldOf = (id) => project.fields.find((field) => field.id === id);
  const valueName = (id, value) => valueNames(project, fieldOf(id))[Number(asValue(fieldOf(id), value))];
  const noteTruths = (owner, conditions) => {
    for (const field of project.fields)
      valueNames(project, field).forEach((name, place) => {
        const values = { [field.id]: field.type === 'boolean' ? place === 1 : place };
        const own = conditions.filter((each) => each.field === field.id);
        facts.set(
          `${owner} if ${field.id} ${name}`,
          own.every((each) => holds(each, project.fields, values)),
        );
      });
  };
  for (const { id, screen, when, conditions, actions } of project.rules) {
    facts.set(`${id} on`, [screen, when.input]);
    facts.set(
      `${id} does`,
      actions.map((each) =>
        JSON.stringify(each.kind === 'set' ? { ...each, value: valueName(each.field, each.value) } : each),
      ),
    );
    noteTruths(id, conditions);
  }
  for (const { id, hidden, visibleWhen, field, icons } of [...project.screens, ...project.components].flatMap(
    (each) => each.elements,
  )) {
    if (!hidden) noteTruths(id, visibleWhen ? [visibleWhen] : []);
    if (icons)
      valueNames(project, fieldOf(field)).forEach((name, place) =>
        facts.set(`${id} picks ${name}`, place < icons.length ? icons[place] : 'sun'),
      );
  }
  for (const { id, steps } of project.sequences)
    for (const step of steps)
      for (const [field, value] of Object.entries(step.show.values ?? {}))
        facts.set(`${id} ${step.id} ${field}`, valueName(field, value));
  const german = inLanguage(project, 'de').screens.find(({ id }) => id === 'list').elements[0].items;
  if (project.languages.some(({ code }) => code === 'de'))
    valueNames(project, {}).forEach((item, place) => facts.set(`${item} in German`, german[place]));
  return facts;
}

const LISTS = ['field', 'screen', 'component', 'font', 'picture', 'pattern', 'sequence', 'input', 'event'];

function deletable(project) {
  return [
    ...LISTS.flatMap((kind) => project[`${kind}s`].map(({ id }) => ({ kind, id }))),
    ...project.languages.map(({ code }) => ({ kind: 'language', id: code })),
    ...project.fields.flatMap(({ id: field, options = [] }) =>
      options.length > 1 ? options.map(({ id }) => ({ kind: 'option', field, id })) : [],
    ),
  ].filter(({ id }) => id !== 'list');
}

/** An edit gives the project after it. `loses` allows for things to go, and `repoints` for the uses of what it deleted to change. */
function randomEdit(project, { below, pick, shuffled }, turn) {
  const choice = pick(project.fields.filter(({ options }) => options));
  const screen = pick(project.screens.filter(({ id }) => id !== 'list'));
  const language = project.languages[0]?.code === 'de' && below(2) ? 'de' : undefined;
  const lines = inLanguage(project, language ?? 'en').screens.find(({ id }) => id === 'list').elements[0]
    .items;
  const typed = (changed) => typeItems(project, 'list', changed, language);
  const thing = pick(deletable(project));
  const other = pick(replacementsFor(project, thing).filter(({ id }) => id !== 'list'));
  return pick([
    () => choice && { after: withOptions(project, choice, shuffled(choice.options)) },
    () => choice && { after: replaceField(project, addOption(choice)) },
    () => choice && { after: renameField(project, choice, `renamed${turn}`) },
    () => ({ after: typed(shuffled(lines)) }),
    () => ({ after: typed(lines.toSpliced(below(lines.length + 1), 0, `new${turn}`)) }),
    () => lines.length > 1 && { after: typed(lines.toSpliced(below(lines.length), 1)), loses: true },
    () => screen && { after: placeScreen(project, screen, below(3)) },
    () => screen && { after: pasteScreen(project, copyScreen(project, screen), below(3), true) },
    () => ({ after: deleteThing(project, thing), loses: true, thing }),
    () => ({ after: deleteThing(project, thing), loses: true, thing }),
    () => other && { after: deleteThing(project, thing, other.id), loses: true, thing, repoints: true },
  ])();
}

function check(before, { after, loses, thing, repoints }) {
  expect(projectSchema.safeParse(after).error).toBeUndefined();
  expect(ruleProblems(after).filter(({ severity }) => severity === 'error')).toEqual([]);
  const told = thing ? consequencesOf(before, after, thing).map(({ site }) => site.element ?? site.id) : [];
  if (thing && thing.kind !== 'option')
    expect(JSON.stringify(after)).not.toMatch(new RegExp(`["{]${thing.id}["}]`));
  if (thing)
    expect(told).toEqual(
      expect.arrayContaining(
        before.rules
          .filter(({ id }) => !after.rules.some((rule) => rule.id === id))
          .map(({ id }) => id)
          .filter(() => thing.kind !== 'option'),
      ),
    );
  // A replaced field or option hands its meaning to another, which other tests follow.
  if (repoints && ['field', 'option'].includes(thing.kind)) return;
  const [old, now] = [meaningOf(before), meaningOf(after)];
  const changed = [...old].filter(([key, fact]) => {
    if (!now.has(key)) return !loses;
    if (repoints && told.some((id) => key.startsWith(`${id} `)) && !key.includes(' if ')) return false;
    if (loses && key.endsWith(' does')) return !now.get(key).every((action) => fact.includes(action));
    return JSON.stringify(now.get(key)) !== JSON.stringify(fact);
  });
  expect(changed).toEqual([]);
  // A rule that outlives a field that it tested would fire where it did not before.
  if (thing?.kind === 'field')
    expect(
      before.rules.filter(
        (rule) => rule.conditions.some(({ field }) => field === thing.id) && now.has(`${rule.id} on`),
      ),
    ).toEqual([]);
}

it('no edit changes what a reference means, or leaves one dangling', () => {
  let made = 0;
  const property = fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))), (numbers) => {
    const random = dice(numbers);
    let project = randomDesign(random);
    for (let turn = 0; turn < 10; turn++) {
      let edit;
      try {
        edit = randomEdit(project, random, turn);
      } catch (error) {
        // An edit that cannot keep a meaning is refused.
        if (!(error instanceof UserError)) throw error;
      }
      if (!edit) continue;
      check(project, edit);
      project = edit.after;
      made++;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 40 });
  expect(made).toBeGreaterThan(250);
});

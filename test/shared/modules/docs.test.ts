import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import type { Family } from '@shared/module-contract/family';
import { BASIS_LABELS, basisOf, FAMILIES, getModule } from '@shared/modules/registry';
import type { Size } from '@shared/raster/rect';
import type { Move } from '@shared/module-contract/evidence';
import { referenceTable } from '../../support/reference-table';

const table = (heading: string[], rows: string[][]) =>
  [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const code = (text: string) => `\`${text}\``;
const dots = ({ width, height }: Size) => `${width}x${height}`;

function modelsTable({ models }: Family) {
  const rows = models.map((model) => [
    [model.name, ...(model.partNumbers ?? [])].join(', '),
    code(model.id),
    dots(model),
    `${model.dotPitch.width} x ${model.dotPitch.height}`,
    getModule(model.id)
      .links.map(({ id }) => code(id))
      .join(', '),
    BASIS_LABELS[basisOf(model)],
    model.summary,
  ]);
  return table(['Part number', 'Id', 'Dots', 'Pitch (mm)', 'Links', 'Rests on', 'Notes'], rows);
}

/** The first model's commands, then what its sisters add or lack. */
function commandTables({ models: [first, ...sisters] }: Family) {
  const { commands } = getModule(first.id);
  const sistersByDifference = new Map<string, string[]>();
  for (const { id, name } of sisters) {
    const own = getModule(id).commands;
    const added = new Map([...own.declarations].filter(([key]) => !commands.declarations.has(key)));
    const lacking = [...commands.declarations].filter(([key]) => !own.declarations.has(key));
    for (const difference of [
      lacking.length && `Not on the %: ${lacking.map(([, { title }]) => title).join(', ')}.`,
      added.size && `Only on the %:\n\n${referenceTable({ declarations: added, encode: own.encode })}`,
    ]) {
      if (difference)
        sistersByDifference.set(difference, [...(sistersByDifference.get(difference) ?? []), name]);
    }
  }
  return [
    ...(sisters.length ? [`Ranges are those of the ${first.name}.`] : []),
    referenceTable(commands),
    ...Array.from(sistersByDifference, ([text, names]) => text.replace('%', names.join(', '))),
  ].join('\n\n');
}

/** Each distinct move of each family, with the models that have it unless all do. */
function declaredMoves() {
  return FAMILIES.flatMap((family) => {
    const owners = new Map<string, { move: Move; models: string[] }>();
    for (const { id, name } of family.models) {
      for (const move of getModule(id).moves) {
        const key = JSON.stringify({ ...move, commands: undefined });
        owners.set(key, { move, models: [...(owners.get(key)?.models ?? []), name] });
      }
    }
    return Array.from(owners.values(), ({ move, models }) => {
      const others = family.models.map(({ name }) => name).filter((name) => !models.includes(name));
      const which = others.length < models.length ? `not the ${others.join(', ')}` : models.join(', ');
      return { family, move, title: others.length ? `${move.name} (${which})` : move.name };
    });
  });
}

const clause = (text = '') => text.replace(/\.$/, '');

function movesTables() {
  const all = declaredMoves().filter(({ move }) => !move.unavoidable);
  return FAMILIES.flatMap((family) => {
    const rows = all
      .filter((each) => each.family === family)
      .map(({ title, move: { evidence, source, check } }) => [
        title,
        evidence === 'assumed' ? '**assumed: off**' : evidence,
        clause(source),
        check ? code(check) : '',
      ]);
    return rows.length
      ? `### ${family.name}\n\n${table(['Move', 'Evidence', 'Source, or what is assumed', 'Check'], rows)}`
      : [];
  }).join('\n\n');
}

function exceptionsTable() {
  const rows = declaredMoves()
    .filter(({ move }) => move.unavoidable)
    .map(({ family, title, move }) => [
      family.name,
      title,
      clause(move.source),
      clause(move.unavoidable),
      code(move.check ?? ''),
    ]);
  return table(['Family', 'Move', 'What is assumed', 'Why it is used all the same', 'Check'], rows);
}

/** What stands between `<!-- name -->` and `<!-- /name -->` must be the part of that name. */
async function expectCurrent(path: string, parts: Record<string, string>) {
  const filepath = resolve(path);
  let page = readFileSync(filepath, 'utf8');
  for (const [name, text] of Object.entries(parts)) {
    const place = new RegExp(`(?<=<!-- ${name} -->)[\\s\\S]*(?=<!-- /${name} -->)`);
    expect(page).toMatch(place);
    page = page.replace(place, () => `\n\n${text}\n\n`);
  }
  await expect(await format(page, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
    filepath,
  );
}

it('has one page for each family', () => {
  expect(readdirSync('docs/modules').sort()).toEqual(
    ['README.md', ...FAMILIES.map(({ id }) => `${id}.md`)].sort(),
  );
});

it.each(FAMILIES)('the page of the $name family is current (update with vitest -u)', (family) =>
  expectCurrent(`docs/modules/${family.id}.md`, {
    models: modelsTable(family),
    commands: commandTables(family),
  }),
);

it("the compiler's page lists the moves as they are declared (update with vitest -u)", () =>
  expectCurrent('docs/contributing/compiler.md', { moves: movesTables(), exceptions: exceptionsTable() }));

it('the README leads to the page of every family', () => {
  const readme = readFileSync('README.md', 'utf8');
  for (const { id } of FAMILIES) expect(readme).toContain(`](docs/modules/${id}.md)`);
});

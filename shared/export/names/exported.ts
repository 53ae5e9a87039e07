import pythonDisplay from '../../../firmware/runtime/python/display.py';
import { coreOf } from '../../behaviour/core';
import { languageCodes } from '../../project/languages';
import type { Problem } from '../../project/problem';
import { SOURCES } from '../c/sources';
import type { Constant } from '../constants';
import type { DriverPlan } from '../routines';
import { fileNames, type FileNames } from './files';
import { SDK_PREFIXES, SYSTEM_MACRO } from './platforms';
import { NameTable, type Clash } from './table';

// Every public name of an export is claimed here, the released ones first. C's are without the project's prefix.

/** The settings that were released before any constant of a design. */
const RELEASED_SETTINGS = ['PACED', 'BLOCKING', 'POLL_BUDGET', 'SHOW_CLEARS'];
const RUNTIME = "Glowdot's own";

export interface ExportedNames {
  files: FileNames;
  /** The numbers of languages, of events, of each field's options, of screens and of fields. */
  numbers: Constant[][];
  /** The runtime's public names that have given way to the design's, and what they are called instead. */
  renamed: { c: ReadonlyMap<string, string>; python: ReadonlyMap<string, string> };
  /** Constants that take the place of a platform's macro, with their prefix. */
  overrides: string[];
  warnings: { c: Problem[]; python: Problem[] };
}

const namesIn = (source: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(source.matchAll(pattern), ([, name = '']) => name)),
];

/** The design's own functions, which are methods in Python, and both blocking and polled in C. */
function functionsOf({ routines, setters, inputs, holds }: DriverPlan): { name: string; owner: string }[] {
  return [
    ...routines,
    ...setters,
    ...setters.flatMap(({ getter }) => getter ?? []),
    ...inputs,
    ...holds,
  ].flatMap(({ identifier, earlier, owner }) =>
    [identifier, ...(earlier ? [earlier] : [])].map((name) => ({ name, owner })),
  );
}

/** The runtime's sources say which names it has, so a new one needs no entry here. */
function claimForRuntime(table: NameTable, names: readonly string[]): Map<string, string> {
  const given = names.map((name) => [name, table.claim(name, RUNTIME)] as const);
  return new Map(given.filter(([wanted, name]) => wanted !== name));
}

function claimNumbers(table: NameTable, lead: string, items: readonly Numbered[], first = 0): Constant[] {
  return items.map(({ code, name, owner }, index) => ({
    name: table.claim(`${lead}_${code}`.toUpperCase(), owner),
    value: first + index,
    note: name,
  }));
}

interface Numbered {
  code: string;
  name: string;
  owner: string;
}

function claimInC(
  plan: DriverPlan,
  table: NameTable,
): Pick<ExportedNames, 'numbers'> & { renamed: Map<string, string> } {
  const { project, names } = plan;
  const listed = (
    kind: 'event' | 'screen' | 'field',
    things: readonly { id: string; name: string }[],
  ): Numbered[] =>
    things.map(({ id, name }) => ({ code: names.of(kind, id), name, owner: `the ${kind} "${name}"` }));
  const languages = (plan.draws ? languageCodes(project) : []).map((code) => ({
    code: code.replaceAll('-', '_'),
    name: code,
    owner: `the language ${code}`,
  }));
  for (const name of RELEASED_SETTINGS) table.claim(name, RUNTIME);
  for (const { name } of plan.constants()) table.claim(name, 'a stored picture or character');
  const released = [
    claimNumbers(table, 'language', languages),
    claimNumbers(table, 'event', listed('event', plan.whole ? project.events : []), 1),
    ...plan.setters.map(({ field }) =>
      claimNumbers(
        table,
        names.of('field', field.id),
        (field.type === 'choice' ? field.options : []).map(({ id, name }) => ({
          code: names.option(field.id, id),
          name,
          owner: `the option "${name}" of "${field.name}"`,
        })),
      ),
    ),
  ];
  for (const { name, owner } of functionsOf(plan))
    for (const form of [name, `display_${name}`]) table.claim(form, owner);
  const own = namesIn(Object.values(SOURCES).join('\n'), /\b(?:design|DESIGN)_(\w*[^\W_])\b/g);
  const renamed = claimForRuntime(
    table,
    own.filter((name) => !RELEASED_SETTINGS.includes(name)),
  );
  const screens = claimNumbers(table, 'screen', listed('screen', plan.whole ? project.screens : []));
  const fields = claimNumbers(table, 'field', listed('field', plan.whole ? coreOf(project).reported : []), 1);
  return { numbers: [...released, screens, fields], renamed };
}

function clashMessage(
  { wanted, holder, owner, given }: Clash,
  language: string,
  spelled: (name: string) => string,
): string {
  const loser = owner === RUNTIME ? `${RUNTIME} ${spelled(wanted)}` : owner;
  return `In ${language}, ${spelled(wanted)} is ${holder}, so ${loser} is called ${spelled(given)}. Change a code name to tell them apart.`;
}

export function exportedNames(plan: DriverPlan): ExportedNames {
  const prefix = plan.names.project;
  const inC = (name: string): string =>
    `${name === name.toUpperCase() ? prefix.toUpperCase() : prefix}_${name}`;
  const [c, python] = [new NameTable(), new NameTable()];
  const { numbers, renamed } = claimInC(plan, c);
  for (const { name, owner } of functionsOf(plan)) python.claim(name, owner);
  const attributes = claimForRuntime(
    python,
    namesIn(pythonDisplay, /^ {4}(?:def )?([a-z]\w*)(?:\(self| = )/gm),
  );
  const guard = `GLOWDOT_${prefix.toUpperCase()}_H`;
  const overrides = numbers
    .flat()
    .map(({ name }) => inC(name))
    .filter((name) => SYSTEM_MACRO.test(name) || name === guard);
  const files = fileNames(prefix);
  const warnings = (
    language: string,
    table: NameTable,
    spelled: typeof inC,
    ofProject: string[],
  ): Problem[] =>
    [
      ...plan.names
        .alike()
        .map(
          ({ kind, name, given, holder }) =>
            `The ${kind}s "${holder}" and "${name}" would have one name in code, so the second is ${given}. Give it a code name.`,
        ),
      ...table.clashes.map((clash) => clashMessage(clash, language, spelled)),
      ...ofProject.map((cause) => `${cause} Another code name for the project avoids this.`),
    ].map((message) => ({ severity: 'warning', message }));
  return {
    files,
    numbers,
    renamed: { c: renamed, python: attributes },
    overrides,
    warnings: {
      c: warnings('C', c, inC, [
        ...overrides.map((name) => `${name} is a macro of the system too, and the header replaces that.`),
        ...(SDK_PREFIXES.includes(prefix)
          ? [`Some boards' libraries have a function ${prefix}_init too.`]
          : []),
        ...files.warnings.c,
      ]),
      python: warnings('Python', python, (name) => name, files.warnings.python),
    },
  };
}

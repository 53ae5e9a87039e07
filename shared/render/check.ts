import { ruleProblems } from '../behaviour/rule-problems';
import { settingsProblems } from '../behaviour/settings/problems';
import type { DisplayModule } from '../module-contract/display-module';
import { canShowIn, ownerOf, placedElements } from '../project/components';
import type { ElementOf, PlacedElement } from '../project/elements';
import { fillPlaces, type FieldValues } from '../project/fields';
import { inLanguage, languageCodes } from '../project/languages';
import { listShownBy } from '../project/lists';
import { amongAll, placesTooMany } from '../project/nesting';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';
import { brokenPlaces, statusOf, textEntries, translationOf, type TextEntry } from '../project/text-entries';
import { textsOf, textsWithPlaces } from '../project/texts';
import { assetsOf } from './assets';
import { onceForEachComponent } from './component-problems';
import { coverProblems, hiddenRuleProblems } from './hiding';
import { instanceProblems, placingProblems } from './instance-problems';
import { filledMenu } from './menu';
import { checkElements } from './problems';
import { isVisible } from './screen';
import { rowTrials } from './settings-list';
import { downloadProblems } from './slot-problems';
import { characterListProblems, listedGlyphProblems } from './text-field-problems';
import { trialValues, typefaceShowing } from './widest';

function quoting(problem: Problem, project: Project, element: PlacedElement, values?: FieldValues): Problem {
  const filled = textsWithPlaces(element).map((text) => fillPlaces(text, project.fields, values, project));
  const rows = element.kind === 'menu' && filledMenu(element, assetsOf(project, values)).items;
  const own = filled.length ? filled : textsOf(element);
  const text = (rows && listShownBy(element, project.fields) ? [...new Set(rows)].filter(Boolean) : own).join(
    ' | ',
  );
  return { ...problem, ...(text && { text }) };
}

const partOf = ({ within }: PlacedElement): Pick<Problem, 'part'> =>
  within?.part ? { part: within.part } : {};

/** Two messages about the same fault differ only in what they quote and count. */
const kindOf = ({ message }: Problem): string => message.replace(/".*"|\d+/gs, '');

/** The problems that an element has with other values than the samples; of each kind, the first. */
function withOtherValues(
  project: Project,
  module: DisplayModule,
  element: PlacedElement,
  found: readonly Problem[],
): Problem[] {
  const typeface = typefaceShowing(element, assetsOf(project));
  const isNew = (problem: Problem) => (other: Problem) =>
    other.message !== problem.message &&
    (problem.message.includes('U+') || kindOf(other) !== kindOf(problem));
  const more: Problem[] = [];
  for (const values of trialValues(element, project, typeface)) {
    for (const problem of checkElements(project, module, [element], values))
      if ([...found, ...more].every(isNew(problem))) more.push(quoting(problem, project, element, values));
  }
  return more;
}

/** One element, with the samples and then with each field's other values. `found` is its problems with the samples. */
export function checkAlone(
  project: Project,
  module: DisplayModule,
  element: PlacedElement,
  found = checkElements(project, module, [element]),
): Problem[] {
  return [
    ...found.map((problem) => quoting(problem, project, element)),
    ...withOtherValues(project, module, element, found),
    ...listedGlyphProblems(project, element),
    ...(element.kind === 'settings' ? rowProblems(project, module, element) : []),
  ].map((problem) => ({ ...problem, element: ownerOf(element), ...partOf(element) }));
}

/** Every row of a settings list, or one, with its widest value. A font that is missing is the list's own problem. */
export function rowProblems(
  project: Project,
  module: DisplayModule,
  list: ElementOf<'settings'>,
  row?: string,
): Problem[] {
  return rowTrials(list, assetsOf(project), row)
    .flatMap((part) => checkAlone(project, module, part))
    .filter(({ severity }) => severity === 'warning');
}

/** A screen of a project that is in one language. An element that only other values show counts too. */
function checkThoroughly(project: Project, module: DisplayModule, screen: Screen): Problem[] {
  const assets = assetsOf(project);
  const elements = placedElements(project, amongAll(project, screen)).filter(
    (element) => !element.hidden && canShowIn(element, project.sourceLanguage),
  );
  const shown = elements.filter((element) => isVisible(element, assets));
  const together = checkElements(project, module, shown);
  const own = elements.flatMap((element) =>
    isVisible(element, assets)
      ? checkAlone(
          project,
          module,
          element,
          together.filter((problem) => problem.element === element.id),
        )
      : checkAlone(project, module, element),
  );
  const general = together.filter(({ element }) => element === undefined);
  return [
    ...instanceProblems(project, screen),
    ...general,
    ...own,
    ...coverProblems(project, module, shown),
  ].map((problem) => ({
    ...problem,
    screen: screen.id,
  }));
}

const known = new WeakMap<Screen, { inputs: unknown[]; problems: Problem[] }>();

/** One screen in every language. A problem that several languages share is listed once, and names them. */
function checkInEveryLanguage(project: Project, module: DisplayModule, screen: Screen): Problem[] {
  const hasDownloads = project.fonts.some(({ download }) => download);
  const { components, languages, sourceLanguage } = project;
  // Downloaded characters share their slots with the other screens.
  const inputs = [
    module,
    assetsOf(project),
    components,
    languages,
    sourceLanguage,
    hasDownloads && project.screens,
    placesTooMany(project),
  ];
  const cached = known.get(screen);
  if (cached?.inputs.every((input, at) => input === inputs[at])) return cached.problems;
  const merged = new Map<string, Problem>();
  for (const code of languageCodes(project)) {
    const translated = inLanguage(project, code);
    const shown = translated.screens[project.screens.indexOf(screen)] ?? screen;
    for (const problem of checkThoroughly(translated, module, shown)) {
      const key = JSON.stringify(problem);
      const codes = new Set([...(merged.get(key)?.languages ?? []), code]);
      merged.set(key, languages.length ? { ...problem, languages: [...codes] } : problem);
    }
  }
  known.set(screen, { inputs, problems: [...merged.values()] });
  return [...merged.values()];
}

function translationProblems(project: Project, entries: readonly TextEntry[], code: string): Problem[] {
  const statuses = entries.map((entry) => statusOf(entry, code, project.fields));
  const problems = entries.flatMap((entry, at): Problem | [] => {
    const { home, where, source, key } = entry;
    const translation = translationOf(entry, code);
    if (!translation || statuses[at] === 'done') return [];
    const message =
      statuses[at] === 'broken'
        ? `The translation of "${source}" (${where}) ${brokenPlaces(source, translation.text, project.fields)}. Keep each {field} as the source has it.`
        : `The translation of "${source}" (${where}) was made when that read "${translation.source}". Check it.`;
    const screen = home.kind === 'screen' && { screen: home.id };
    return {
      severity: 'warning',
      message,
      ...screen,
      languages: [code],
      text: translation.text,
      textKey: key,
    };
  });
  const missing = entries.filter((_, at) => statuses[at] === 'missing');
  const [first] = missing;
  if (!first) return problems;
  const count =
    missing.length === 1
      ? 'One text has no translation, and shows'
      : `${missing.length} texts have no translation, and show`;
  const message = `${count} the source language. Fill in the table of texts.`;
  return [...problems, { severity: 'warning', message, languages: [code], textKey: first.key }];
}

function sequenceProblems({ sequences, screens, pictures }: Project): Problem[] {
  return sequences.flatMap(({ name, steps }) =>
    steps.flatMap(({ show }, at): Problem | [] => {
      const found =
        show.kind === 'screen'
          ? screens.some(({ id }) => id === show.screen)
          : pictures.find(({ id }) => id === show.picture)?.frames[show.frame];
      const message = `Step ${at + 1} of "${name}" shows something that the project no longer has. Choose another for it or delete the step.`;
      return found ? [] : { severity: 'error', message };
    }),
  );
}

/** Two people can each add a field of one name, and their copies merge cleanly. */
function namesakeProblems({ fields }: Project): Problem[] {
  const names = fields.map(({ name }) => name);
  return [...new Set(names.filter((name, at) => names.indexOf(name) < at))].map((name) => ({
    severity: 'warning',
    message: `More than one field is called "${name}", and {${name}} always shows the first. Rename the others, and correct the texts that mean them.`,
  }));
}

const TWO_MACROS: Problem = {
  severity: 'warning',
  message:
    'The module has one macro, so the power-up content takes the place of what firmware was to start. Choose one of them in Device > Flash.',
};

/** What is wrong apart from the screens' dots: sequences, fields, rules and translations. */
export function checkBesideScreens(project: Project): Problem[] {
  const entries = project.languages.length ? textEntries(project) : [];
  return [
    ...sequenceProblems(project),
    ...(project.boot && project.macro ? [TWO_MACROS] : []),
    ...namesakeProblems(project),
    ...characterListProblems(project),
    ...ruleProblems(project),
    ...settingsProblems(project),
    ...project.languages.flatMap(({ code }) => translationProblems(project, entries, code)),
  ];
}

/** Every problem of every screen in every language, with each field at its widest, and those of the rest. */
export function checkProject(project: Project, module: DisplayModule): Problem[] {
  return [
    ...onceForEachComponent(
      project.screens.flatMap((screen) => checkInEveryLanguage(project, module, screen)),
    ),
    ...downloadProblems(project, module.profile),
    ...placingProblems(project),
    ...checkBesideScreens(project),
    ...hiddenRuleProblems(project, module),
  ];
}

/** The message, and the text at fault unless the message already quotes it. */
export function describeProblem({ message, text }: Problem): string {
  const line = text?.replaceAll('\n', ' ');
  if (line === undefined || message.includes(`"${line}"`)) return message;
  // A text field is tried full of its widest character, which would look like a fault of ours.
  const [, character] = /^(\D)\1{7,}$/u.exec(line) ?? [];
  return character
    ? `${message} At its widest it is "${character}" ${[...line].length} times.`
    : `${message} It reads "${line}".`;
}

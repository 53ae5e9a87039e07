// Reads XLIFF 1.2 and 2.
import { UserError } from '@shared/base/errors';
import { decodeTextFile } from '@shared/base/text-file';
import { sameLanguage } from '@shared/project/languages';
import { hasWords } from '@shared/texts/cell-text';
import type { IncomingRow } from '@shared/texts/table';
import { decodeAs } from './code-pages';
import { sourcesByKey, type TextsFormat } from './format';
import { areVarieties, canonicalCode, matchLanguages } from './language-tags';
import { contentReader } from './xliff-content';
import { descendantsOf, elementsOf, parseXml, refusingBadXml, type XmlElement } from './xml';

const CHECKED_STATES = ['translated', 'reviewed', 'signed-off', 'final'];
const UNTRANSLATED_STATES = ['new', 'needs-translation', 'initial'];
const EXPORT_AGAIN = 'Export it again from the translation tool.';

/** A sentence or so, which tools translate by itself. */
interface Segment {
  source: XmlElement[];
  target: XmlElement[];
  state: string | undefined;
}

interface Unit extends Pick<Segment, 'source' | 'target'> {
  segments: Segment[];
}

function segmentMarks(parent: XmlElement | undefined): XmlElement[] {
  return descendantsOf(parent, 'mrk').filter(({ attributes }) => attributes.mtype === 'seg');
}

function unitOfVersion1(unit: XmlElement): Unit {
  const [source, target] = [elementsOf(unit, 'source'), elementsOf(unit, 'target').slice(0, 1)];
  const state = unit.attributes.approved === 'yes' ? 'final' : target[0]?.attributes.state;
  const [wanted, given] = [segmentMarks(elementsOf(unit, 'seg-source')[0]), segmentMarks(target[0])];
  const isSegmented = given.length > 0;
  const numbered = (marks: XmlElement[], { attributes }: XmlElement): XmlElement[] =>
    marks.filter((mark) => mark.attributes.mid === attributes.mid);
  const segments = wanted.length
    ? wanted.map((mark) => ({ source: [mark], target: numbered(given, mark), state }))
    : given.map((mark) => ({ source, target: [mark], state }));
  return { source, target, segments: isSegmented ? segments : [{ source, target, state }] };
}

function unitOfVersion2(unit: XmlElement): Unit {
  const parts = elementsOf(unit, 'segment', 'ignorable').map((part, at) => {
    const [source, target] = [elementsOf(part, 'source'), elementsOf(part, 'target')];
    const order = Number(target[0]?.attributes.order ?? at + 1);
    return { source, target, order, state: part.attributes.state, isSegment: part.name === 'segment' };
  });
  return {
    source: parts.flatMap(({ source }) => source),
    // White space between segments has a target only if it was changed.
    target: [...parts]
      .sort((a, b) => a.order - b.order)
      .flatMap(({ source, target }) => (target.length ? target : source)),
    segments: parts.filter(({ isSegment }) => isSegment),
  };
}

const squeezed = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

interface Reading extends Omit<IncomingRow, 'texts' | 'place'> {
  source: string;
  target: string;
  /** How much of it is translated. A `copy` is its source, handed back. */
  progress: 'none' | 'copy' | 'part' | 'all';
}

function readUnit(unit: XmlElement, sources: ReadonlyMap<string, string>, isPreserved: boolean): Reading {
  const { resname, name, id = '', translate } = unit.attributes;
  const keys = [resname, name, id].filter((key) => key !== undefined);
  const key = keys.find((each) => sources.has(each)) ?? keys[0] ?? id;
  const isVersion2 = unit.name === 'unit';
  const { segments, ...whole } = isVersion2 ? unitOfVersion2(unit) : unitOfVersion1(unit);
  const space = [...whole.target, unit].map(({ attributes }) => attributes['xml:space']).find(Boolean);
  const exact = space ? space === 'preserve' : isPreserved;
  const textOf = contentReader(whole.source, { unit, source: sources.get(key), preservesSpace: exact });
  const [source, target] = [textOf(whole.source), textOf(whole.target)];
  // In version 2, a segment that says nothing is in its initial state.
  const parts = segments.map(({ state = isVersion2 ? 'initial' : '', ...part }) => {
    const [from, to] = [squeezed(textOf(part.source)), squeezed(textOf(part.target))];
    const isFresh = UNTRANSLATED_STATES.includes(state);
    return {
      state,
      isFresh,
      isEmpty: !to,
      isOpen: to ? isFresh && to === from && hasWords(from) : from !== '',
    };
  });
  const isFresh = parts.every((part) => part.isFresh);
  const isCopy = squeezed(target) === squeezed(source || (sources.get(key) ?? ''));
  const checked = parts.every(({ state }) => CHECKED_STATES.includes(state));
  const progressOf = (): Reading['progress'] => {
    if (parts.every(({ isEmpty }) => isEmpty)) return 'none';
    if (isCopy && (isFresh || translate === 'no')) return 'copy';
    return parts.some(({ isOpen }) => isOpen) ? 'part' : 'all';
  };
  return { key, source, target, progress: progressOf(), checked, exact, mayBeUntranslated: !checked };
}

function rootOf(name: string, bytes: Uint8Array): XmlElement {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeTextFile(bytes.subarray(0, 200)))?.[1];
  const text = declared && !/^utf/i.test(declared) ? decodeAs(bytes, declared) : decodeTextFile(bytes);
  const root = refusingBadXml(name, EXPORT_AGAIN, () => parseXml(text));
  if (root.name === 'xliff') return root;
  throw new UserError(`${name} is XML, but not XLIFF.`, EXPORT_AGAIN);
}

/** Gives the project's code for each target language. A file whose target is its own source language is no translation. */
function languageMatcher(
  targets: readonly string[],
  known: readonly string[],
): Map<string, string | undefined> {
  const [source = ''] = known;
  const matched = matchLanguages([source, ...targets], known).slice(1);
  return new Map(targets.map((code, at) => [code, matched[at] === source ? undefined : matched[at]]));
}

export const xliff: TextsFormat = {
  recognises: (bytes) => /^\s*<[?!\w]/.test(decodeTextFile(bytes.subarray(0, 200))),
  read({ name, bytes }, known) {
    const [sourceLanguage = ''] = known.languages;
    const [root, sources] = [rootOf(name, bytes), sourcesByKey(known)];
    const units = elementsOf(root, 'file').flatMap((file) => {
      const {
        'source-language': from,
        'target-language': to,
        'xml:space': space,
      } = { ...root.attributes, ...file.attributes };
      return descendantsOf(file, 'trans-unit', 'unit').flatMap((unit) => {
        const reading = readUnit(unit, sources, space === 'preserve');
        if (reading.progress === 'none') return [];
        const place = `the unit at line ${unit.line}`;
        const named =
          to ?? root.attributes.trgLang ?? descendantsOf(unit, 'target')[0]?.attributes['xml:lang'] ?? '';
        const language = known.languages.find((code) => sameLanguage(code, named)) ?? canonicalCode(named);
        if (!language) {
          throw new UserError(
            `${name} does not say what language ${place} is translated into.`,
            'Give its file a target-language, such as "de".',
          );
        }
        const isOwnSource = sameLanguage(named, from ?? root.attributes.srcLang ?? '');
        return { ...reading, place, language: isOwnSource ? sourceLanguage : language };
      });
    });
    const codes = languageMatcher([...new Set(units.map(({ language }) => language))], known.languages);
    const rows = units.flatMap(({ language, source, target, progress, ...row }): IncomingRow[] => {
      const code = codes.get(language);
      if (!code || progress === 'copy') return [];
      // Services hand the source back as a language of its own, such as en-US.
      if (target === source && !known.languages.includes(code) && areVarieties(code, sourceLanguage))
        return [];
      const unfit = progress === 'part' ? { [code]: 'only some of its segments are translated' } : undefined;
      return [{ ...row, texts: { [code]: target, [sourceLanguage]: source }, ...(unfit && { unfit }) }];
    });
    const languages = [sourceLanguage, ...codes.values()].filter((code) => code !== undefined);
    return { languages, rows, notes: untranslatedNote(units.length - rows.length) };
  },
};

function untranslatedNote(count: number): string[] {
  const units = count === 1 ? '1 unit is' : `${count.toLocaleString('en')} units are`;
  return count
    ? [`${units} still in the source language, and ${count === 1 ? 'was' : 'were'} left out.`]
    : [];
}

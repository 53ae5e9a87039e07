import { Check } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { putSource } from '@shared/edits/languages';
import { languageCodes } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import {
  putTranslations,
  statusOf,
  translationOf,
  type TextEntry,
  type TextStatus,
} from '@shared/project/text-entries';
import { edit, endGesture } from '../state/store';
import { IconButton } from '../ui/buttons';
import { setTexts } from './state';

const MARKS: Partial<Record<TextStatus, string>> = { outdated: 'Source changed', broken: 'Broken {field}' };

/** Enter goes down the column, as in a spreadsheet, and Shift+Enter breaks the line. */
function goDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const box = event.currentTarget;
  const column = [...(box.closest('.texts-row')?.querySelectorAll('textarea') ?? [])].indexOf(box);
  const below = box.closest('[role=listitem]')?.nextElementSibling?.querySelectorAll('textarea')[column];
  if (below) below.focus();
  else box.blur();
}

interface CellProps {
  entry: TextEntry;
  language: string;
  text: string;
  onChange(text: string): void;
}

function Cell({ entry, language, text, onChange }: CellProps): ReactElement {
  // A source text that is emptied on the way to a new one must not take its row away.
  const [typed, setTyped] = useState<string>();
  const value = typed ?? text;
  return (
    <textarea
      className="input"
      aria-label={`${entry.where} in ${language}`}
      lang={language.replaceAll('_', '-')}
      dir="auto"
      rows={(value || entry.source).split('\n').length}
      maxLength={LIMITS.textLength}
      placeholder={entry.source}
      value={value}
      onChange={({ target }) => {
        setTyped(target.value.trim() ? undefined : target.value);
        onChange(target.value);
      }}
      onKeyDown={goDown}
      onBlur={() => {
        setTyped(undefined);
        endGesture();
      }}
    />
  );
}

interface RowProps {
  project: Project;
  entry: TextEntry;
  isCurrent: boolean;
  /** By language, what is wrong with it on the glass, in a word or two. */
  faults: ReadonlyMap<string, string>;
}

export function TextRow({ project, entry, isCurrent, faults }: RowProps): ReactElement {
  const { key, source } = entry;
  const translate = (language: string, text: string): void =>
    edit(
      'Translate',
      (draft) =>
        putTranslations(draft, [
          { entry, language, translation: text.trim() ? { source, text } : undefined },
        ]),
      `${key} ${language}`,
    );
  const rewrite = (text: string): void => {
    if (text.trim()) edit('Change text', (draft) => putSource(draft, entry, text), key);
  };
  return (
    <div
      className="texts-row"
      aria-current={isCurrent || undefined}
      onFocus={() => setTexts({ key })}
      onPointerDown={() => setTexts({ key })}
    >
      <span className="texts-where muted">{entry.where}</span>
      {languageCodes(project).map((language, at) => {
        const status = at ? statusOf(entry, language, project.fields) : 'done';
        const text = at ? (translationOf(entry, language)?.text ?? '') : source;
        const marks = [MARKS[status], faults.get(language)].filter(Boolean).join(' · ');
        return (
          <div key={language} className={`texts-cell ${status}`}>
            <Cell
              entry={entry}
              language={language}
              text={text}
              onChange={at ? (typed) => translate(language, typed) : rewrite}
            />
            {marks && (
              <p className="row texts-mark">
                {marks}
                {status === 'outdated' && (
                  <IconButton
                    icon={Check}
                    label="It is still right"
                    onClick={() => translate(language, text)}
                  />
                )}
              </p>
            )}
          </div>
        );
      })}
    </div>
  );
}

import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { findTexts, replaceTexts, type Match, type Search } from '@shared/edits/find';
import { ownerOf } from '@shared/project/components';
import { languageCodes, languageLabel } from '@shared/project/languages';
import { placeOfText } from '@shared/render/text-places';
import { edit, goToProblem, studio, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Checkbox, Select, TextInput } from '../ui/inputs';
import { notify } from '../ui/toasts';
import { VirtualList } from '../ui/virtual-list';

const EVERY_LANGUAGE = '';
const ROW_HEIGHT = 36;

let lastSearch: Search = { query: '', replacement: '', matchCase: false };

function reveal({ entry, language }: Match): void {
  const place = placeOfText(studio().project, entry);
  const where = place ? { screen: place.screen.id, element: ownerOf(place.element) } : { textKey: entry.key };
  goToProblem({ ...where, languages: [language] });
}

function FindDialog({ onClose }: { onClose(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const [search, setSearch] = useState<Search>({ ...lastSearch, language: undefined });
  const settled = useDeferredValue(search);
  const matches = useMemo(() => findTexts(project, settled), [project, settled]);
  const change = (changes: Partial<Search>): void => setSearch((lastSearch = { ...search, ...changes }));
  const replace = (chosen: readonly Match[]): void => edit('Replace', (draft) => replaceTexts(draft, chosen));
  const replaceAll = (): void => {
    const all = findTexts(project, search);
    replace(all);
    notify(`Replaced in ${all.length} ${all.length === 1 ? 'text' : 'texts'}.`, { kind: 'success' });
    onClose();
  };
  const footer = (
    <>
      <span className="muted spacer" role="status">
        {search.query && `${matches.length} ${matches.length === 1 ? 'text matches' : 'texts match'}`}
      </span>
      <Button tone="primary" disabled={!matches.length} onClick={replaceAll}>
        Replace all
      </Button>
    </>
  );
  return (
    <Dialog title="Find and replace" size="medium" footer={footer} onClose={onClose}>
      <div className="stack">
        <div className="row">
          <TextInput
            label="Find"
            placeholder="Find"
            value={search.query}
            onChange={(query) => change({ query })}
          />
          <TextInput
            label="Replace with"
            placeholder="Replace with"
            value={search.replacement}
            onChange={(replacement) => change({ replacement })}
          />
        </div>
        <div className="row find-options">
          <Checkbox
            label="Match case"
            value={search.matchCase}
            onChange={(matchCase) => change({ matchCase })}
          />
          {project.languages.length > 0 && (
            <Select
              label="Language to search"
              value={search.language ?? EVERY_LANGUAGE}
              options={[
                { value: EVERY_LANGUAGE, label: 'Every language' },
                ...languageCodes(project).map((code) => ({ value: code, label: languageLabel(code) })),
              ]}
              onChange={(code) => change({ language: code || undefined })}
            />
          )}
        </div>
        <div className="find-matches">
          <VirtualList label="Matches" count={matches.length} rowHeight={ROW_HEIGHT}>
            {(index) => {
              const match = matches[index];
              return (
                match && (
                  <div className="row find-match">
                    <button type="button" className="list-item" onClick={() => (reveal(match), onClose())}>
                      <span className="ellipsis spacer">
                        {match.text}{' '}
                        {settled.replacement && <span className="muted">→ {match.replaced}</span>}
                      </span>
                      <span className="muted ellipsis">{match.entry.where}</span>
                      {project.languages.length > 0 && <span className="badge">{match.language}</span>}
                    </button>
                    <Button tone="quiet" onClick={() => replace([match])}>
                      Replace
                    </Button>
                  </div>
                )
              );
            }}
          </VirtualList>
        </div>
      </div>
    </Dialog>
  );
}

export async function openFind(): Promise<void> {
  await openDialog((close) => <FindDialog onClose={() => close()} />);
}

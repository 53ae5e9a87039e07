import { Languages, Upload } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { languageCodes, languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { statusOf, textEntries, translationOf, type TextEntry } from '@shared/project/text-entries';
import { problemsOfText } from '@shared/render/text-places';
import { runAction } from '../state/actions';
import { currentModule, studio, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { useDroppedFiles } from '../ui/dropped-files';
import { Checkbox, TextInput } from '../ui/inputs';
import { EmptyState, Sidebar } from '../ui/layout';
import { VirtualList } from '../ui/virtual-list';
import { ExportMenu } from './actions';
import { importTextsFile } from './files';
import { openLanguages } from './languages-dialog';
import { TextPreview } from './preview';
import { TextRow } from './row';
import { setTexts, useTexts } from './state';
import './texts.css';

const ROW_HEIGHT = 39;

function faultsOf(project: Project, module: DisplayModule, entry: TextEntry): Map<string, string> {
  return new Map(
    languageCodes(project).flatMap((code) => {
      const [problem] = problemsOfText(project, module, entry, code);
      return problem
        ? [
            [
              code,
              problem.message.includes('U+')
                ? 'Missing glyph'
                : /cut off|not fit/.test(problem.message)
                  ? 'Cut off'
                  : 'Has a problem',
            ],
          ]
        : [];
    }),
  );
}

const isOpen = (project: Project, entry: TextEntry, code: string): boolean =>
  !['done', 'needless'].includes(statusOf(entry, code, project.fields));

function keysWanted(query: string, onlyOpen: boolean, onlyWords: boolean): Set<string> | undefined {
  const words = query.trim().toLowerCase();
  if (!words && !onlyOpen && !onlyWords) return undefined;
  const { project } = studio();
  const codes = project.languages.map(({ code }) => code);
  const wanted = textEntries(project).filter((entry) => {
    const isNeedless = (code: string): boolean => statusOf(entry, code, project.fields) === 'needless';
    if (onlyWords && languageCodes(project).every(isNeedless)) return false;
    const texts = [entry.where, entry.source, ...codes.map((code) => translationOf(entry, code)?.text ?? '')];
    if (!texts.some((text) => text.toLowerCase().includes(words))) return false;
    return (
      !onlyOpen ||
      codes.some((code) => isOpen(project, entry, code)) ||
      faultsOf(project, currentModule(), entry).size > 0
    );
  });
  return new Set(wanted.map(({ key }) => key));
}

export function TextsWorkspace(): ReactElement {
  const project = useStudio((state) => state.project);
  const module = useStudio(currentModule);
  const { key, query, onlyOpen, onlyWords } = useTexts();
  useDroppedFiles(LIMITS.textsBytes, importTextsFile);
  const all = useMemo(() => textEntries(project), [project]);
  // Filtered when the filter changes, so that a row stays while it is being mended.
  const wanted = useMemo(() => keysWanted(query, onlyOpen, onlyWords), [query, onlyOpen, onlyWords]);
  const entries = wanted ? all.filter((entry) => wanted.has(entry.key)) : all;
  const current = entries.find((entry) => entry.key === key) ?? entries[0];
  const codes = languageCodes(project);
  return (
    <>
      <div className="stage">
        <div className="toolbar texts-toolbar">
          <Button icon={Languages} onClick={openLanguages}>
            Languages…
          </Button>
          <TextInput
            label="Find a text"
            placeholder="Find a text"
            value={query}
            onChange={(typed) => setTexts({ query: typed })}
          />
          <Checkbox label="Needs work" value={onlyOpen} onChange={(on) => setTexts({ onlyOpen: on })} />
          <Checkbox
            label="Hide rows with nothing to translate"
            value={onlyWords}
            onChange={(on) => setTexts({ onlyWords: on })}
          />
          <span className="spacer" />
          <Button tone="quiet" icon={Upload} onClick={() => runAction('texts.import')}>
            Import…
          </Button>
          <ExportMenu />
        </div>
        {entries.length ? (
          <div className="texts-scroller">
            <div className="texts-table" style={{ '--languages': codes.length } as CSSProperties}>
              <div className="texts-row texts-headings">
                <span className="muted">Where</span>
                {codes.map((code, at) => {
                  const open = at ? all.filter((entry) => isOpen(project, entry, code)).length : 0;
                  return (
                    <span key={code} className="row">
                      <strong className="ellipsis">{languageLabel(code)}</strong>
                      <span className="badge">{at ? (open ? `${open} to do` : 'complete') : 'source'}</span>
                    </span>
                  );
                })}
              </div>
              <VirtualList
                label="Texts"
                count={entries.length}
                rowHeight={ROW_HEIGHT}
                reveal={current && entries.indexOf(current)}
              >
                {(index) => {
                  const entry = entries[index];
                  return (
                    entry && (
                      <TextRow
                        key={entry.key}
                        project={project}
                        entry={entry}
                        isCurrent={entry === current}
                        faults={faultsOf(project, module, entry)}
                      />
                    )
                  );
                }}
              </VirtualList>
            </div>
          </div>
        ) : (
          <EmptyState
            icon={Languages}
            title={all.length ? (query ? 'No text matches' : 'Nothing needs work') : 'No texts yet'}
            detail="Every text of the screens, components and fields is listed here, with a column for each language."
          />
        )}
      </div>
      {current && (
        <Sidebar side="right" label="The text on the glass">
          <TextPreview project={project} entry={current} />
        </Sidebar>
      )}
    </>
  );
}

import { SquarePen } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { ownerOf, placedElements } from '@shared/project/components';
import { inLanguage, languageCodes, languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { translationOf, type TextEntry } from '@shared/project/text-entries';
import type { Rect } from '@shared/raster/rect';
import { describeProblem } from '@shared/render/check';
import { renderScreen } from '@shared/render/screen';
import { placeOfText, problemsOfText } from '@shared/render/text-places';
import { roomFor } from '@shared/texts/table';
import { currentModule, goTo, useStudio } from '../state/store';
import { IconButton } from '../ui/buttons';
import { GlassView } from '../ui/glass-view';
import { Note, Section } from '../ui/layout';

/** The screen that a text stands on, in every language. */
export function TextPreview({ project, entry }: { project: Project; entry: TextEntry }): ReactElement {
  const module = useStudio(currentModule);
  const place = useMemo(() => placeOfText(project, entry), [project, entry]);
  if (!place) {
    return (
      <Section title={entry.where}>
        <p className="muted">No screen shows this text yet.</p>
      </Section>
    );
  }
  const { screen, element, values } = place;
  const { width, height } = module.profile;
  const outline = (box: Rect): CSSProperties => ({
    left: `${(100 * box.x) / width}%`,
    top: `${(100 * box.y) / height}%`,
    width: `${(100 * box.width) / width}%`,
    height: `${(100 * box.height) / height}%`,
  });
  const open = (): void => goTo({ workspace: 'screens', screenId: screen.id, selection: [ownerOf(element)] });
  return (
    <Section
      title={screen.name}
      tools={<IconButton icon={SquarePen} label="Show in Screens" onClick={open} />}
    >
      <p className="muted">{roomFor(project, module.profile, entry)}</p>
      {languageCodes(project).map((code) => {
        const translated = inLanguage(project, code);
        const shown = translated.screens[project.screens.indexOf(screen)] ?? screen;
        const dots = renderScreen(translated, module, shown, values);
        const box = placedElements(translated, shown).find(({ id }) => id === element.id) ?? element;
        const madeFrom = translationOf(entry, code)?.source ?? entry.source;
        return (
          <div key={code} className="stack texts-preview">
            <h3>{languageLabel(code)}</h3>
            <div className="texts-glass">
              <GlassView profile={module.profile} dots={dots} label={`${screen.name} in ${code}`} readable />
              <span className="texts-outline" style={outline(box)} />
            </div>
            {madeFrom !== entry.source && (
              <Note kind="warning">It was translated when the source read “{madeFrom}”.</Note>
            )}
            {problemsOfText(project, module, entry, code).map((problem, at) => (
              <Note key={at} kind={problem.severity}>
                {describeProblem(problem)}
              </Note>
            ))}
          </div>
        );
      })}
    </Section>
  );
}

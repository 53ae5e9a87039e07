import { useEffect, useMemo, useState } from 'react';
import type { Compiled } from '@shared/compile/job';
import { MovingGlass } from '@shared/compile/moving-glass';
import { Playback } from '@shared/compile/playback';
import { targetOf } from '@shared/compile/target';
import type { Glass } from '@shared/module-contract/machine';
import { placedElements } from '@shared/project/components';
import type { Element } from '@shared/project/elements';
import { elementInLanguage } from '@shared/project/languages';
import type { Project, Screen } from '@shared/project/project';
import { intersect } from '@shared/raster/rect';
import { renderElement } from '@shared/render/element';
import { movingElements } from '@shared/render/motion';
import { createRedrawer } from '@shared/render/redraw';
import { nearestLevel } from '@shared/render/timeline';
import { glassRect } from '../../placing/placement';
import {
  currentModule,
  currentScreen,
  currentSheet,
  shownProject,
  studio,
  useStudio,
  type StudioState,
} from '../../state/store';
import { useEditor } from '../editor';
import { useFeedback } from '../feedback';
import { useChosenRow, type ChosenRow } from '../settings/changes';
import { asTyped } from '../typing';

const redraw = createRedrawer();

/** The text that is being typed, as the dots of what the user types. */
function spelledOut(element: Element): Element {
  if (element.kind !== 'text') return element;
  const { element: text, assets } = asTyped(element);
  const part = intersect(text, glassRect());
  if (!part) return element;
  const rows = renderElement(text, assets, { ...part, x: part.x - text.x, y: part.y - text.y }).toRows();
  return { ...element, ...part, kind: 'dots', rows };
}

/** A selected settings list shows the row whose properties are open. */
function atChosenRow(element: Element, { selection }: StudioState, { list, row }: ChosenRow): Element {
  return element.id === list && selection.includes(list)
    ? Object.assign({ shownRow: row }, element)
    : element;
}

/** The screen in the editor's language. An open component shows its own texts and fields, not its instance's. */
function elementsShown(state: StudioState, typedInto: string | undefined, chosen: ChosenRow): Element[] {
  const { project, opened } = state;
  const translated = (element: Element): Element => elementInLanguage(project, element, state.language);
  const sheet = currentSheet(state).elements.map((element) =>
    element.id === typedInto ? spelledOut(element) : atChosenRow(translated(element), state, chosen),
  );
  if (!opened.length) return sheet;
  const all = placedElements(shownProject(state), {
    elements: currentScreen(state).elements.map(translated),
  });
  const isOpen = ({ id }: Element): boolean => id.startsWith(`${opened.join('/')}/`);
  const first = Math.max(0, all.findIndex(isOpen));
  return [...all.slice(0, first), ...sheet, ...all.slice(first).filter((element) => !isOpen(element))];
}

function stillGlass(state: StudioState, typedInto: string | undefined, chosen: ChosenRow): Glass {
  const [module, screen] = [currentModule(state), currentScreen(state)];
  return {
    dots: redraw(shownProject(state), module, {
      ...screen,
      elements: elementsShown(state, typedInto, chosen),
    }),
    brightness: nearestLevel(module.profile, screen.brightness) / 100,
  };
}

/** The glass at each time from now on: a screen that moves is fed frame by frame, and another only sent. */
function playerOf(compiled: Compiled): (ms: number) => Glass {
  const project = { ...shownProject(studio()), startLanguage: undefined };
  const screen = project.screens.find(({ id }) => id === compiled.job.content.id);
  if (!screen || !movingElements(project, screen).length) {
    const playback = new Playback(compiled);
    return (ms) => playback.glassAt(ms);
  }
  const glass = new MovingGlass(targetOf(compiled.module, compiled.job));
  glass.send(glass.animator.showScreen(project, screen, 0));
  return (ms) => {
    glass.runTo(ms);
    return glass.now();
  };
}

/** While it plays: the emulator's glass, as the compiled screen runs on it in real time. */
function usePlayedGlass(project: Project, screen: Screen): Glass | undefined {
  const playing = useEditor((state) => state.playing);
  const compiled = useFeedback((feedback) =>
    playing && feedback.project === project && feedback.screenId === screen.id
      ? feedback.compiled
      : undefined,
  );
  const [played, setPlayed] = useState<Glass>();
  useEffect(() => {
    if (!compiled) return undefined;
    const glassAt = playerOf(compiled);
    const startMs = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const next = glassAt(performance.now() - startMs);
      setPlayed((shown) =>
        shown?.brightness === next.brightness && shown.dots.equals(next.dots) ? shown : next,
      );
      frame = requestAnimationFrame(advance);
    });
    return () => {
      cancelAnimationFrame(frame);
      setPlayed(undefined);
    };
  }, [compiled]);
  return compiled && played;
}

export function useShownGlass(): Glass {
  const project = useStudio((state) => state.project);
  const screen = useStudio(currentScreen);
  const typedInto = useEditor(({ typing }) => typing?.element);
  const opened = useStudio((state) => state.opened);
  const language = useStudio((state) => state.language);
  const chosen = useChosenRow();
  const selection = useStudio((state) => state.selection);
  const still = useMemo(
    () =>
      stillGlass(
        { ...studio(), project, screenId: screen.id, opened, language, selection },
        typedInto,
        chosen,
      ),
    [project, screen, opened, language, selection, typedInto, chosen],
  );
  return usePlayedGlass(project, screen) ?? still;
}

import type { ReactElement, ReactNode } from 'react';
import { describeFrameRate, isPoor } from '@shared/compile/frame-rate';
import { targetOf } from '@shared/compile/target';
import { placedElements } from '@shared/project/components';
import { elementName } from '@shared/project/element-names';
import { hasItems } from '@shared/project/kinds';
import { findElement, onlySelected } from '../../state/screen-changes';
import { currentModule, currentSheet, useStudio, type StudioState } from '../../state/store';
import { useEditor, type EditorState } from '../editor';
import { useFeedback } from '../feedback';
import { usesModuleFont } from '../properties/applies';
import { TOOLS } from '../tools';

function modeHint({ tool, typing, reshaping, playing }: EditorState, compiles: boolean): string | undefined {
  const typed = findElement(typing?.element);
  if (typed && hasItems(typed)) return 'Type one item a line. Esc ends.';
  if (typing) return "Type {name} to show a field's value. Esc ends.";
  if (reshaping) return 'Drag a point, or a small one to add another. Alt-click removes one.';
  if (tool !== 'select' || !playing) return TOOLS[tool].hint;
  return compiles
    ? 'Playing on the emulator, from the compiled bytes.'
    : 'It will play once the errors are put right.';
}

function selectionHint(state: StudioState): string {
  const only = onlySelected(state);
  if (only) return `${elementName(only)} at ${only.x}, ${only.y}`;
  if (state.selection.length) return `${state.selection.length} elements selected`;
  return currentSheet(state).elements.length
    ? ''
    : 'Drag an element from the palette onto the glass, or pick a tool.';
}

function FrameRate(): ReactNode {
  const rate = useFeedback(({ frameRate }) => frameRate);
  const compiled = useFeedback((feedback) => feedback.compiled);
  if (!rate || !compiled) return null;
  return (
    <span
      className={isPoor(rate) ? 'badge poor' : 'badge'}
      title="What the project's link gives this screen's motion"
    >
      {describeFrameRate(rate, targetOf(compiled.module, compiled.job))}
    </span>
  );
}

export function StatusLine(): ReactElement {
  const compiles = useFeedback(({ failure }) => !failure);
  const mode = useEditor((state) => modeHint(state, compiles));
  const busy = useEditor((state) => state.busy);
  const selection = useStudio(selectionHint);
  const { name, width, height } = useStudio(currentModule).profile;
  const standIn = useStudio((state) =>
    placedElements(state.project, currentSheet(state)).some(
      (element) => !element.hidden && usesModuleFont(element),
    ),
  );
  return (
    <div className="canvas-status">
      <span id="canvas-status" className="ellipsis" aria-live={busy ? 'off' : 'polite'}>
        {mode ?? selection}
      </span>
      <span className="spacer" />
      <FrameRate />
      {standIn && <span className="badge stand-in">Module font: stand-in preview</span>}
      <span>
        {name} · {width} × {height}
      </span>
    </div>
  );
}

import { SunDim, TriangleAlert } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import type { SequenceStep } from '@shared/project/project';
import { transitionMsOf } from '@shared/project/sequence-times';
import { currentModule, useStudio } from '../state/store';
import { GlassView } from '../ui/glass-view';
import { usePreview } from './preview';
import { useStepView } from './step-view';

/** Less than this is not seen as lateness. */
export const NOTICEABLE_MS = 40;
const LEAST_LABELLED_PIXELS = 44;

export function seconds(ms: number): string {
  return `${Number((ms / 1000).toFixed(2))} s`;
}

interface StepBlockProps {
  step: SequenceStep;
  index: number;
  count: number;
  left: number;
  pixelsPerMs: number;
  selected: boolean;
  onPress(event: PointerEvent): void;
  onPressEdge(event: PointerEvent): void;
}

export function StepBlock({
  step,
  index,
  count,
  left,
  pixelsPerMs,
  selected,
  onPress,
  onPressEdge,
}: StepBlockProps): ReactElement {
  const { profile } = useStudio(currentModule);
  const lateMs = usePreview(({ summary }) => summary?.lateMs[step.id] ?? 0);
  const uncarried = usePreview(({ summary }) => summary?.uncarried.some((each) => each.step === step.id));
  const view = useStepView(step.show);
  const transitionWidth = transitionMsOf(step) * pixelsPerMs;
  const width = transitionWidth + step.durationMs * pixelsPerMs;
  const late = lateMs > NOTICEABLE_MS;
  const label = `${index + 1}. ${view?.name ?? 'Missing'}, ${seconds(step.durationMs)}${late ? `, ${seconds(lateMs)} late` : ''}${uncarried ? `, its ${step.transition.kind} cannot be carried` : ''}`;
  return (
    <div
      id={`timeline-${step.id}`}
      role="option"
      aria-label={label}
      aria-selected={selected}
      aria-posinset={index + 1}
      aria-setsize={count}
      title={label}
      className={late || uncarried || !view ? 'step late' : 'step'}
      style={{ left, width }}
      onPointerDown={onPress}
    >
      <span className="step-transition" style={{ width: transitionWidth }} />
      <div className="step-body">
        {view && <GlassView profile={profile} dots={view.shown} />}
        {width - transitionWidth >= LEAST_LABELLED_PIXELS && (
          <>
            <span className="ellipsis">{view?.name ?? 'Missing'}</span>
            <span className="row muted">
              {seconds(step.durationMs)}
              {step.fadeTo !== undefined && <SunDim size={12} aria-hidden />}
              {(late || uncarried) && <TriangleAlert size={12} aria-hidden />}
            </span>
          </>
        )}
      </div>
      <span className="step-edge" onPointerDown={onPressEdge} />
    </div>
  );
}

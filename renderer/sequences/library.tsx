import { Clapperboard, Plus, Power } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { SequenceStep } from '@shared/project/project';
import { stepStarts } from '@shared/project/sequence-times';
import { ActionButton } from '../state/action-controls';
import { currentModule, goTo, useStudio } from '../state/store';
import { GlassView } from '../ui/glass-view';
import { Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { VirtualList } from '../ui/virtual-list';
import { addFrameSteps, addScreenStep } from './commands';
import { seconds } from './step-block';
import { useStepView } from './step-view';

const ROW_PIXELS = 84;

function Source({
  kind,
  id,
  label,
  onAdd,
}: {
  kind: 'screen' | 'frame';
  id: string;
  label: string;
  onAdd(): void;
}): ReactElement {
  const { profile } = useStudio(currentModule);
  const show = useMemo(
    (): SequenceStep['show'] =>
      kind === 'screen' ? { kind, screen: id, values: {} } : { kind, picture: id, frame: 0 },
    [kind, id],
  );
  const view = useStepView(show);
  return (
    <button
      type="button"
      className="sequence-source"
      aria-label={`Add ${label}`}
      onClick={() => void attempt(onAdd)}
    >
      {view && <GlassView profile={profile} dots={view.shown} />}
      <span className="row">
        <span className="ellipsis spacer">{label}</span>
        <Plus size={14} aria-hidden />
      </span>
    </button>
  );
}

/** The sequences, and what can go in them. */
export function Library(): ReactElement {
  const { sequences, screens, pictures, boot } = useStudio((state) => state.project);
  const sequenceId = useStudio((state) => state.sequenceId);
  const source = (index: number): ReactElement | undefined => {
    const [screen, picture] = [screens[index], pictures[index - screens.length]];
    if (screen)
      return (
        <Source kind="screen" id={screen.id} label={screen.name} onAdd={() => addScreenStep(screen.id)} />
      );
    const label =
      picture &&
      (picture.frames.length > 1 ? `${picture.name}, ${picture.frames.length} frames` : picture.name);
    return (
      picture && (
        <Source kind="frame" id={picture.id} label={label ?? ''} onAdd={() => addFrameSteps(picture)} />
      )
    );
  };
  return (
    <Sidebar side="left" label="Sequences and sources">
      <Section
        title="Sequences"
        tools={
          <>
            <ActionButton id="sequence.import" />
            <ActionButton id="sequence.add" />
          </>
        }
      >
        {sequences.length === 0 && <p className="muted">None yet.</p>}
        {sequences.map(({ id, name, steps }) => {
          const Icon = boot?.kind === 'sequence' && boot.id === id ? Power : Clapperboard;
          return (
            <button
              key={id}
              type="button"
              className="list-item"
              aria-current={id === sequenceId}
              onClick={() => goTo({ sequenceId: id })}
            >
              <Icon size={14} aria-hidden />
              <span className="ellipsis spacer">{name}</span>
              <span className="muted">{seconds(stepStarts(steps).at(-1) ?? 0)}</span>
            </button>
          );
        })}
      </Section>
      <Section title="Add a step" grow>
        <VirtualList
          label="Screens and pictures"
          count={screens.length + pictures.length}
          rowHeight={ROW_PIXELS}
        >
          {source}
        </VirtualList>
      </Section>
    </Sidebar>
  );
}

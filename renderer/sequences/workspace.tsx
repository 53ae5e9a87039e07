import { Clapperboard, ImageUp } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { LIMITS } from '@shared/base/limits';
import { hasSectors } from '@shared/module-contract/profile';
import type { Sequence } from '@shared/project/project';
import { ActionButton } from '../state/action-controls';
import { runAction } from '../state/actions';
import { currentModule, edit, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { useDroppedFiles } from '../ui/dropped-files';
import { Checkbox } from '../ui/inputs';
import { EmptyState, Property, Section, Sidebar } from '../ui/layout';
import { NameInput } from '../ui/name-input';
import { NumberInput } from '../ui/number-input';
import './actions';
import { addPictureFile, changeSequence } from './commands';
import { Library } from './library';
import { followSequence } from './preview';
import { Stage } from './stage';
import { StepProperties } from './step-properties';
import { currentSequence, showsAtPowerUp, useTimeline } from './timeline-state';
import './sequences.css';

const MOST_PLAYS = 1000;

function SequenceProperties({ sequence: { id, name, plays } }: { sequence: Sequence }): ReactElement {
  const { profile } = useStudio(currentModule);
  const atPowerUp = useStudio(showsAtPowerUp);
  const setPlays = (count: number): void =>
    changeSequence('Change plays', (draft) => (draft.plays = count), 'plays');
  return (
    <Section
      title="Sequence"
      tools={
        <>
          <ActionButton id="sequence.duplicate" />
          <ActionButton id="sequence.uses" />
          <ActionButton id="sequence.delete" />
        </>
      }
    >
      <Property name="Name">
        <NameInput
          label="Sequence name"
          name={name}
          onRename={(renamed) => changeSequence('Rename sequence', (draft) => (draft.name = renamed))}
        />
      </Property>
      <Property name="Plays">
        <NumberInput
          label="Plays"
          value={plays || 1}
          min={1}
          max={MOST_PLAYS}
          unit="×"
          disabled={!plays}
          onChange={setPlays}
        />
        <Checkbox label="Loop" value={!plays} onChange={(loops) => setPlays(loops ? 0 : 1)} />
      </Property>
      {hasSectors(profile) && (
        <Property name="">
          <Checkbox
            label="Show at power-up"
            value={atPowerUp}
            onChange={(shown) =>
              edit(
                'Change power-up content',
                (project) => (project.boot = shown ? { kind: 'sequence', id } : undefined),
              )
            }
          />
        </Property>
      )}
    </Section>
  );
}

export function SequencesWorkspace(): ReactElement {
  const sequence = useStudio(currentSequence);
  const stepId = useTimeline((state) => state.stepId);
  const index = sequence?.steps.findIndex(({ id }) => id === stepId) ?? -1;
  const step = sequence?.steps[index];
  useEffect(followSequence, []);
  useDroppedFiles(LIMITS.pictureBytes, addPictureFile);
  return (
    <>
      <Library />
      {sequence?.steps.length ? (
        <Stage sequence={sequence} />
      ) : (
        <EmptyState
          icon={Clapperboard}
          title={sequence ? `“${sequence.name}” has no steps yet` : 'Put screens in motion'}
          detail="A sequence shows screens and frames one after another. Click one on the left to add it, or drop an animated GIF here."
        >
          <Button icon={ImageUp} onClick={() => runAction('sequence.import')}>
            Import a GIF…
          </Button>
        </EmptyState>
      )}
      {sequence && (
        <Sidebar side="right" label="Sequence properties">
          <SequenceProperties sequence={sequence} />
          {step ? (
            <StepProperties key={step.id} step={step} index={index} />
          ) : (
            <Section title="Step">
              <p className="muted">
                Select a step on the timeline to set its duration, transition, brightness and field values.
              </p>
            </Section>
          )}
        </Sidebar>
      )}
    </>
  );
}

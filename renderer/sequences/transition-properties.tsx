import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, MoveHorizontal, MoveVertical } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { blankGlass } from '@shared/compile/target';
import type { Transition } from '@shared/project/project';
import { currentModule, useStudio } from '../state/store';
import { Checkbox, Segmented } from '../ui/inputs';
import { Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { changeStep, DURATION_MS } from './commands';

const KINDS = [
  { value: 'cut', label: 'Cut' },
  { value: 'slide', label: 'Slide' },
  { value: 'wipe', label: 'Wipe' },
] as const;

const DIRECTIONS = [
  { value: 'left', label: 'Left', icon: ArrowLeft },
  { value: 'right', label: 'Right', icon: ArrowRight },
  { value: 'up', label: 'Up', icon: ArrowUp },
  { value: 'down', label: 'Down', icon: ArrowDown },
] as const;

const STARTS = [
  { value: 'edge', label: 'Edge' },
  { value: 'centre', label: 'Centre' },
] as const;

const AXES = [
  { value: 'left', label: 'Both sides', icon: MoveHorizontal },
  { value: 'up', label: 'Top and bottom', icon: MoveVertical },
] as const;

const AXIS_OF = { left: 'left', right: 'left', up: 'up', down: 'up' } as const;

export function TransitionProperties({ transition }: { transition: Transition }): ReactElement {
  const module = useStudio(currentModule);
  const change = (part: Partial<Transition>, gesture?: string): void =>
    changeStep('Change transition', (step) => Object.assign(step.transition, part), gesture);
  const fromCentre = transition.kind === 'wipe' && transition.fromCentre;
  const native = useMemo(
    () => module.controls.transition?.(transition, blankGlass(module), blankGlass(module).fill(), () => []),
    [module, transition],
  );
  return (
    <>
      <Property name="Comes in by">
        <Segmented
          label="Transition"
          value={transition.kind}
          options={KINDS}
          onChange={(kind) => change({ kind })}
        />
      </Property>
      {transition.kind !== 'cut' && (
        <>
          {transition.kind === 'wipe' && (
            <Property name="Starting at">
              <Segmented
                label="Wipe starts at"
                value={fromCentre ? 'centre' : 'edge'}
                options={STARTS}
                onChange={(start) => change({ fromCentre: start === 'centre' || undefined })}
              />
            </Property>
          )}
          <Property name="Towards">
            <Segmented<Transition['direction']>
              label="Direction"
              value={fromCentre ? AXIS_OF[transition.direction] : transition.direction}
              options={fromCentre ? AXES : DIRECTIONS}
              onChange={(direction) => change({ direction })}
            />
          </Property>
          <Property name="Taking">
            <NumberInput
              label="Transition time"
              value={transition.durationMs}
              {...DURATION_MS}
              step={50}
              unit="ms"
              onChange={(durationMs) => change({ durationMs }, 'transition-time')}
            />
          </Property>
          {transition.kind === 'wipe' && module.controls.dissolves && (
            <Checkbox
              label="Dissolve instead"
              value={transition.dissolves ?? false}
              onChange={(on) => change({ dissolves: on || undefined })}
            />
          )}
          <p className="muted">
            {native ? 'The module runs this transition itself.' : 'This module gets it frame by frame.'}
          </p>
        </>
      )}
    </>
  );
}

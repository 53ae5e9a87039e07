import { useMemo, type ReactElement } from 'react';
import type { Sequence } from '@shared/project/project';
import { stepStarts } from '@shared/project/sequence-times';
import { Bitmap } from '@shared/raster/bitmap';
import { ActionButton } from '../state/action-controls';
import { changeConnection, useSettings } from '../state/connection';
import { useStudio } from '../state/store';
import { GlassView } from '../ui/glass-view';
import { Segmented, Select, Slider } from '../ui/inputs';
import { usePreview } from './preview';
import { seconds } from './step-block';
import { useStepView } from './step-view';
import { Timeline } from './timeline';
import { showsAtPowerUp, useTimeline } from './timeline-state';
import { Verdict } from './verdict';

const SOURCES = [
  { value: 'flash', label: 'From flash' },
  { value: 'link', label: 'Over the link' },
] as const;

/** Until the emulator has the sequence, the glass shows the design of the step under the playhead. */
function PreviewGlass({ sequence: { steps } }: { sequence: Sequence }): ReactElement {
  const { profile } = useSettings().module;
  const starts = useMemo(() => stepStarts(steps).slice(1, -1), [steps]);
  const index = useTimeline(({ playheadMs }) => starts.filter((ms) => ms <= playheadMs).length);
  const onionSkin = useTimeline((state) => state.onionSkin && !state.playing);
  const glass = usePreview((state) => state.glass);
  const designed = useStepView(glass ? undefined : steps[index]?.show);
  const previous = useStepView(onionSkin ? steps[index - 1]?.show : undefined);
  const dots = glass?.dots ?? designed?.shown ?? new Bitmap(profile.width, profile.height);
  return (
    <div className="bezel sequence-glass" aria-busy={!glass}>
      <GlassView profile={profile} dots={dots} brightness={glass?.brightness} label="Preview" readable />
      {previous && (
        <GlassView
          className="onion-skin"
          profile={profile}
          dots={previous.shown.clone().blit(dots, 0, 0, 'clear')}
          filter="amber"
          label="The step before"
          readable
        />
      )}
    </div>
  );
}

function Transport({ lengthMs }: { lengthMs: number }): ReactElement {
  const playheadMs = useTimeline((state) => Math.min(state.playheadMs, lengthMs));
  return (
    <>
      <ActionButton id="sequence.play" />
      <Slider
        label="Playhead"
        value={playheadMs}
        min={0}
        max={lengthMs}
        step={10}
        onChange={(ms) => useTimeline.setState({ playheadMs: ms, playing: false })}
      />
      <span className="sequence-clock">
        {(playheadMs / 1000).toFixed(2)} / {seconds(lengthMs)}
      </span>
    </>
  );
}

export function Stage({ sequence }: { sequence: Sequence }): ReactElement {
  const { module, link, baud } = useSettings();
  const atPowerUp = useStudio(showsAtPowerUp);
  const overLink = useTimeline((state) => state.overLink);
  return (
    <div className="stage">
      <div className="toolbar">
        {atPowerUp && (
          <Segmented
            label="Preview"
            value={overLink ? 'link' : 'flash'}
            options={SOURCES}
            onChange={(source) => useTimeline.setState({ overLink: source === 'link' })}
          />
        )}
        {link.bus === 'uart' && (!atPowerUp || overLink) && (
          <Select
            className="sequence-baud"
            label="Baud rate"
            value={baud}
            options={module.profile.serial.bauds.map((value) => ({ value, label: `${value} baud` }))}
            onChange={(value) => changeConnection({ baud: value })}
          />
        )}
        <span className="spacer" />
        <ActionButton id="sequence.onion" />
        <ActionButton id="sequence.gif" />
      </div>
      <div className="sequence-preview" tabIndex={0} role="group" aria-label="Preview and timing">
        <PreviewGlass sequence={sequence} />
        <Verdict />
      </div>
      <div className="toolbar sequence-transport">
        <Transport lengthMs={stepStarts(sequence.steps).at(-1) ?? 0} />
        <hr />
        <ActionButton id="timeline.out" />
        <ActionButton id="timeline.in" />
      </div>
      <Timeline sequence={sequence} />
    </div>
  );
}

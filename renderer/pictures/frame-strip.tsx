import { useVirtualizer } from '@tanstack/react-virtual';
import { MoveLeft, MoveRight, CopyPlus, Layers2, Pause, Play, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import type { Picture } from '@shared/project/assets';
import { duration } from '@shared/project/values';
import { clamp } from '@shared/raster/rect';
import { ActionButton } from '../state/action-controls';
import { showFrame, usePlace } from '../state/shown-asset';
import { Button, IconButton } from '../ui/buttons';
import { NumberInput } from '../ui/number-input';
import { attempt } from '../ui/toasts';
import { deleteFrame, insertFrame, moveFrame, timeFrames } from './frame-commands';
import { Thumbnail } from './thumbnail';

const FRAME_PITCH = 108;

function FrameList({ picture, current }: { picture: Picture; current: number }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const dragging = useRef<number>(undefined);
  const count = picture.frames.length;
  const list = useVirtualizer({
    horizontal: true,
    count,
    estimateSize: () => FRAME_PITCH,
    getScrollElement: () => scroller.current,
  });
  useEffect(() => void list.scrollToIndex(current), [list, current]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: count - 1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    showFrame(clamp(wanted, 0, count - 1));
  };

  return (
    <div
      ref={scroller}
      className="frame-list"
      role="listbox"
      aria-label="Frames"
      aria-orientation="horizontal"
      aria-activedescendant={`frame-${current}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ width: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            id={`frame-${index}`}
            role="option"
            aria-label={`Frame ${index + 1}`}
            aria-selected={index === current}
            style={{ left: start }}
            draggable
            onClick={() => showFrame(index)}
            onDragStart={() => (dragging.current = index)}
            onDragEnd={() => (dragging.current = undefined)}
            onDrop={() => dragging.current !== undefined && moveFrame(picture, dragging.current, index)}
          >
            <Thumbnail rows={picture.frames[index]?.rows ?? []} />
            <span>{index + 1}</span>
            <span>{picture.frames[index]?.durationMs} ms</span>
          </div>
        ))}
      </div>
    </div>
  );
}

interface FrameStripProps {
  picture: Picture;
  current: number;
  playing: boolean;
  onPlaying(playing: boolean): void;
}

export function FrameStrip({ picture, current, playing, onPlaying }: FrameStripProps): ReactElement {
  const onionSkin = usePlace((place) => place.onionSkin);
  const { frames } = picture;
  const durationMs = frames[current]?.durationMs ?? 0;
  const animated = frames.length > 1;
  return (
    <section className="frame-strip" aria-label="Animation">
      <div className="toolbar">
        <strong>Frames</strong>
        {animated && (
          <>
            <ActionButton id="pictures.previousFrame" />
            <output aria-label="Frame shown" className="muted">
              {current + 1} of {frames.length}
            </output>
            <ActionButton id="pictures.nextFrame" />
            <hr />
          </>
        )}
        <IconButton
          icon={Plus}
          label="Add frame"
          onClick={() => void attempt(() => insertFrame(picture, current, 'blank'))}
        />
        <IconButton
          icon={CopyPlus}
          label="Duplicate frame"
          onClick={() => void attempt(() => insertFrame(picture, current, 'copy'))}
        />
        {animated ? (
          <>
            <IconButton icon={Trash2} label="Delete frame" onClick={() => deleteFrame(picture, current)} />
            <hr />
            <span className="muted" aria-hidden>
              Reorder
            </span>
            <IconButton
              icon={MoveLeft}
              label="Move frame earlier"
              disabled={current === 0}
              onClick={() => moveFrame(picture, current, current - 1)}
            />
            <IconButton
              icon={MoveRight}
              label="Move frame later"
              disabled={current === frames.length - 1}
              onClick={() => moveFrame(picture, current, current + 1)}
            />
            <hr />
            <NumberInput
              label="Frame duration"
              unit="ms"
              value={durationMs}
              min={0}
              max={duration.maxValue ?? 0}
              step={10}
              onChange={(value) => timeFrames(picture, current, value)}
            />
            <Button
              tone="quiet"
              disabled={frames.every((frame) => frame.durationMs === durationMs)}
              onClick={() => timeFrames(picture, 'all', durationMs)}
            >
              Use for all
            </Button>
            <span className="spacer" />
            <IconButton
              icon={Layers2}
              label="Onion skin"
              pressed={onionSkin}
              onClick={() => usePlace.setState({ onionSkin: !onionSkin })}
            />
            <Button icon={playing ? Pause : Play} onClick={() => onPlaying(!playing)}>
              {playing ? 'Pause' : 'Play'}
            </Button>
          </>
        ) : (
          <span className="muted">Add a frame to make it an animation.</span>
        )}
      </div>
      {animated && <FrameList picture={picture} current={current} />}
    </section>
  );
}

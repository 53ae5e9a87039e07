import { Pause, Play, SkipBack, StepBack, StepForward, TriangleAlert } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { shortHex } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Glass } from '@shared/module-contract/machine';
import { clamp } from '@shared/raster/rect';
import type { Replay } from '@shared/streams/replay';
import { Button, IconButton } from '../../ui/buttons';
import { GlassView } from '../../ui/glass-view';
import { Slider } from '../../ui/inputs';
import { Note } from '../../ui/layout';
import { UserCharacters } from '../user-characters';
import { EntryList } from './entry-list';

const REPLY_BYTES_SHOWN = 24;

interface Position {
  ms: number;
  /** The entry that was stepped to, since several can share a moment. */
  index?: number;
}

/** The same object for as long as the glass looks the same, so that it is not painted again. */
function useSteadyGlass(glass: Glass): Glass {
  const last = useRef(glass);
  if (last.current.brightness !== glass.brightness || !last.current.dots.equals(glass.dots))
    last.current = glass;
  return last.current;
}

export function Player({
  module,
  replay,
  name,
  live,
}: {
  module: DisplayModule;
  replay: Replay;
  name: string;
  live: boolean;
}): ReactElement {
  const { entries, durationMs, warnings, stream, misfit } = replay;
  const [position, setPosition] = useState<Position>({ ms: durationMs });
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    setPosition({ ms: replay.durationMs });
    setPlaying(live);
  }, [replay, live]);
  // The clock runs on past the last byte, since effects and macros do.
  useEffect(() => {
    if (!playing) return;
    let lastMs = performance.now();
    let frame = requestAnimationFrame(function tick(nowMs) {
      const elapsedMs = Math.max(0, nowMs - lastMs);
      lastMs = nowMs;
      setPosition(({ ms }) => ({ ms: ms + elapsedMs }));
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);

  const seek = (to: Position): void => {
    setPlaying(false);
    setPosition(to);
  };
  const choose = useCallback(
    (wanted: number): void => {
      const index = clamp(wanted, -1, entries.length - 1);
      seek({ ms: entries[index]?.atMs ?? 0, index });
    },
    [entries],
  );
  const current = position.index ?? replay.indexAt(position.ms);
  const emulator = replay.at(position.ms);
  const glass = useSteadyGlass(emulator.glass());
  const characters = useMemo(
    () => (current < 0 ? [] : emulator.memory().userCharacters),
    [emulator, current],
  );
  const nextWarning = (): void => {
    const all = entries.flatMap((entry, index) =>
      'warning' in entry && warnings.includes(entry.warning) ? index : [],
    );
    choose(all.find((index) => index > current) ?? all[0] ?? current);
  };

  return (
    <div className="stage">
      <div className="inspector-glass">
        <div className="bezel">
          <GlassView
            profile={module.profile}
            dots={glass.dots}
            brightness={glass.brightness}
            label="Inspected glass"
            readable
          />
        </div>
        <div className="row">
          <span className="ellipsis muted" role="status">
            {name
              ? `${name}: ${stream.length.toLocaleString('en')} bytes`
              : 'Open or paste a stream, listen on a port, or send a command from the console.'}
          </span>
          <span className="spacer" />
          {emulator.replies.length > 0 && (
            <span className="ellipsis muted">
              Replies{' '}
              <output className="mono" aria-label="Replies">
                {shortHex(Uint8Array.from(emulator.replies), REPLY_BYTES_SHOWN)}
              </output>
            </span>
          )}
        </div>
        {misfit && <Note kind="warning">{misfit.summary}</Note>}
        <UserCharacters profile={module.profile} characters={characters} />
      </div>
      <div className="toolbar inspector-transport">
        <IconButton icon={SkipBack} label="To the start" onClick={() => choose(-1)} />
        <IconButton
          icon={StepBack}
          label="Step back"
          disabled={current < 0}
          onClick={() => choose(current - 1)}
        />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          onClick={() => setPlaying(!playing)}
        />
        <IconButton
          icon={StepForward}
          label="Step forward"
          disabled={current >= entries.length - 1}
          onClick={() => choose(current + 1)}
        />
        <Slider
          label="Time"
          value={position.ms}
          min={0}
          max={Math.ceil(durationMs)}
          onChange={(ms) => seek({ ms })}
        />
        <span className="inspector-clock">{(position.ms / 1000).toFixed(3)} s</span>
        {warnings.length > 0 && !misfit && (
          <Button icon={TriangleAlert} tone="danger" title="Go to the next one" onClick={nextWarning}>
            {warnings.length} {warnings.length === 1 ? 'warning' : 'warnings'}
          </Button>
        )}
      </div>
      <EntryList module={module} replay={replay} current={current} onChoose={choose} />
    </div>
  );
}

import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { Stage } from 'react-konva';
import { ActionContextMenu } from '../../state/action-controls';
import { currentScreen, useStudio } from '../../state/store';
import { ELEMENT_MENU } from '../actions';
import { CANVAS_ID, setEditor, useEditor } from '../editor';
import { TOOLS } from '../tools';
import { toPixelRect, useView } from '../view';
import { ComponentBar } from './component-bar';
import { GlassLayer } from './glass-layer';
import { followInput } from './input';
import { Overlay } from './overlay';
import { useShownGlass } from './shown-glass';
import { StatusLine } from './status-line';
import { TextEntry } from './text-entry';

function Scene(): ReactElement {
  const size = useEditor((state) => state.size);
  const name = useStudio((state) => currentScreen(state).name);
  const view = useView();
  const glass = useShownGlass();
  const busy = useEditor((state) => state.busy);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!busy) frame.current?.setAttribute('data-rows', glass.dots.toRows().join('\n'));
  }, [glass, busy]);
  const { x: left, y: top, width, height } = toPixelRect(glass.dots.bounds, view);
  return (
    <>
      {/* The bezel. It also gives the dots as text, for tools that cannot read a canvas. */}
      <div
        className="glass-frame"
        role="img"
        aria-label={`Glass showing ${name}`}
        ref={frame}
        style={{ left, top, width, height }}
      />
      {size.width > 0 && size.height > 0 && (
        <Stage className="canvas-stage" {...size}>
          <GlassLayer glass={glass} view={view} />
          <Overlay view={view} />
        </Stage>
      )}
    </>
  );
}

function Surface(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const cursor = useEditor(
    ({ tool, spaceHeld, handleCursor }) =>
      (tool === 'select' && handleCursor) || TOOLS[spaceHeld ? 'hand' : tool].cursor,
  );
  const busy = useEditor((state) => state.busy);
  useLayoutEffect(() => {
    const surface = ref.current;
    if (!surface) return undefined;
    const measure = (): void =>
      setEditor({ size: { width: surface.clientWidth, height: surface.clientHeight } });
    const [observer, listening] = [new ResizeObserver(measure), new AbortController()];
    measure();
    observer.observe(surface);
    followInput(surface, listening.signal);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, []);
  return (
    <div ref={ref} className="canvas-surface" data-busy={busy} style={{ cursor }}>
      <Scene />
    </div>
  );
}

export function Canvas(): ReactElement {
  return (
    <ActionContextMenu ids={ELEMENT_MENU}>
      <div
        id={CANVAS_ID}
        className="canvas"
        role="application"
        aria-label="Canvas"
        aria-describedby="canvas-status"
        tabIndex={0}
      >
        <Surface />
        <TextEntry view={useView()} />
        <ComponentBar />
        <StatusLine />
      </div>
    </ActionContextMenu>
  );
}

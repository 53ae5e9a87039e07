import {
  CornerUpLeft,
  Flag,
  Maximize,
  PictureInPicture2,
  TriangleAlert,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import {
  memo,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { moveOf, type Flow } from '@shared/behaviour/flow';
import { listWays } from '@shared/behaviour/settings/ways';
import { describeDuration, describePopup, describeTrigger } from '@shared/behaviour/wording';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { amongAll } from '@shared/project/nesting';
import { homeOf, isPopup } from '@shared/project/popups';
import type { Screen } from '@shared/project/project';
import { clamp, type Point, type Size } from '@shared/raster/rect';
import { renderAsSeen } from '@shared/render/popup';
import { currentModule, goTo, shownProject, useStudio } from '../state/store';
import { IconButton } from '../ui/buttons';
import { followDrag } from '../ui/follow-drag';
import { GlassView } from '../ui/glass-view';
import { arrowsOf, curveThrough, layOutMap, type Arrow } from './layout';
import { addRuleOn } from './rule-table';
import { ANY_SCREEN, setFlow, useFlow } from './state';

const GLASS_WIDTH = 148;
const [FRAME_PIXELS, CAPTION_PIXELS] = [6, 22];
/** Fitting goes no smaller than names can be read at. */
const [LEAST_ZOOM, LEAST_FIT, MOST_ZOOM, ZOOM_STEP] = [0.2, 0.6, 2, 1.25];

const Thumbnail = memo(function Thumbnail({ screen, module }: { screen: Screen; module: DisplayModule }) {
  const project = shownProject();
  return (
    <GlassView profile={module.profile} dots={renderAsSeen(project, module, amongAll(project, screen))} />
  );
});

function useRoom(): [ref: RefObject<HTMLDivElement | null>, room: Size] {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setRoom({ width: element.offsetWidth, height: element.offsetHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, room];
}

/** The screens, and the rules that lead from one to another. */
export function FlowMap({ flow }: { flow: Flow }): ReactElement {
  const project = useStudio(shownProject);
  const module = useStudio(currentModule);
  const chosen = useFlow((state) => state.chosen);
  const [ref, room] = useRoom();
  const sheet = useRef<HTMLDivElement>(null);
  const [ownZoom, setZoom] = useState<number>();
  const [band, setBand] = useState<[Point, Point]>();
  const { width, height, dotPitch } = module.profile;
  const glassHeight = Math.round((GLASS_WIDTH * height * dotPitch.height) / (width * dotPitch.width));
  const arrows = arrowsOf(project);
  const hasGeneral =
    project.rules.some(({ screen }) => screen === undefined) ||
    arrows.some(({ from }) => from === ANY_SCREEN);
  // Most edits of a rule leave the map as it is, and laying it out is the slow part.
  const shape = JSON.stringify([
    [...project.screens.map(({ id }) => id), ...(hasGeneral ? [ANY_SCREEN] : [])],
    arrows,
  ]);
  const map = useMemo(() => {
    const [ids, links] = JSON.parse(shape) as [string[], Arrow[]];
    return layOutMap(ids, links, {
      width: GLASS_WIDTH + 2 * FRAME_PIXELS,
      height: glassHeight + FRAME_PIXELS + CAPTION_PIXELS,
    });
  }, [shape, glassHeight]);
  const zoom =
    ownZoom ?? clamp(Math.min(room.width / map.width, room.height / map.height) * 0.98, LEAST_FIT, 1.25);

  const startLink = (press: PointerEvent, from: string): void => {
    const { left = 0, top = 0 } = sheet.current?.getBoundingClientRect() ?? {};
    const at = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => ({
      x: (clientX - left) / zoom,
      y: (clientY - top) / zoom,
    });
    let to: string | undefined;
    followDrag(press, {
      move(event) {
        setBand([at(press), at(event)]);
        to = document.elementFromPoint(event.clientX, event.clientY)?.closest<HTMLElement>('[data-screen]')
          ?.dataset.screen;
      },
      end(released) {
        setBand(undefined);
        if (released && to && to !== from) addRuleOn(from, [{ kind: 'goTo', screen: to }]);
      },
    });
  };

  const box = (id: string, at: number): ReactElement => {
    const screen = id === ANY_SCREEN ? undefined : project.screens[at];
    const popup = isPopup(project, id) ? screen?.popup : undefined;
    const { x, y, ...size } = map.boxes.get(id) ?? { x: 0, y: 0 };
    const backs = [...project.rules, ...listWays(project, screen?.id)].filter(
      (rule) => rule.screen === screen?.id && moveOf(project, rule)?.kind === 'back',
    );
    const doubts = project.rules.length
      ? [flow.unreachable.includes(id) && 'unreachable', flow.deadEnds.includes(id) && 'a dead end'].filter(
          Boolean,
        )
      : [];
    return (
      <button
        key={id}
        type="button"
        className={`flow-screen${popup ? ' popup' : screen ? '' : ' any'}`}
        style={{ left: x, top: y, ...size }}
        data-screen={id}
        aria-label={screen?.name ?? 'Any screen'}
        aria-pressed={chosen === id}
        title={
          doubts.length ? `This screen is ${doubts.join(' and ')}` : popup && describePopup(project, popup)
        }
        onPointerDown={(event) => event.button === 0 && startLink(event, id)}
        onClick={() => {
          setFlow({ chosen: chosen === id ? undefined : id });
          if (screen) goTo({ screenId: id });
        }}
        onDoubleClick={() => screen && goTo({ workspace: 'screens', screenId: id })}
      >
        {screen && <Thumbnail screen={screen} module={module} />}
        <span className="row">
          {id === homeOf(project)?.id && <Flag size={11} aria-label="The design starts here" />}
          {popup && <PictureInPicture2 size={11} aria-label="Pop-up" />}
          {doubts.length > 0 && <TriangleAlert size={11} className="flow-doubt" aria-hidden />}
          <span className="ellipsis spacer">{screen?.name ?? 'Any screen'}</span>
          {popup?.forMs && !backs[0] && <span className="muted">{describeDuration(popup.forMs)}</span>}
          {backs[0] && (
            <span className="row muted flow-back">
              <CornerUpLeft size={11} aria-hidden />
              <span className="ellipsis">{describeTrigger(project, backs[0])}</span>
            </span>
          )}
        </span>
      </button>
    );
  };

  return (
    <section className="flow-map" aria-label="Map of the screens" ref={ref}>
      <div className="flow-scroller">
        <div className="flow-room" style={{ width: map.width * zoom, height: map.height * zoom }}>
          <div
            ref={sheet}
            className="flow-sheet"
            style={{ width: map.width, height: map.height, scale: String(zoom) }}
          >
            <svg width={map.width} height={map.height} aria-hidden>
              <marker
                id="flow-arrow"
                viewBox="0 0 8 8"
                refX="7"
                refY="4"
                markerWidth="7"
                markerHeight="7"
                orient="auto"
              >
                <path d="M0,0 L8,4 L0,8 z" />
              </marker>
              {map.arrows.map(({ from, to, label, points, labelAt }, at) => (
                <g
                  key={at}
                  className={chosen === undefined ? '' : chosen === from || chosen === to ? 'near' : 'far'}
                >
                  <path
                    d={curveThrough(points)}
                    strokeDasharray={isPopup(project, to) ? '4 3' : undefined}
                    markerEnd="url(#flow-arrow)"
                  />
                  <text {...labelAt}>{label}</text>
                </g>
              ))}
            </svg>
            {[...map.boxes.keys()].map(box)}
            {band && (
              <svg width={map.width} height={map.height} aria-hidden>
                <g className="near">
                  <path d={curveThrough(band)} markerEnd="url(#flow-arrow)" />
                </g>
              </svg>
            )}
          </div>
        </div>
      </div>
      <div className="row flow-zoom">
        <IconButton
          icon={ZoomOut}
          label="Zoom the map out"
          onClick={() => setZoom(Math.max(LEAST_ZOOM, zoom / ZOOM_STEP))}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom the map in"
          onClick={() => setZoom(Math.min(MOST_ZOOM, zoom * ZOOM_STEP))}
        />
        <IconButton icon={Maximize} label="Fit the map" onClick={() => setZoom(undefined)} />
      </div>
    </section>
  );
}

import { useShallow } from 'zustand/react/shallow';
import type { Profile } from '@shared/module-contract/profile';
import { clamp, type Point, type Rect, type Size } from '@shared/raster/rect';
import { currentModule, useStudio } from '../state/store';
import { dotAspect } from '../ui/glass-painter';
import { editor, setEditor, useEditor, type EditorState } from './editor';

/** Where the glass starts on the canvas, and the pixels from one dot to the next. */
export interface View extends Point {
  zoom: number;
  across: number;
  down: number;
}

const [LEAST_ZOOM, MOST_ZOOM] = [1, 64];
/** From here on a dot takes a whole number of the display's pixels, so that the gaps are even. */
const EVEN_DOTS_FROM = 2.5;
const FIT_MARGIN: Size = { width: 18, height: 32 };
const LEAST_IN_VIEW = 40;
const CSS_PIXELS_PER_MM = 96 / 25.4;

function pitchAt(zoom: number, profile: Profile, flat: boolean): Pick<View, 'across' | 'down'> {
  const even = (pixels: number): number =>
    zoom < EVEN_DOTS_FROM ? pixels : Math.round(pixels * devicePixelRatio) / devicePixelRatio;
  return { across: even(zoom), down: even(even(zoom) * (flat ? 1 : dotAspect(profile))) };
}

function centred(zoom: number, profile: Profile, { size, flat }: EditorState): View {
  const { across, down } = pitchAt(zoom, profile, flat);
  const x = Math.round((size.width - profile.width * across) / 2);
  return { zoom, across, down, x, y: Math.round((size.height - profile.height * down) / 2) };
}

export function viewOf(state: EditorState = editor(), profile: Profile = currentModule().profile): View {
  const { camera, size, flat } = state;
  if (camera) return { ...camera, ...pitchAt(camera.zoom, profile, flat) };
  const fit = Math.min(
    (size.width - 2 * FIT_MARGIN.width) / profile.width,
    (size.height - 2 * FIT_MARGIN.height) / profile.height / (flat ? 1 : dotAspect(profile)),
  );
  const whole = Math.floor(fit * devicePixelRatio) / devicePixelRatio;
  return centred(clamp(whole < EVEN_DOTS_FROM ? fit : whole, LEAST_ZOOM, MOST_ZOOM), profile, state);
}

export function useView(): View {
  const { profile } = useStudio(currentModule);
  return useEditor(useShallow((state) => viewOf(state, profile)));
}

export function toDots(pixel: Point, view: View = viewOf()): Point {
  return { x: (pixel.x - view.x) / view.across, y: (pixel.y - view.y) / view.down };
}

export function toPixel({ x, y }: Point, view: View): Point {
  return { x: view.x + x * view.across, y: view.y + y * view.down };
}

export function toPixelRect(rect: Rect, view: View): Rect {
  return { ...toPixel(rect, view), width: rect.width * view.across, height: rect.height * view.down };
}

/** Some of the glass always stays in view. */
export function moveCamera({ x, y, zoom }: Point & { zoom: number }): void {
  const { size, flat } = editor();
  const { profile } = currentModule();
  const { across, down } = pitchAt(zoom, profile, flat);
  const camera = {
    zoom,
    x: Math.round(clamp(x, LEAST_IN_VIEW - profile.width * across, size.width - LEAST_IN_VIEW)),
    y: Math.round(clamp(y, LEAST_IN_VIEW - profile.height * down, size.height - LEAST_IN_VIEW)),
  };
  setEditor({ camera });
}

/** The dot under `pixel` stays there; that is the middle of the canvas unless given. */
export function zoomBy(factor: number, pixel?: Point): void {
  const { size, flat } = editor();
  const about = pixel ?? { x: size.width / 2, y: size.height / 2 };
  const dot = toDots(about);
  const zoom = clamp(viewOf().zoom * factor, LEAST_ZOOM, MOST_ZOOM);
  const { across, down } = pitchAt(zoom, currentModule().profile, flat);
  moveCamera({ zoom, x: about.x - dot.x * across, y: about.y - dot.y * down });
}

/** The zoom at which the glass has its real size, on a display that keeps to CSS's 96 pixels an inch. */
export function actualZoom({ dotPitch }: Profile): number {
  return dotPitch.width * CSS_PIXELS_PER_MM;
}

export function showActualSize(): void {
  const { profile } = currentModule();
  moveCamera(centred(actualZoom(profile), profile, editor()));
}

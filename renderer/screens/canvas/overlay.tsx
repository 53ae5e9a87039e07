import type { ReactElement, ReactNode } from 'react';
import { Group, Label, Layer, Line, Rect, Shape, Tag, Text } from 'react-konva';
import { useShallow } from 'zustand/react/shallow';
import { isEffect, type Element } from '@shared/project/elements';
import { boundsOf, contains, intersect, type Rect as Box } from '@shared/raster/rect';
import { glassRect, isMovable } from '../../placing/placement';
import { findElement, selectedElements } from '../../state/screen-changes';
import { currentSheet, openedComponent, useStudio } from '../../state/store';
import { useEditor, type Typing } from '../editor';
import { POINTER_GESTURE } from '../gestures/gesture';
import { carets } from '../typing';
import { toPixel, toPixelRect, type View } from '../view';
import { COLOURS } from './colours';
import { BoxHandles, PointHandles } from './handles';

const DASHES = [3, 3];
const LABEL_CHARACTER_PIXELS = 6.1;

/** One shape for any number of boxes. */
function Outlines({
  boxes,
  view,
  ...look
}: {
  boxes: readonly Box[];
  view: View;
  stroke: string;
  dash?: number[];
  fill?: string;
}): ReactNode {
  if (!boxes.length) return null;
  return (
    <Shape
      {...look}
      strokeWidth={1}
      sceneFunc={(context, shape) => {
        context.beginPath();
        for (const box of boxes) {
          const { x, y, width, height } = toPixelRect(box, view);
          context.rect(Math.round(x) - 0.5, Math.round(y) - 0.5, Math.round(width), Math.round(height));
        }
        context.fillStrokeShape(shape);
      }}
    />
  );
}

/** Dims all of the glass but the component that is being edited. */
function Veil({ glass, clear, view }: { glass: Box; clear: Box; view: View }): ReactElement {
  return (
    <Shape
      sceneFunc={({ _context: context }) => {
        context.beginPath();
        for (const box of [glass, intersect(glass, clear) ?? { ...glass, width: 0 }]) {
          const { x, y, width, height } = toPixelRect(box, view);
          context.rect(x, y, width, height);
        }
        context.fillStyle = COLOURS.veil;
        context.fill('evenodd');
      }}
    />
  );
}

function SizeLabel({ box, view }: { box: Box; view: View }): ReactElement {
  const text = `${box.width} × ${box.height}`;
  const { x, y } = toPixel({ x: box.x + box.width / 2, y: box.y + box.height }, view);
  return (
    <Label x={Math.round(x - (text.length * LABEL_CHARACTER_PIXELS) / 2 - 3)} y={Math.round(y) + 8}>
      <Tag fill={COLOURS.selection} cornerRadius={3} />
      <Text
        text={text}
        padding={3}
        fontSize={10}
        fontFamily="JetBrains Mono, monospace"
        fill={COLOURS.label}
      />
    </Label>
  );
}

function Caret({
  element,
  typing,
  view,
}: {
  element: Element | undefined;
  typing: Typing;
  view: View;
}): ReactNode {
  if (element?.kind !== 'text') return null;
  const places = carets(element).slice(typing.start, typing.end + 1);
  const lines = [...new Set(places.map(({ y }) => y))].flatMap(
    (top) => boundsOf(places.filter(({ y }) => y === top)) ?? [],
  );
  return lines.map((line) => {
    const { x, y, width, height } = toPixelRect(line, view);
    const fill = width ? COLOURS.textSelection : COLOURS.handle;
    return (
      <Rect key={line.y} x={x - 2} y={y - 2} width={Math.max(2, width)} height={height + 4} fill={fill} />
    );
  });
}

function Guides({ view }: { view: View }): ReactNode {
  return useEditor((state) => state.guides).map(({ axis, at, from, to }, index) => {
    const points = [from, to].flatMap((along) => {
      const { x, y } = toPixel(axis === 'x' ? { x: at, y: along } : { x: along, y: at }, view);
      return [Math.round(x) - 0.5, Math.round(y) - 0.5];
    });
    return <Line key={index} points={points} stroke={COLOURS.guide} strokeWidth={1} />;
  });
}

/** Everything that the editor draws over the dots. */
export function Overlay({ view }: { view: View }): ReactElement {
  const studio = useStudio();
  // The guides follow the editor by themselves.
  const { tool, spaceHeld, hovered, marquee, typing, reshaping, playing, busy } = useEditor(
    useShallow((state) => ({ ...state, guides: undefined })),
  );
  const shown = playing ? [] : currentSheet(studio).elements.filter(({ hidden }) => !hidden);
  const glass = glassRect();
  const opened = openedComponent(studio);
  const selected = selectedElements(studio);
  const bounds = boundsOf(selected);
  const only = selected.length === 1 ? selected[0] : undefined;
  const path =
    only?.kind === 'line' || (only?.kind === 'polyline' && only.id === reshaping) ? only : undefined;
  const grabbable = tool === 'select' && !spaceHeld && !typing && !marquee && selected.every(isMovable);
  const pointedAt = findElement(hovered, studio);
  const outlined = [...(path && grabbable ? [] : selected), ...(pointedAt ? [pointedAt] : [])];
  return (
    <Layer listening={!busy}>
      <Group listening={false}>
        {opened && <Veil glass={glass} clear={{ ...opened.component, ...opened.origin }} view={view} />}
        <Outlines
          boxes={shown.filter((element) => !contains(glass, element))}
          view={view}
          stroke={COLOURS.ghost}
          dash={DASHES}
        />
        <Outlines boxes={shown.filter(isEffect)} view={view} stroke={COLOURS.effect} dash={DASHES} />
        <Outlines
          boxes={bounds && !only ? [...outlined, bounds] : outlined}
          view={view}
          stroke={COLOURS.selection}
        />
        <Outlines
          boxes={marquee ? [marquee] : []}
          view={view}
          stroke={COLOURS.selection}
          fill={COLOURS.selectionWash}
        />
        <Guides view={view} />
        {typing ? (
          <Caret element={only} typing={typing} view={view} />
        ) : (
          bounds && <SizeLabel box={bounds} view={view} />
        )}
      </Group>
      {grabbable && path && <PointHandles path={path} view={view} />}
      {grabbable && !path && bounds && studio.gesture !== POINTER_GESTURE && (
        <BoxHandles elements={selected} box={bounds} view={view} />
      )}
    </Layer>
  );
}

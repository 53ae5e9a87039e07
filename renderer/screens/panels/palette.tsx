import { useState, type PointerEvent, type ReactElement } from 'react';
import { instanceOf } from '@shared/edits/components';
import { isEffectKind, type ElementKind } from '@shared/project/elements';
import { kindName } from '@shared/project/kinds';
import type { Component } from '@shared/project/project';
import type { Point } from '@shared/raster/rect';
import { currentModule, studio, useStudio } from '../../state/store';
import { attempt } from '../../ui/toasts';
import { placeComponent } from '../actions/components';
import { focusCanvas } from '../editor';
import { beginGesture, pointerOf } from '../gestures/gesture';
import { paletteGesture } from '../gestures/palette-drag';
import { insertKind, newElement } from '../insert';
import { KIND_ICONS, KINDS } from '../kinds';
import { useCalmStudio } from '../use-calm-studio';

interface TileProps {
  kind: ElementKind;
  label: string;
  hint?: string;
  component?: Component;
}

function Tile({ kind, label, hint, component }: TileProps): ReactElement {
  const insert = (centre?: Point): unknown =>
    component ? placeComponent(component) : insertKind(kind, centre);
  const Icon = KIND_ICONS[kind];
  const [ghost, setGhost] = useState<Point>();
  const startDrag = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    // Whatever was being typed is finished before the drag's own undo step begins.
    focusCanvas();
    const start = pointerOf(event.nativeEvent);
    const origin = { x: event.clientX - start.pixel.x, y: event.clientY - start.pixel.y };
    const carry = (pixel?: Point): void =>
      setGhost(pixel && { x: origin.x + pixel.x, y: origin.y + pixel.y });
    beginGesture(
      start,
      paletteGesture(component ? instanceOf(studio().project, component) : newElement(kind), insert, carry),
    );
  };
  return (
    <button
      type="button"
      className="palette-tile"
      title={hint}
      onPointerDown={startDrag}
      onMouseDown={(event) => event.preventDefault()}
      // The gesture deals with the mouse's clicks; this is for the keyboard's.
      onClick={({ detail }) => detail === 0 && attempt(() => insert())}
    >
      <Icon size={14} strokeWidth={1.75} aria-hidden />
      <span className="ellipsis">{label}</span>
      {ghost && (
        <span className="palette-ghost" aria-hidden style={{ left: ghost.x, top: ghost.y }}>
          <Icon size={16} />
        </span>
      )}
    </button>
  );
}

export function Palette(): ReactElement {
  const { effects } = useStudio(currentModule);
  const effectTiles = KINDS.filter(isEffectKind).flatMap((kind) => {
    const effect = effects.kinds[kind];
    return effect ? (
      <Tile key={kind} kind={kind} label={effect.label} hint={`Done by the module itself. ${effect.hint}`} />
    ) : (
      []
    );
  });
  const components = useCalmStudio().project.components;
  return (
    <div className="palette">
      <section aria-label="Elements">
        {KINDS.filter((kind) => !isEffectKind(kind)).map((kind) => (
          <Tile key={kind} kind={kind} label={kindName(kind)} />
        ))}
      </section>
      <section aria-label="Module effects" className="effects">
        {effectTiles}
      </section>
      <section aria-label="Components" className="components">
        {components.map((component) => (
          <Tile key={component.id} kind="instance" label={component.name} component={component} />
        ))}
      </section>
    </div>
  );
}

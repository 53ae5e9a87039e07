import { useState, type PointerEvent, type ReactElement } from 'react';
import { KIND_NAMES } from '@shared/project/element-names';
import { isEffectKind, type ElementKind } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { runAction } from '../../state/actions';
import { currentModule, useStudio } from '../../state/store';
import { Section } from '../../ui/layout';
import { focusCanvas } from '../editor';
import { beginGesture, pointerOf } from '../gestures/gesture';
import { paletteGesture } from '../gestures/palette-drag';
import { KIND_ICONS, KINDS } from '../kinds';

function Tile({ kind, label, hint }: { kind: ElementKind; label: string; hint?: string }): ReactElement {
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
    beginGesture(start, paletteGesture(kind, carry));
  };
  return (
    <button
      type="button"
      className="palette-tile"
      title={hint}
      onPointerDown={startDrag}
      onMouseDown={(event) => event.preventDefault()}
      // The gesture deals with the mouse's clicks; this is for the keyboard's.
      onClick={({ detail }) => detail === 0 && runAction(`screens.insert.${kind}`)}
    >
      <Icon size={16} strokeWidth={1.75} aria-hidden />
      {label}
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
    return effect ? <Tile key={kind} kind={kind} label={effect.label} hint={effect.hint} /> : [];
  });
  return (
    <>
      <Section title="Elements">
        <div className="palette">
          {KINDS.filter((kind) => !isEffectKind(kind)).map((kind) => (
            <Tile key={kind} kind={kind} label={KIND_NAMES[kind]} />
          ))}
        </div>
      </Section>
      <Section title="Module effects">
        <div className="palette effects">{effectTiles}</div>
      </Section>
    </>
  );
}

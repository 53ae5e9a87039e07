import { GripVertical } from 'lucide-react';
import { useState, type PointerEvent, type ReactNode } from 'react';
import { canBeRow, rowFor, type RowPlace } from '@shared/edits/settings-rows';
import type { Field } from '@shared/project/assets';
import { elementInLanguage } from '@shared/project/languages';
import type { SettingsList } from '@shared/project/settings-list';
import { isSettingsList } from '@shared/project/settings-rows';
import { contains, type Point } from '@shared/raster/rect';
import { assetsOf } from '@shared/render/assets';
import { rowsInView } from '@shared/render/settings-list';
import { onlySelected } from '../../state/screen-changes';
import { currentSheet, shownProject, studio } from '../../state/store';
import { attempt, notify } from '../../ui/toasts';
import { focusCanvas, setEditor } from '../editor';
import { beginGesture, pointerOf, type Pointer } from '../gestures/gesture';
import { addRow, useChosenRow } from './changes';

const openLists = (): SettingsList[] =>
  currentSheet()
    .elements.filter(isSettingsList)
    .filter(({ hidden, locked }) => !hidden && !locked);

const listUnder = ({ overCanvas, dot }: Pointer): SettingsList | undefined =>
  overCanvas
    ? openLists()
        .reverse()
        .find((list) => contains(list, { ...dot, width: 1, height: 1 }))
    : undefined;

/** Between the two rows that are nearest. */
function placeAt(list: SettingsList, y: number): RowPlace {
  const shown = elementInLanguage(studio().project, list, studio().language) as SettingsList;
  const { list: chosenList, row } = useChosenRow.getState();
  const rows = rowsInView(shown, assetsOf(shownProject()), chosenList === list.id ? row : undefined);
  const below = rows.find(({ middle }) => list.y + middle > y);
  return below ? { before: below.id } : { after: rows.at(-1)?.id };
}

function addToSelected(field: Field): void {
  const lists = openLists();
  const list = lists.find(({ id }) => id === onlySelected()?.id) ?? lists[0];
  if (list) addRow(list.id, rowFor(field));
  else
    notify('This screen has no settings list.', {
      detail: 'Place one from the palette, then drag the field onto it.',
    });
}

/** Dragged onto a settings list, a field becomes a row there. A click puts it at the end. */
export function FieldHandle({ field, children }: { field: Field; children: ReactNode }): ReactNode {
  const [ghost, setGhost] = useState<Point>();
  const startDrag = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    focusCanvas();
    const start = pointerOf(event.nativeEvent);
    const origin = { x: event.clientX - start.pixel.x, y: event.clientY - start.pixel.y };
    const finish = (): void => setGhost(undefined);
    beginGesture(start, {
      move(pointer) {
        setGhost({ x: origin.x + pointer.pixel.x, y: origin.y + pointer.pixel.y });
        setEditor({ hovered: listUnder(pointer)?.id });
      },
      release(pointer, dragged) {
        finish();
        const list = listUnder(pointer);
        if (list) addRow(list.id, rowFor(field), placeAt(list, pointer.at.y));
        else if (!dragged || (pointer.overCanvas && !openLists().length)) addToSelected(field);
        return undefined;
      },
      finish,
    });
  };
  if (!canBeRow(field)) return children;
  return (
    <button
      type="button"
      className="field-handle"
      aria-label={`Make a row of ${field.name}`}
      title="Drag onto a settings list to make its row"
      onPointerDown={startDrag}
      onMouseDown={(event) => event.preventDefault()}
      // The gesture deals with the mouse's clicks; this is for the keyboard's.
      onClick={({ detail }) => detail === 0 && attempt(() => addToSelected(field))}
    >
      <GripVertical size={10} aria-hidden />
      {children}
      {ghost && (
        <span className="palette-ghost" aria-hidden style={{ left: ghost.x, top: ghost.y }}>
          {children}
        </span>
      )}
    </button>
  );
}

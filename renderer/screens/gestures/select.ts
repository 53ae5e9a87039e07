import { withGroupMates } from '@shared/edits/groups';
import type { Element } from '@shared/project/elements';
import { contains, spanning } from '@shared/raster/rect';
import { select, selectedElements } from '../../state/screen-changes';
import { currentSheet, studio } from '../../state/store';
import { setEditor } from '../editor';
import { elementAround, elementAt, elementsTouching } from '../hit-test';
import type { Gesture, Pointer } from './gesture';
import { moveGesture } from './move';

/** The elements with their groups, or by themselves with Ctrl or Cmd. */
export function pickedIds(elements: readonly Element[], { mod }: Pick<Pointer, 'mod'>): string[] {
  const ids = elements.map(({ id }) => id);
  return mod ? ids : withGroupMates(currentSheet(), new Set(ids));
}

/** Adds the ids to the selection, or takes them out if they are all in it. */
export function toggleSelected(ids: readonly string[]): void {
  const { selection } = studio();
  const rest = selection.filter((id) => !ids.includes(id));
  select(selection.length - rest.length === ids.length ? rest : [...rest, ...ids]);
}

function click(element: Element | undefined, pointer: Pointer): void {
  const ids = pickedIds(element ? [element] : [], pointer);
  if (pointer.shift) toggleSelected(ids);
  else select(ids);
}

function marqueeGesture(start: Pointer): Gesture {
  const kept = start.shift ? studio().selection : [];
  return {
    move(pointer) {
      const marquee = spanning(start.dot, pointer.dot);
      setEditor({ marquee });
      const ids = [...new Set([...kept, ...pickedIds(elementsTouching(marquee), pointer)])];
      if (ids.join() !== studio().selection.join()) select(ids);
    },
    release(_, dragged) {
      if (!dragged) click(elementAround(start.dot), start);
    },
  };
}

export function selectTool(start: Pointer): Gesture {
  const hit = elementAt(start.dot);
  const selected = selectedElements();
  if (hit && !selected.includes(hit)) {
    click(hit, start);
    return moveGesture(start, () => undefined);
  }
  const held =
    hit ?? selected.find((element) => !element.locked && contains(element, spanning(start.dot, start.dot)));
  if (!held) return marqueeGesture(start);
  // What was picked out of its group stays picked, so that it can be double-clicked.
  const isPickedOut =
    selected.length < pickedIds([held], { mod: false }).length && !start.shift && !start.mod;
  return moveGesture(
    start,
    () => isPickedOut || click(held, { ...start, mod: start.mod || selected.length === 1 }),
  );
}

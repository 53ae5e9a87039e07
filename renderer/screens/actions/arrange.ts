import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  BringToFront,
  Group,
  SendToBack,
  Ungroup,
} from 'lucide-react';
import { aligned, distributed, unitsOf } from '@shared/edits/arrange';
import { moved } from '@shared/edits/geometry';
import { groupElements, restack, ungroupElements } from '@shared/edits/layers';
import type { Element } from '@shared/project/elements';
import { BAND, contains } from '@shared/raster/rect';
import { glassRect, gridOf, isMovable, onGrid, ontoGlass } from '../../placing/placement';
import type { Action } from '../../state/actions';
import { changeElements, changeScreen, selectedElements, selectedIds } from '../../state/screen-changes';
import { currentSheet, studio } from '../../state/store';
import { hasSelection } from './edit';

const ALIGNMENTS = [
  ['left', 'x', 'start', AlignStartVertical, 'A'],
  ['centre', 'x', 'middle', AlignCenterVertical, 'H'],
  ['right', 'x', 'end', AlignEndVertical, 'D'],
  ['top', 'y', 'start', AlignStartHorizontal, 'W'],
  ['middle', 'y', 'middle', AlignCenterHorizontal, 'V'],
  ['bottom', 'y', 'end', AlignEndHorizontal, 'S'],
] as const;

const DISTRIBUTIONS = [
  ['horizontally', 'x', AlignHorizontalSpaceBetween, 'H'],
  ['vertically', 'y', AlignVerticalSpaceBetween, 'V'],
] as const;

const STACKINGS = [
  ['front', 'Bring to front', 'Shift+]', BringToFront],
  ['forward', 'Bring forward', ']', undefined],
  ['backward', 'Send backward', '[', undefined],
  ['back', 'Send to back', 'Shift+[', SendToBack],
] as const;

const NUDGES = [
  ['Left', -1, 0],
  ['Right', 1, 0],
  ['Up', 0, -1],
  ['Down', 0, 1],
] as const;

function selectedUnits(): ReturnType<typeof unitsOf> {
  return unitsOf(selectedElements().filter(isMovable), currentSheet().elements, currentSheet().groups);
}

function strays(): Element[] {
  const glass = glassRect();
  return selectedElements().filter(
    (element) => !element.locked && (!contains(glass, element) || onGrid(element) !== element),
  );
}

/** Effects go by steps of their grid. */
function nudge(across: number, down: number, dots: number): void {
  const elements = selectedElements().filter(isMovable);
  const { width, height } = gridOf(elements);
  const by = { x: across * width * Math.ceil(dots / width), y: down * height * Math.ceil(dots / height) };
  changeElements(
    'Nudge',
    elements.map((element) => onGrid(moved(element, by))),
  );
}

export const ALIGN_ACTIONS: readonly Action[] = [
  ...ALIGNMENTS.map(([name, axis, edge, icon, key]): Action => ({
    id: `screens.align.${name}`,
    label: `Align ${name}`,
    menu: 'Arrange',
    section: 'align',
    icon,
    shortcuts: [`Shift+${key}`],
    enabled: hasSelection,
    run: () => changeElements('Align', aligned(selectedUnits(), axis, edge, glassRect()).map(onGrid)),
  })),
  ...DISTRIBUTIONS.map(([name, axis, icon, key]): Action => ({
    id: `screens.distribute.${axis}`,
    label: `Distribute ${name}`,
    menu: 'Arrange',
    section: 'distribute',
    icon,
    shortcuts: [`Alt+Shift+${key}`],
    enabled: () => studio().selection.length > 2,
    run: () => changeElements('Distribute', distributed(selectedUnits(), axis).map(onGrid)),
  })),
];

export const ARRANGE_ACTIONS: readonly Action[] = [
  {
    id: 'screens.group',
    label: 'Group',
    menu: 'Arrange',
    section: 'group',
    icon: Group,
    shortcuts: ['Mod+G'],
    enabled: () => studio().selection.length > 1,
    run: () => changeScreen('Group', groupElements(currentSheet(), selectedIds())),
  },
  {
    id: 'screens.ungroup',
    label: 'Ungroup',
    menu: 'Arrange',
    section: 'group',
    icon: Ungroup,
    shortcuts: ['Mod+Shift+G'],
    enabled: () => selectedElements().some(({ group }) => group !== undefined),
    run: () => changeScreen('Ungroup', ungroupElements(currentSheet(), selectedIds())),
  },
  ...STACKINGS.map(([to, label, shortcut, icon]): Action => ({
    id: `screens.${to}`,
    label,
    menu: 'Arrange',
    section: 'stack',
    icon,
    shortcuts: [shortcut],
    enabled: hasSelection,
    run: () => changeScreen(label, restack(currentSheet(), selectedIds(), to)),
  })),
  ...ALIGN_ACTIONS,
  {
    id: 'screens.ontoGlass',
    label: 'Move onto the glass',
    menu: 'Arrange',
    section: 'glass',
    enabled: () => strays().length > 0,
    run: () => changeElements('Move onto the glass', strays().map(ontoGlass)),
  },
  ...NUDGES.flatMap(([name, across, down]) =>
    [1, BAND].map((dots): Action => ({
      id: `screens.nudge${name}${dots}`,
      label: `Nudge ${name.toLowerCase()} by ${dots}`,
      shortcuts: [`${dots > 1 ? 'Shift+' : ''}Arrow${name}`],
      unlisted: true,
      enabled: hasSelection,
      run: () => nudge(across, down, dots),
    })),
  ),
];

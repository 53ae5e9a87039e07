import { create } from 'zustand';
import { withRowAdded, type NewRow, type RowPlace } from '@shared/edits/settings-rows';
import type { SettingsList } from '@shared/project/settings-list';
import { changeElements, findElement, select } from '../../state/screen-changes';
import { useStudio } from '../../state/store';

/** The row whose properties are open, and which the canvas highlights. */
export interface ChosenRow {
  list?: string;
  row?: string;
}

export const useChosenRow = create<ChosenRow>(() => ({}));

export const chooseRow = (list: string, row: string | undefined): void =>
  useChosenRow.setState({ list, row });

useStudio.subscribe(({ revealed }, before) => {
  const site = revealed !== before.revealed && revealed?.site;
  if (site && site.kind === 'screen' && site.row !== undefined) chooseRow(site.element, site.row);
});

/** Changes a list of the current sheet, as it now is. */
export function changeList(
  label: string,
  id: string,
  change: (list: SettingsList) => SettingsList,
  gesture?: string,
): void {
  const list = findElement(id);
  if (list?.kind !== 'settings') return;
  const changed = change(list);
  if (changed !== list) changeElements(label, [changed], gesture);
}

export function addRow(listId: string, row: NewRow, place?: RowPlace, gesture?: string): void {
  let added;
  changeList(
    'Add row',
    listId,
    (list) => {
      const result = withRowAdded(list, row, place);
      added = result.id;
      return result.list;
    },
    gesture,
  );
  select([listId]);
  chooseRow(listId, added);
}

import { Download, Languages, Upload } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { ActionItems } from '../state/action-controls';
import { getAction, registerActions } from '../state/actions';
import { Button } from '../ui/buttons';
import { exportPo, exportTexts, pickTextsFile } from './files';
import { openLanguages } from './languages-dialog';

const inFileMenu = { menu: 'File', section: 'texts', scope: 'texts' } as const;
const EXPORTS = [
  { id: 'texts.xlsx', label: 'Export texts as an Excel workbook…', run: () => exportTexts('xlsx') },
  { id: 'texts.csv', label: 'Export texts as CSV…', run: () => exportTexts('csv') },
  { id: 'texts.xliff', label: 'Export texts as XLIFF…', run: () => exportTexts('xlf') },
  { id: 'texts.po', label: 'Export texts as PO…', run: exportPo },
];

registerActions([
  { id: 'texts.languages', label: 'Languages…', menu: 'Edit', icon: Languages, run: openLanguages },
  { id: 'texts.import', label: 'Import translations…', ...inFileMenu, icon: Upload, run: pickTextsFile },
  ...EXPORTS.map((action) => ({ ...action, ...inFileMenu })),
]);

export function ExportMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button tone="quiet" icon={Download}>
          Export texts
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4}>
          <ActionItems actions={EXPORTS.map(({ id }) => getAction(id))} parts={DropdownMenu} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

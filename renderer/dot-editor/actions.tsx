import { Type } from 'lucide-react';
import type { TextEdit } from '@shared/api/window';
import type { Bitmap } from '@shared/raster/bitmap';
import { paste } from '@shared/raster/sheet';
import type { Action } from '../state/actions';
import type { WorkspaceId } from '../state/store';
import { openDialog } from '../ui/dialog';
import { commandWithKey, withSelectTool } from './commands';
import { openEditor } from './open-editor';
import { StampDialog } from './stamp-dialog';

export const STAMP = { label: 'Stamp text…', icon: Type, key: 'T' };

/** The text floats as a selection, so that it can be moved into place. */
export async function stampText(): Promise<void> {
  const dots = await openDialog<Bitmap>((close) => <StampDialog onClose={close} />);
  const editor = openEditor();
  if (!dots || !editor) return;
  editor.editing.run({
    label: 'Stamp text',
    run: (sheet) => withSelectTool(paste(sheet, { ...editor.cursor, dots }, 'or')),
  });
  editor.focus();
}

const EDITS: readonly { textEdit: TextEdit; label: string; key: string }[] = [
  { textEdit: 'cut', label: 'Cut', key: 'Mod+X' },
  { textEdit: 'copy', label: 'Copy', key: 'Mod+C' },
  { textEdit: 'paste', label: 'Paste', key: 'Mod+V' },
  { textEdit: 'selectAll', label: 'Select all', key: 'Mod+A' },
];

function runCommand(key: string): void {
  const [editor, command] = [openEditor(), commandWithKey(key)];
  if (command) editor?.editing.run(command);
  editor?.focus();
}

/** What the menus offer in a workspace that has a dot editor. */
export function dotActions(scope: WorkspaceId): Action[] {
  const common = { scope, enabled: () => openEditor() !== undefined };
  return [
    ...EDITS.map(({ textEdit, label, key }): Action => ({
      ...common,
      id: `${scope}.${textEdit}Dots`,
      label,
      menu: 'Edit',
      section: 'clipboard',
      shortcuts: [key],
      browserKeys: textEdit !== 'selectAll',
      textEdit,
      run: () => runCommand(key),
    })),
    {
      ...common,
      id: `${scope}.stampText`,
      label: STAMP.label,
      menu: 'Insert',
      icon: STAMP.icon,
      shortcuts: [STAMP.key],
      run: stampText,
    },
  ];
}

import { BookOpen, Cpu, FileCode2, FilePlus2, FolderOpen, Redo2, Save, Search, Undo2 } from 'lucide-react';
import { VERSION } from '@shared/base/version';
import { openExportDialog } from '../export/export-dialog';
import type { Action } from '../state/actions';
import { suitableModule } from '../device/jobs';
import { IN_BROWSER } from '../state/bridge';
import { goTo, redo, studio, undo } from '../state/store';
import { ask } from '../ui/ask';
import { openCommandPalette } from './command-palette';
import { openManual } from './manual';
import { changeModule } from './module-picker/change-module';
import { closeProject, open, save } from './project-files';
import { WORKSPACES } from './workspaces';

export function appActions(): Action[] {
  const about =
    `Version ${VERSION}, under the MIT licence. What it shows and sends is checked against the modules' ` +
    "datasheets and public drivers' streams; it has never been tried on real glass.";
  return [
    // Browsers keep Ctrl+N for themselves.
    {
      id: 'file.new',
      label: 'New project…',
      menu: 'File',
      section: 'open',
      icon: FilePlus2,
      shortcuts: IN_BROWSER ? [] : ['Mod+N'],
      run: closeProject,
    },
    {
      id: 'file.open',
      label: 'Open…',
      menu: 'File',
      section: 'open',
      icon: FolderOpen,
      shortcuts: ['Mod+O'],
      scope: 'anywhere',
      run: () => open(),
    },
    {
      id: 'file.save',
      label: 'Save',
      menu: 'File',
      section: 'save',
      icon: Save,
      shortcuts: ['Mod+S'],
      run: () => save(),
    },
    {
      id: 'file.saveAs',
      label: 'Save as…',
      menu: 'File',
      section: 'save',
      shortcuts: ['Mod+Shift+S'],
      run: () => save({ as: true }),
    },
    {
      id: 'file.module',
      label: 'Change module…',
      menu: 'File',
      section: 'module',
      icon: Cpu,
      run: () => changeModule(),
    },
    {
      id: 'device.useModule',
      label: 'Use the connected module',
      enabled: () => suitableModule() !== undefined,
      run: () => changeModule(suitableModule()),
    },
    {
      id: 'file.export',
      label: 'Export…',
      menu: 'File',
      section: 'export',
      icon: FileCode2,
      shortcuts: ['Mod+E'],
      run: openExportDialog,
    },
    {
      id: 'edit.undo',
      label: 'Undo',
      menu: 'Edit',
      section: 'history',
      icon: Undo2,
      shortcuts: ['Mod+Z'],
      textEdit: 'undo',
      enabled: () => studio().past.length > 0,
      run: undo,
    },
    {
      id: 'edit.redo',
      label: 'Redo',
      menu: 'Edit',
      section: 'history',
      icon: Redo2,
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      textEdit: 'redo',
      enabled: () => studio().future.length > 0,
      run: redo,
    },
    ...WORKSPACES.map(({ id, label, icon }, index): Action => ({
      id: `workspace.${id}`,
      label,
      icon,
      menu: 'View',
      section: 'workspaces',
      shortcuts: [`Alt+${index + 1}`],
      checked: () => studio().workspace === id,
      run: () => goTo({ workspace: id }),
    })),
    {
      id: 'help.manual',
      label: 'Manual',
      menu: 'Help',
      icon: BookOpen,
      shortcuts: ['F1'],
      scope: 'anywhere',
      run: openManual,
    },
    {
      id: 'help.commands',
      label: 'Find a command…',
      menu: 'Help',
      icon: Search,
      shortcuts: ['Mod+K'],
      scope: 'anywhere',
      unlisted: true,
      run: openCommandPalette,
    },
    {
      id: 'help.about',
      label: 'About Glowdot',
      menu: 'Help',
      scope: 'anywhere',
      run: () => ask({ title: 'Glowdot', message: about, choices: [] }),
    },
  ];
}

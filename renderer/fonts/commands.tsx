import {
  ChevronLeft,
  ChevronRight,
  CopyPlus,
  Download,
  FileUp,
  Languages,
  LifeBuoy,
  Monitor,
  Plus,
  SpellCheck2,
  Trash2,
  WandSparkles,
} from 'lucide-react';
import type { FontFileInfo } from '@shared/api/fonts';
import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import type { Font } from '@shared/project/assets';
import { dotActions } from '../dot-editor';
import type { Action } from '../state/actions';
import { call } from '../state/bridge';
import { pickFile } from '../state/pick-file';
import { openDialog } from '../ui/dialog';
import { askToDelete } from '../uses/delete';
import { usesAction } from '../uses/show-uses';
import { addFont } from './changes';
import { CoverageDialog } from './coverage-dialog';
import { ExportDialog } from './export-dialog';
import { FallbackDialog } from './fallback';
import { ImportDialog } from './import/import-dialog';
import { InstalledPicker } from './import/installed-picker';
import { NewFontDialog, type Start } from './new-font-dialog';
import { shownFont, stepGlyph } from './place';
import { RangeDialog } from './range-dialog';

export async function newFont(start: Start): Promise<void> {
  const font = await openDialog<Font>((close) => <NewFontDialog start={start} onClose={close} />);
  if (font) addFont('New font', font);
}

async function importOpened(name: string, info: FontFileInfo): Promise<void> {
  const font = await openDialog<Font>((close) => (
    <ImportDialog fileName={name} info={info} onClose={close} />
  ));
  if (font) addFont('Import font', font);
  await call('fonts.close', {});
}

export async function importFont(file: NamedBytes): Promise<void> {
  await importOpened(file.name, await call('fonts.open', file));
}

async function importInstalledFont(): Promise<void> {
  const names = await call('fonts.installed', {});
  const name = await openDialog<string>((close) => <InstalledPicker names={names} onClose={close} />);
  if (name) await importOpened(name, await call('fonts.openInstalled', { name }));
}

async function pickAndImportFont(): Promise<void> {
  // Fonts are known by their content, so the chooser hides no name.
  const file = await pickFile({ limit: LIMITS.fontBytes });
  if (file) await importFont(file);
}

function onShownFont(work: (font: Font) => unknown): Pick<Action, 'scope' | 'enabled' | 'run'> {
  return {
    scope: 'fonts',
    enabled: () => shownFont() !== undefined,
    run: () => {
      const font = shownFont();
      return font && work(font);
    },
  };
}

export const FONT_ACTIONS: readonly Action[] = [
  ...dotActions('fonts'),
  {
    id: 'fonts.import',
    label: 'Import font…',
    menu: 'File',
    section: 'import',
    icon: FileUp,
    run: pickAndImportFont,
  },
  {
    id: 'fonts.installed',
    label: 'Import installed font…',
    menu: 'File',
    section: 'import',
    icon: Monitor,
    run: importInstalledFont,
  },
  {
    id: 'fonts.export',
    label: 'Export font…',
    menu: 'File',
    section: 'import',
    icon: Download,
    ...onShownFont((font) => openDialog((close) => <ExportDialog font={font} onClose={() => close()} />)),
  },
  {
    id: 'fonts.new',
    label: 'New font…',
    menu: 'Insert',
    icon: Plus,
    scope: 'fonts',
    run: () => newFont('blank'),
  },
  {
    id: 'fonts.duplicate',
    label: 'Duplicate font',
    menu: 'Edit',
    section: 'font',
    icon: CopyPlus,
    ...onShownFont((font) => addFont('Duplicate font', font)),
  },
  {
    id: 'fonts.delete',
    label: 'Delete font',
    menu: 'Edit',
    section: 'font',
    icon: Trash2,
    ...onShownFont(({ id }) => askToDelete({ kind: 'font', id })),
  },
  { ...usesAction('fonts.uses', 'font', () => shownFont()?.id), scope: 'fonts' },
  {
    id: 'fonts.fallbacks',
    label: 'Fallback fonts…',
    menu: 'Edit',
    section: 'font',
    icon: LifeBuoy,
    scope: 'fonts',
    run: () => openDialog((close) => <FallbackDialog onClose={() => close()} />),
  },
  {
    id: 'fonts.change',
    label: 'Change glyphs…',
    menu: 'Edit',
    section: 'glyphs',
    icon: WandSparkles,
    ...onShownFont((font) =>
      openDialog((close) => <RangeDialog font={font} first="right" onClose={() => close()} />),
    ),
  },
  {
    id: 'fonts.compose',
    label: 'Compose accented letters…',
    menu: 'Edit',
    section: 'glyphs',
    icon: SpellCheck2,
    ...onShownFont((font) =>
      openDialog((close) => <RangeDialog font={font} first="compose" onClose={() => close()} />),
    ),
  },
  {
    id: 'fonts.previousGlyph',
    label: 'Previous glyph',
    menu: 'View',
    section: 'step',
    icon: ChevronLeft,
    shortcuts: [',', 'PageUp'],
    ...onShownFont(() => stepGlyph(-1)),
  },
  {
    id: 'fonts.nextGlyph',
    label: 'Next glyph',
    menu: 'View',
    section: 'step',
    icon: ChevronRight,
    shortcuts: ['.', 'PageDown'],
    ...onShownFont(() => stepGlyph(1)),
  },
  {
    id: 'fonts.coverage',
    label: 'Coverage by language…',
    menu: 'View',
    section: 'font',
    icon: Languages,
    ...onShownFont((font) => openDialog((close) => <CoverageDialog opened={font} onClose={() => close()} />)),
  },
];

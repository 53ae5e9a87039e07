import { ImagePlus } from 'lucide-react';
import { isEffectKind } from '@shared/project/elements';
import { kindName } from '@shared/project/kinds';
import { effectOf } from '@shared/render/screen';
import type { Action } from '../../state/actions';
import { currentModule } from '../../state/store';
import { editor, focusCanvas, setEditor, type ToolId } from '../editor';
import { insertKind, insertPicture, pickPicture } from '../insert';
import { KIND_ICONS, KINDS } from '../kinds';
import { TOOLS } from '../tools';

export const TOOL_ACTIONS: readonly Action[] = (Object.keys(TOOLS) as ToolId[]).map((tool) => ({
  id: `screens.tool.${tool}`,
  label: TOOLS[tool].label,
  icon: TOOLS[tool].icon,
  shortcuts: [TOOLS[tool].key],
  checked: () => editor().tool === tool,
  run() {
    setEditor({ tool, reshaping: undefined });
    focusCanvas();
  },
}));

export const INSERT_ACTIONS: readonly Action[] = [
  {
    id: 'screens.importPicture',
    label: 'Picture from a file…',
    menu: 'Insert',
    section: 'file',
    icon: ImagePlus,
    shortcuts: ['Mod+Shift+K'],
    run: async () => insertPicture(await pickPicture()),
  },
  ...KINDS.map((kind): Action => ({
    id: `screens.insert.${kind}`,
    label: kindName(kind),
    menu: 'Insert',
    section: isEffectKind(kind) ? 'effects' : 'elements',
    icon: KIND_ICONS[kind],
    enabled: () => !isEffectKind(kind) || effectOf(currentModule(), { kind }) !== undefined,
    run: () => insertKind(kind),
  })),
];

import { CaseSensitive, LayoutGrid, Replace } from 'lucide-react';
import { registerActions } from '../../state/actions';
import { openFind } from '../find-dialog';
import { openOverview } from '../overview';
import { openReplaceFont } from '../replace-font-dialog';
import { ARRANGE_ACTIONS } from './arrange';
import { COMPONENT_ACTIONS } from './components';
import { EDIT_ACTIONS } from './edit';
import { INSERT_ACTIONS, TOOL_ACTIONS } from './insert';
import { PICTURE_ACTIONS } from './picture';
import { SCREEN_ACTIONS } from './screens';
import { VIEW_ACTIONS } from './view';

registerActions(
  [
    EDIT_ACTIONS,
    ARRANGE_ACTIONS,
    COMPONENT_ACTIONS,
    PICTURE_ACTIONS,
    VIEW_ACTIONS,
    SCREEN_ACTIONS,
    INSERT_ACTIONS,
    TOOL_ACTIONS,
  ]
    .flat()
    .map((action) => ({ ...action, scope: 'screens' })),
);
registerActions([
  {
    id: 'edit.find',
    label: 'Find and replace…',
    menu: 'Edit',
    section: 'find',
    icon: Replace,
    shortcuts: ['Mod+F'],
    run: openFind,
  },
  {
    id: 'edit.replaceFont',
    label: 'Replace a font everywhere…',
    menu: 'Edit',
    section: 'find',
    icon: CaseSensitive,
    run: openReplaceFont,
  },
  {
    id: 'screens.overview',
    label: 'Overview of all screens',
    menu: 'View',
    section: 'overview',
    icon: LayoutGrid,
    shortcuts: ['Mod+Shift+A'],
    run: openOverview,
  },
]);

const ids = (names: string): string[] => names.split(' ').map((name) => `screens.${name}`);

export const ELEMENT_MENU = ids(
  'cut copy paste duplicate delete front forward backward back group ungroup makeComponent detach ontoGlass open fit rename lock hide',
);
export const SCREEN_MENU = ids(
  'add addPopup copyScreen copyWhole paste rename movePageUp movePageDown copyPicture savePicture uses deleteScreen',
);

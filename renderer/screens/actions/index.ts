import { registerActions } from '../../state/actions';
import { ARRANGE_ACTIONS } from './arrange';
import { EDIT_ACTIONS } from './edit';
import { INSERT_ACTIONS, TOOL_ACTIONS } from './insert';
import { SCREEN_ACTIONS } from './screens';
import { VIEW_ACTIONS } from './view';

registerActions(
  [EDIT_ACTIONS, ARRANGE_ACTIONS, VIEW_ACTIONS, SCREEN_ACTIONS, INSERT_ACTIONS, TOOL_ACTIONS]
    .flat()
    .map((action) => ({ ...action, scope: 'screens' })),
);

const ids = (names: string): string[] => names.split(' ').map((name) => `screens.${name}`);

export const ELEMENT_MENU = ids(
  'cut copy paste duplicate delete front forward backward back group ungroup ontoGlass open fit rename lock hide',
);
export const SCREEN_MENU = ids('add copyScreen rename movePageUp movePageDown deleteScreen');

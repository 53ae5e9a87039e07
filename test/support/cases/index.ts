// The table of behaviour cases, which `Run`, the C and the Python must all pass. CONTRIBUTING.md says how to add one.
import { CHAINS, PLAYED_LOGO } from './chains';
import { POPUPS } from './popups';
import { REMEMBERING } from './remembering';
import { MOTION } from './motion';
import { RULES } from './rules';
import { SEQUENCES } from './sequences';
import { BUTTON_LISTS, SETTINGS_LISTS } from './settings';
import { TIME } from './time';
import { VALUES } from './values';

export const GROUPS = Object.entries({
  'inputs and rules': RULES,
  'timeouts and idling': TIME,
  sequences: SEQUENCES,
  'rules that no input fires': CHAINS,
  'a logo that is played at the start': PLAYED_LOGO,
  'a pop-up': POPUPS,
  remembering: REMEMBERING,
  motion: MOTION,
  values: VALUES,
  'a settings list': SETTINGS_LISTS,
  'a settings list worked by buttons': BUTTON_LISTS,
});

// The table of behaviour cases, which `Run`, the C and the Python must all pass. CONTRIBUTING.md says how to add one.
import { MOTION } from './motion';
import { RULES } from './rules';
import { SEQUENCES } from './sequences';
import { TIME } from './time';
import { VALUES } from './values';

export const GROUPS = Object.entries({
  'inputs and rules': RULES,
  'timeouts and idling': TIME,
  sequences: SEQUENCES,
  motion: MOTION,
  values: VALUES,
});

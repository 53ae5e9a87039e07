import { kinds } from './notation';

export const ACTION = kinds([
  'done',
  'goTo',
  'back',
  'set',
  'setText',
  'step',
  'flip',
  'play',
  'brightness',
  'language',
  'event',
]);

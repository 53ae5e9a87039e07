export { DotEditor } from './dot-editor';
export type { Guide } from './surface';
export { dotActions } from './actions';

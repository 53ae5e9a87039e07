import { layout } from './notation';

/** The far edges lie just outside it. */
export const BOX = layout({ top: 'byte', bottom: 'byte', left: 'word', right: 'word' });

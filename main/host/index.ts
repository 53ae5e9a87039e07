import type * as Api from './api';
import { openHost } from './open';

const open: typeof Api.openDisplay<Api.Value | Api.Items> = openHost;

/** Only the caller knows which kinds of field its design has. */
export const openDisplay = open as typeof Api.openDisplay;

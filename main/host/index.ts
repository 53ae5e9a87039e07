import type * as Api from './api';
import { openHost } from './open';

export const openDisplay: typeof Api.openDisplay = openHost;

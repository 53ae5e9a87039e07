import type { Handlers } from '@shared/api/call';
import type { textCalls } from '@shared/api/texts';
import { inWorker } from '../worker';
import type { TextsService } from './worker';

const texts = inWorker<TextsService>('texts');

export const textHandlers: Handlers<typeof textCalls> = {
  'texts.read': (request) => texts.call('texts.read', request),
  'texts.write': (request) => texts.call('texts.write', request),
  'review.page': (request) => texts.call('review.page', request),
};

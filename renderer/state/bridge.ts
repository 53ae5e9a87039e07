import type { Answer, Bridge, Calls, Events } from '@shared/api';
import type { RequestOf, ResultOf } from '@shared/api/call';
import { decodeMessage } from '@shared/api/socket-message';
import { UserError } from '@shared/base/errors';
import { blobOf, jsonPieces } from '../ui/json-pieces';

declare global {
  interface Window {
    glowdot?: Bridge;
  }
}

const DISCONNECTED: Answer = {
  failure: {
    reason: 'The connection to glowdot serve is lost.',
    remedy: 'Keep your work with Save as, then start the server again and open its new address.',
  },
};

function socketBridge(): Bridge {
  const socket = new WebSocket(new URL('api', location.href).href.replace(/^http/, 'ws'));
  const waiting = new Map<number, (answer: Answer) => void>();
  /** Requests leave in order, once the socket is open. */
  let sent = new Promise((resolve) => (socket.onopen = socket.onerror = resolve));
  let lastId = 0;
  socket.onclose = () => waiting.forEach((resolve) => resolve(DISCONNECTED));
  return {
    call: (name, request) =>
      new Promise((resolve, reject) => {
        const send = async (): Promise<void> => {
          const id = ++lastId;
          const pieces = await jsonPieces({ id, name, request });
          const message = pieces.length > 1 ? await blobOf(pieces) : pieces.join('');
          if (socket.readyState !== WebSocket.OPEN) return resolve(DISCONNECTED);
          waiting.set(id, resolve);
          socket.send(message);
        };
        sent = sent.then(send).catch(reject);
      }),
    onEvent(listener) {
      socket.onmessage = ({ data }: MessageEvent<string>) => {
        const message = decodeMessage(data) as
          { id: number; answer: Answer } | { event: string; payload: unknown };
        if ('event' in message) return listener(message.event, message.payload);
        waiting.get(message.id)?.(message.answer);
        waiting.delete(message.id);
      };
    },
  };
}

export const IN_BROWSER = !window.glowdot;

const bridge = window.glowdot ?? socketBridge();
const events = new EventTarget();
bridge.onEvent((name, detail) => events.dispatchEvent(new CustomEvent(name, { detail })));

/** Asks main. A refusal comes back as a `UserError`. */
export async function call<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Calls[Name]>,
): Promise<ResultOf<Calls[Name]>> {
  const answer = await bridge.call(name, request);
  if ('failure' in answer)
    throw new UserError(answer.failure.reason, answer.failure.remedy, answer.failure.suitableModule);
  return answer.result as ResultOf<Calls[Name]>;
}

/** Follows one of main's events until the returned function is called. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const forward = (event: Event): void => listener((event as CustomEvent<Events[Name]>).detail);
  events.addEventListener(name, forward);
  return () => events.removeEventListener(name, forward);
}

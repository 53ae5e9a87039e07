import type { WebSocket } from 'ws';
import type { Emit } from '@shared/api';
import { decodeMessage, encodeMessage } from '@shared/api/socket-message';
import { createStudio } from '../services/studio';

/** The browser has its own menu, title and prompt on leaving. */
const leftToTheBrowser = (): undefined => undefined;

/** Serves one browser tab until it goes away and its ports are released. */
export async function serveWindow(socket: WebSocket, projectPath: string | undefined): Promise<void> {
  const send = (message: unknown): void => socket.send(encodeMessage(message));
  const emit: Emit = (event, payload) => send({ event, payload });
  const studio = createStudio({
    emit,
    mayTouch: (path) => path === projectPath,
    deliver: async (files) => {
      for (const file of files) emit('files.download', file);
      return 'your downloads';
    },
    window: {
      'window.ready': () => ({ path: projectPath }),
      'window.menu': leftToTheBrowser,
      'window.dirty': leftToTheBrowser,
      'window.edit': leftToTheBrowser,
      'window.manual': leftToTheBrowser,
      'window.close': leftToTheBrowser,
    },
  });

  socket.on('error', () => socket.terminate());
  socket.on('message', async (data) => {
    try {
      const { id, name, request } = decodeMessage(data.toString()) as Record<string, unknown>;
      send({ id, answer: await studio.answer(name, request) });
    } catch {
      socket.close(1007, 'Not a Glowdot message');
    }
  });
  await new Promise((resolve) => socket.once('close', resolve));
  await studio.close();
}

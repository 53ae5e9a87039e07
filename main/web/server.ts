import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { messageOf, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { readWindowAsset } from '../services/window-assets';
import { serveWindow } from './connection';

const LOOPBACK = '127.0.0.1';
/** Tried first, because the browser keeps autosaved work per port. */
const USUAL_PORT = 7212;

export interface WebShell {
  address: string;
  close(): Promise<void>;
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, LOOPBACK, () => {
      server.off('error', reject);
      resolve();
    });
  });
}

async function bind(server: Server, port: number | undefined): Promise<number> {
  try {
    await (port === undefined
      ? listen(server, USUAL_PORT).catch(() => listen(server, 0))
      : listen(server, port));
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new UserError(`Cannot listen on port ${port}: ${cause}.`, 'Choose another with --listen.');
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the studio on loopback. `projectPath` is the only file that it will read or write. */
export async function startWebShell(options: { port?: number; projectPath?: string }): Promise<WebShell> {
  const server = createServer();
  const port = await bind(server, options.port);
  const hosts = [`${LOOPBACK}:${port}`, `localhost:${port}`];
  // In the path rather than a cookie, which the browser would also give to other servers on this machine.
  const prefix = Buffer.from(`/${randomBytes(24).toString('hex')}/`);

  /** What the request asks for after the token, or nothing if it is not from our own page. */
  function admit({ url = '', headers: { host = '', origin } }: IncomingMessage): string | undefined {
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) return undefined;
    const given = Buffer.from(url).subarray(0, prefix.length);
    if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined;
    return url.slice(prefix.length).split('?')[0];
  }

  server.on('request', async (request, response) => {
    const name = admit(request);
    const asset = name !== undefined && request.method === 'GET' ? await readWindowAsset(name) : undefined;
    if (asset) return void response.writeHead(200, asset.headers).end(asset.body);
    response.writeHead(name === undefined ? 403 : 404, { 'Content-Type': 'text/plain' });
    response.end(name === undefined ? 'Open the full address that glowdot serve printed.\n' : 'Not found.\n');
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * LIMITS.projectBytes });
  const windows = new Set<Promise<void>>();
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request) !== 'api' || !request.headers.origin)
      return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    sockets.handleUpgrade(request, socket, head, (connection) => {
      const served = serveWindow(connection, options.projectPath).finally(() => windows.delete(served));
      windows.add(served);
    });
  });

  return {
    address: `http://${hosts[0]}${prefix.toString()}`,
    async close() {
      for (const client of sockets.clients) client.terminate();
      await Promise.all(windows);
      server.close();
      server.closeAllConnections();
    },
  };
}

import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { builtPath } from './installation';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface WindowAsset {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** One of the window's built files, as both shells serve it. They lie in one flat folder. */
export async function readWindowAsset(requested: string): Promise<WindowAsset | undefined> {
  const name = requested || 'index.html';
  const type = TYPES[extname(name)];
  if (!type || !/^[\w-]+\.\w+$/.test(name)) return undefined;
  const body = await readFile(builtPath('renderer', name)).catch(() => undefined);
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
  return body && { body: new Uint8Array(body), headers };
}

// The runtimes in firmware/ are imported as text, and a decoder and a font as bytes.
// This tells each tool that loads our TypeScript how.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const ENDINGS = ['.c', '.h', '.ino', '.py'];

/** @type {Record<string, 'text'>} */
export const esbuildTextLoaders = Object.fromEntries(ENDINGS.map((ending) => [ending, 'text']));

/** @type {Record<string, 'binary'>} */
export const esbuildByteLoaders = { '.wasm': 'binary', '.woff2': 'binary' };
export const BYTE_FILES = /\.(wasm|woff2)$/;

export const viteBytePlugin = {
  name: 'embedded-bytes',
  enforce: /** @type {const} */ ('pre'),
  /** @param {string} path */
  load: (path) =>
    BYTE_FILES.test(path)
      ? `export default Buffer.from('${readFileSync(path, 'base64')}', 'base64');`
      : undefined,
};

export const viteTextPlugin = {
  name: 'embedded-text',
  /** @param {string} path */
  load: (path) =>
    ENDINGS.some((ending) => path.endsWith(ending))
      ? `export default ${JSON.stringify(readFileSync(path, 'utf8'))};`
      : undefined,
};

/** For Playwright, which turns imports into `require`. */
export function requireAsText() {
  for (const ending of ENDINGS) {
    createRequire(import.meta.url).extensions[ending] = (module, path) => {
      module.exports = readFileSync(path, 'utf8');
    };
  }
}

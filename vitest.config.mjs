import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BYTE_FILES, viteBytePlugin, viteTextPlugin } from './scripts/embedded-text.mjs';

const folder = (name) => fileURLToPath(new URL(name, import.meta.url));

export default defineConfig({
  plugins: [viteTextPlugin, viteBytePlugin],
  resolve: {
    alias: { '@shared': folder('shared'), '@main': folder('main'), '@renderer': folder('renderer') },
  },
  test: {
    env: { GLOWDOT_STATE_DIR: join(tmpdir(), 'glowdot-test-state') },
    setupFiles: ['test/support/vitest-setup.ts'],
    server: { deps: { inline: [BYTE_FILES] } },
    include: ['test/**/*.test.ts'],
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

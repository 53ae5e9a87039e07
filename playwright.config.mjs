import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { requireAsText } from './scripts/embedded-text.mjs';
import { findChromium } from './scripts/system-packages.mjs';

requireAsText();
// What the tests' cut-short uploads leave must stay out of the user's own records.
process.env.GLOWDOT_STATE_DIR ??= join(tmpdir(), 'glowdot-test-state');

export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu'] },
  },
  projects: [
    // Windows that share a display disturb each other's pointer. Chromium has none.
    { name: 'electron', workers: 1 },
    { name: 'web' },
    { name: 'package', testDir: 'test/package', timeout: 400_000, workers: 1 },
    { name: 'pictures', testDir: 'test/manual', workers: 1 },
  ],
});

// Checks the runtimes that exports embed, each with its own language's tools.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.mjs';
import { findPyflakes, installSystemPackages } from './system-packages.mjs';

const FOLDER = 'firmware/runtime';

/** @param {string} ending */
const sources = (ending) =>
  readdirSync(join(ROOT, FOLDER))
    .filter((name) => name.endsWith(ending))
    .map((name) => join(FOLDER, name));

installSystemPackages(['pyflakes3']);
run(findPyflakes() ?? 'pyflakes', sources('.py'));

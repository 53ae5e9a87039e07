// Builds this system's installer into release/. `--deb` builds the unpacked Linux app and a .deb instead.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDeb } from './deb.mjs';
import { installAndBuild, ROOT, run } from './shell.mjs';

const { deb, quick = false } = parseArgs({
  options: { deb: { type: 'boolean' }, quick: { type: 'boolean' } },
}).values;
const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const electron = dist
  ? [`-c.electronDist=${dist}`, `-c.electronVersion=${readFileSync(join(dist, 'version'), 'utf8').trim()}`]
  : [];

process.chdir(ROOT);
installAndBuild();
run(process.execPath, [
  'node_modules/electron-builder/cli.js',
  '--publish=never',
  ...electron,
  ...(deb ? ['--linux', 'dir'] : []),
]);
if (deb) buildDeb(`release/linux${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked`, { quick });

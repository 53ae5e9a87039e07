// Builds this system's installers into release/. `--deb` builds the unpacked Linux app and a .deb instead.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { builderSettings } from './builder-settings.mjs';
import { buildDeb } from './deb.mjs';
import { installAndBuild } from './install.mjs';
import { ROOT } from './shell.mjs';

const { deb, quick = false } = parseArgs({
  options: { deb: { type: 'boolean' }, quick: { type: 'boolean' } },
}).values;

process.chdir(ROOT);
await installAndBuild();
// A workflow gives a secret that it lacks as an empty text, which electron-builder would take for a certificate.
for (const [name, value] of Object.entries(process.env))
  if (!value && /CSC_|^APPLE_/.test(name)) Reflect.deleteProperty(process.env, name);

const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const electronVersion = dist
  ? readFileSync(join(dist, 'version'), 'utf8').trim()
  : JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8')).version;
const { build } = await import('electron-builder');
await build({
  publish: 'never',
  config: builderSettings(process.env, electronVersion),
  ...(deb && { linux: ['dir'] }),
});
if (deb) buildDeb(`release/linux${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked`, { quick });

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Their glyphs are compiled in by generate-fonts.mjs, so no bundle names their files. */
const GLYPH_SOURCES = ['node_modules/@fontsource/unifontex', 'node_modules/galmuri'];
/** Likewise the letters and the decimal mark of each language. */
const LANGUAGE_SOURCES = [
  'node_modules/cldr-dates-full',
  'node_modules/cldr-misc-full',
  'node_modules/cldr-numbers-full',
];
/** Built into the native packages, whose own licence files do not mention them. */
const EMBEDDED = `FreeType, in @julusian/freetype2
Portions of this software are copyright © The FreeType Project (www.freetype.org). All rights reserved.

HIDAPI, in node-hid
Copyright (c) 2010, Alan Ott, Signal 11 Software. Used under its BSD-style licence.

libwebp, in @jsquash/webp
Copyright (c) 2010, Google Inc. Used under its BSD licence.

resvg, in @resvg/resvg-wasm
Under the Mozilla Public License 2.0 (https://mozilla.org/MPL/2.0/). Its source is at https://github.com/thx/resvg-js.`;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|ofl\.)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** @param {string[]} files */
const packagesOf = (files) =>
  files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);

const RULE = `\n\n${'-'.repeat(78)}\n\n`;

/**
 * The licences of what the review page's script holds.
 * @param {import('esbuild').Metafile | undefined} metafile
 */
export function pageNotices(metafile) {
  const inputs = Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.entries(output.inputs));
  const held = packagesOf(inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file));
  return [
    `Glowdot\n\n${readFileSync('LICENSE', 'utf8')}`,
    ...[...new Set([...GLYPH_SOURCES, ...held])].map(noticeOf),
  ].join(RULE);
}

/**
 * The licences of every package that is bundled or is installed beside the bundles.
 * @param {string[]} bundledFiles
 */
export function thirdPartyNotices(bundledFiles) {
  /** @type {{ packages: Record<string, { dev?: boolean }> }} */
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const installed = Object.keys(packages).filter((folder) => folder && !packages[folder]?.dev);
  const bundled = packagesOf(bundledFiles);
  const notices = new Set(
    [...new Set([...GLYPH_SOURCES, ...LANGUAGE_SOURCES, ...installed, ...bundled])].map(noticeOf).sort(),
  );
  return `${['Glowdot includes the following work of others.', EMBEDDED, ...notices].join(RULE)}\n`;
}

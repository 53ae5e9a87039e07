import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importFault } from './scripts/floors.mjs';
import { importRule, loopFault } from './scripts/imports.mjs';

const layer = (name) => `^(@${name}/|(\\.\\./)+${name}/)`;
const NODE = `^(node:.*|${builtinModules.join('|')}|serialport|node-hid|ws)$`;
const ELECTRON = '^electron$';
const REACT = '^(react|react-dom|react-konva|konva|zustand)(/|$)';

const forbid = (message, ...patterns) => ({
  'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
});

export default ts.config(
  { ignores: ['out', 'release', 'test-results', 'shared/*/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    plugins: { glowdot: { rules: { floors: importRule(importFault), 'no-loops': importRule(loopFault) } } },
    rules: { 'glowdot/no-loops': 'error' },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{shared,main,preload,renderer}/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', 'glowdot/floors': 'error' },
  },
  {
    files: ['{shared,main,preload,renderer}/**'],
    ignores: ['shared/modules/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[value=/^(gp1212a02a|gu\\d+x\\d+g?-\\w+)$/]',
          message: 'Ask the profile what a module can do; do not name its id.',
        },
      ],
    },
  },
  {
    // A table of commands is its own type: each encoder's parameters are inferred from it.
    files: ['shared/modules/*/commands/**', 'shared/modules/noritake/gu-series/commands.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbid('shared/ is pure TypeScript.', NODE, ELECTRON, REACT, layer('main'), layer('renderer')),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer', 'fetch'],
    },
  },
  {
    files: ['main/**'],
    rules: forbid('Only main/electron knows Electron.', ELECTRON, REACT, layer('renderer')),
  },
  {
    files: ['main/electron/**'],
    rules: forbid('Main does not import the window.', REACT, layer('renderer')),
  },
  {
    files: ['preload/**'],
    rules: forbid('Preload is the bridge only.', NODE, layer('main'), layer('renderer')),
  },
  {
    files: ['renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...forbid('The window reaches main through shared/api.', NODE, ELECTRON, layer('main')),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
);

// What the lint rules on imports share, and the rule that forbids loops between files.
import { readFileSync, statSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './shell.mjs';

const ENDINGS = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'];

/** @param {string} path From the project's root, as all paths here are. */
const stat = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false });

/**
 * The file that an import names, if it is one of the project's.
 * @param {string} from
 * @param {string} named
 */
function resolveImport(from, named) {
  if (!/^(\.|@(shared|main|renderer)\/)/.test(named)) return undefined;
  const path = named.startsWith('@') ? named.slice(1) : posix.join(posix.dirname(from), named);
  return ENDINGS.map((ending) => posix.normalize(path + ending)).find((file) => stat(file)?.isFile()) ?? path;
}

/**
 * A lint rule that judges each import of one project file by another, types included.
 * @param {(from: string, to: string) => string | undefined} faultOf
 * @returns {import('eslint').Rule.RuleModule}
 */
export const importRule = (faultOf) => ({
  meta: { type: 'problem' },
  create(context) {
    const from = relative(ROOT, context.filename).replaceAll(sep, '/');
    /** @param {import('eslint').Rule.Node} node */
    const check = (node) => {
      const to = node.type === 'Literal' && resolveImport(from, String(node.value));
      const message = to && faultOf(from, to);
      if (message) context.report({ node, message });
    };
    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > .source':
        check,
      'TSImportType Literal': check,
    };
  },
});

/** An editor keeps the linter running, so a file is looked at again after this long. */
const FRESH_MS = 5000;
/** @type {Map<string, { checkedMs: number, changedMs?: number, imports: string[] }>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  const before = known.get(file);
  if (before && Date.now() - before.checkedMs < FRESH_MS) return before.imports;
  const changedMs = /\.(tsx?|mjs)$/.test(file) ? stat(file)?.mtimeMs : undefined;
  const imports =
    changedMs === undefined || changedMs === before?.changedMs
      ? (before?.imports ?? [])
      : ts
          .preProcessFile(readFileSync(join(ROOT, file), 'utf8'))
          .importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
  known.set(file, { checkedMs: Date.now(), changedMs, imports });
  return imports;
}

/**
 * The shortest loop that an import of `to` by `from` closes, if there is one.
 * @param {string} from
 * @param {string} to
 * @param {(file: string) => string[]} [imports]
 */
export function loopFault(from, to, imports = importsOf) {
  const routes = new Map([[to, `${from} → ${to}`]]);
  for (const [file, route] of routes) {
    if (file === from) return `Imports make a loop: ${route}. Move what these files share to one of its own.`;
    for (const next of imports(file)) if (!routes.has(next)) routes.set(next, `${route} → ${next}`);
  }
  return undefined;
}

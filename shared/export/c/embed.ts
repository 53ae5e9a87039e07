import { FEATURES, type Feature } from '../design/features';
import { SOURCES } from './sources';

export interface Embedding {
  /** Stands for `design` in public names. */
  prefix: string;
  /** What follows the prefix in those public names that have given way to one of the design's. */
  renamed?: ReadonlyMap<string, string>;
  /** Of an `#if GD_` on one of these, only the branch that is taken stays. */
  flags: Readonly<Record<string, boolean>>;
  /** Written in place of `GD_` and their names. */
  values?: Readonly<Record<string, string | number>>;
  /** The text of the files that an export generates. It is put in as it is. */
  generated?: Readonly<Record<string, string>>;
}

export function flagsOf(features: ReadonlySet<Feature>): Record<string, boolean> {
  return Object.fromEntries(Object.keys(FEATURES).map((name) => [name, features.has(name as Feature)]));
}

/** The runtime's own names start with `gd_`. With the project's prefix before that, two designs can share a file. */
export function ownNames(prefix: string, code: string): string {
  return code.replace(/\b(?:gd|GD)_/g, `${prefix}_$&`);
}

function takenLines(lines: readonly string[], flags: Embedding['flags']): string[] {
  /** For each `#if` that is open, whether its present branch is taken; nothing for one that is left to the compiler. */
  const open: (boolean | undefined)[] = [];
  return lines.filter((line) => {
    const [, directive, name = ''] = /^#(if|else|endif)(?: GD_(\w+)$)?/.exec(line) ?? [];
    if (directive === 'if') open.push(flags[name]);
    const ours = directive !== undefined && open.at(-1) !== undefined;
    if (directive === 'else' && ours) open.push(!open.pop());
    if (directive === 'endif') open.pop();
    return !ours && !open.includes(false);
  });
}

/** One of the runtime's files as an export holds it, with all that it includes written in. */
export function embed(name: string, embedding: Embedding): string {
  const { prefix, renamed, flags, values = {}, generated = {} } = embedding;
  const lines = takenLines((SOURCES[name] ?? '').trimEnd().split(/\r?\n/), flags).flatMap((line) => {
    const included = /^#include "(?:\w+\/)?(.+)"$/.exec(line)?.[1];
    if (included) return (generated[included] ?? embed(included, embedding)) || [];
    const named = line.replace(/(?<=\b(?:design|DESIGN)_)\w+/g, (name) => renamed?.get(name) ?? name);
    return named.replace(
      /\bGLOWDOT_DESIGN_H\b|\bdesign_|\bDESIGN_|\bGD_(\w+)|\bgd_/g,
      (found, setting = '') => {
        if (found === 'design_') return `${prefix}_`;
        if (found.includes('DESIGN_')) return found.replace('DESIGN', prefix.toUpperCase());
        return String(values[setting] ?? ownNames(prefix, found));
      },
    );
  });
  return lines.join('\n').replace(/\n{3,}/g, '\n\n');
}

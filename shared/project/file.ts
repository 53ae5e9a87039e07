import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { z } from 'zod';
import { UserError } from '../base/errors';
import { fileTooLarge, LIMITS } from '../base/limits';
import { decodeTextFile } from '../base/text-file';
import { migrated } from './migrate';
import { FORMAT_VERSION, projectSchema, type Project } from './project';
import type { Path } from './references';
import { withIdsMended } from './repeated-ids';

export const PROJECT_EXTENSION = '.glowdot';

const REPAIR = 'Correct it in a text editor or go back to an earlier copy; Glowdot has not changed the file.';

function placeAt(text: string, offset: number): string {
  const before = text.slice(0, offset);
  return `line ${before.split('\n').length}, column ${offset - before.lastIndexOf('\n')}`;
}

function spell(path: Path): string {
  const spelled = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return spelled.replace(/^\./, '') || 'the top level';
}

/** The place of the value at `path`, or of the nearest thing around it if it is missing. */
function placeOf(text: string, path: Path): string {
  const tree = parseTree(text);
  for (let depth = path.length; tree && depth >= 0; depth--) {
    const node = findNodeAtLocation(tree, path.slice(0, depth));
    if (node) return `${placeAt(text, node.offset)} (${spell(path)})`;
  }
  return spell(path);
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') quoted = !quoted;
    else if (quoted) at += char === '\\' ? 1 : 0;
    else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > LIMITS.projectNesting) return true;
  }
  return false;
}

function readText(bytes: Uint8Array, fileName: string): string {
  try {
    return decodeTextFile(bytes, { strict: true });
  } catch {
    const text = decodeTextFile(bytes);
    throw new UserError(
      `${fileName} is not UTF-8 or UTF-16 text at ${placeAt(text, text.indexOf('\ufffd'))}.`,
      'If it is a project, save it as UTF-8 from the editor that last changed it.',
    );
  }
}

function readJson(text: string, fileName: string): unknown {
  if (nestsTooDeeply(text)) {
    throw new UserError(`${fileName} nests more than ${LIMITS.projectNesting} levels deep.`, REPAIR);
  }
  try {
    return JSON.parse(text);
  } catch {
    let fault: string | undefined;
    const onError = (code: number, offset: number): void => {
      const what = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      fault ??= `${placeAt(text, offset)}: ${what.toLowerCase()}`;
    };
    visit(text, { onError }, { disallowComments: true });
    throw new UserError(`${fileName} is damaged at ${fault ?? 'its start'}.`, REPAIR);
  }
}

/** Gives the version, unless it is a later one or the file is no project. */
function checkVersion(json: unknown, fileName: string): unknown {
  const { format, version } = (json ?? {}) as Record<string, unknown>;
  if (format !== 'glowdot') {
    throw new UserError(`${fileName} is not a Glowdot project.`, `Choose a ${PROJECT_EXTENSION} file.`);
  }
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new UserError(
      `${fileName} was saved by a newer Glowdot (format version ${version}; this one reads up to ${FORMAT_VERSION}).`,
      'Update Glowdot to open it; the file has not been changed.',
    );
  }
  return version;
}

function firstIssue(error: z.ZodError): { path: Path; message: string } {
  const issue = error.issues[0];
  const path = (issue?.path ?? []) as Path;
  const unknownKey = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  return { path: [...path, ...unknownKey], message: issue?.message ?? 'Invalid input' };
}

/** Whether the bytes begin as a project does, whatever the file is called. */
export function looksLikeProject(bytes: Uint8Array): boolean {
  return /^\s*\{\s*"/.test(decodeTextFile(bytes.subarray(0, 512)));
}

/** The project, the version that its file had, and what had to be mended in it. `moduleId` gives the id of the module that a text names, and throws if there is none. */
export function parseProject(
  bytes: Uint8Array,
  fileName: string,
  moduleId: (text: string) => string,
): { project: Project; version: unknown; mends: string[] } {
  if (bytes.length > LIMITS.projectBytes) throw fileTooLarge(fileName, LIMITS.projectBytes);
  const text = readText(bytes, fileName);
  const json = readJson(text, fileName);
  const version = checkVersion(json, fileName);
  const refuse = (path: Path, message: string): never => {
    throw new UserError(`${fileName} cannot be read at ${placeOf(text, path)}: ${message}.`, REPAIR);
  };
  const { data, error } = projectSchema.safeParse(
    version === 1 || version === 2 ? { ...(json as object), version: FORMAT_VERSION } : json,
  );
  if (error) return refuse(firstIssue(error).path, firstIssue(error).message);
  const project = { ...migrated(data, version) };
  try {
    project.module = moduleId(data.module);
  } catch (fault) {
    if (!(fault instanceof UserError)) throw fault;
    refuse(['module'], fault.message.replace(/\.$/, ''));
  }
  return { ...withIdsMended(project, refuse), version };
}

/** The schema puts keys in one order, and refuses here what it would refuse on opening. */
export function serializeProject(project: Project): Uint8Array {
  const { data, error } = projectSchema.safeParse(project);
  if (error) {
    const { path, message } = firstIssue(error);
    throw new UserError(
      `The design cannot be saved at ${spell(path)}: ${message}.`,
      'Change or undo that value.',
    );
  }
  const bytes = new TextEncoder().encode(`${JSON.stringify(data, null, 2)}\n`);
  if (bytes.length > LIMITS.projectBytes) {
    throw new UserError(
      `The design is larger than ${LIMITS.projectBytes / 2 ** 20} MiB, the limit for a project.`,
      'Remove a large font or picture, then save again.',
    );
  }
  return bytes;
}

import { SaxesParser } from 'saxes';
import { messageOf, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: (XmlElement | string)[];
  line: number;
}

/** Its message goes on from a file's name. */
export class XmlError extends Error {}

/** An element for which `take` returns true is not kept in the tree, so that a long list costs no memory. */
export function parseXml(text: string, take?: (element: XmlElement) => boolean): XmlElement {
  const parser = new SaxesParser();
  const top: XmlElement = { name: '', attributes: {}, children: [], line: 0 };
  const open = [top];
  const add = (child: XmlElement | string): void => void open.at(-1)?.children.push(child);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > LIMITS.xmlNesting)
      throw new XmlError(`is nested more than ${LIMITS.xmlNesting} deep at line ${parser.line}`);
    open.push({ name: name.slice(name.indexOf(':') + 1), attributes, children: [], line: parser.line });
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && !take?.(element)) add(element);
  });
  parser.on('text', add);
  parser.on('cdata', add);
  parser.on('error', (error) => {
    const cause = messageOf(error).replace(/^[\d:]+ |\.$/g, '');
    // Tools do write control characters, and the rest of such a file is sound.
    if (cause !== 'disallowed character') throw new XmlError(`is damaged at line ${parser.line} (${cause})`);
  });
  parser.write(text.trimStart()).close();
  return elementsOf(top)[0] ?? top;
}

/** Gives a fault of the XML the file's name and a remedy. */
export function refusingBadXml<Result>(name: string, remedy: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof XmlError ? new UserError(`${name} ${error.message}.`, remedy) : error;
  }
}

/** The children that have one of the names, or all. */
export function elementsOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      typeof child !== 'string' && (!names.length || names.includes(child.name)),
  );
}

/** The outermost elements below `parent` that have one of the names. */
export function descendantsOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return elementsOf(parent).flatMap((child) =>
    names.includes(child.name) ? child : descendantsOf(child, ...names),
  );
}

export function textIn(node: XmlElement | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children ?? []).map(textIn).join('');
}

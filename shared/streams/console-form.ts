import { hexBytes } from '../base/bytes';
import type { AnyDeclaration, AnyParams } from '../protocol/command-set';
import type { Form, Value } from '../protocol/field';
import { readHexBytes } from './formats/byte-list';

/** A parameter as it stands in a form: like its value, but with bytes still as the text that was typed. */
export type Draft = number | string | boolean | readonly Draft[] | { readonly [name: string]: Draft };
export type GroupDraft = Readonly<Record<string, Draft>>;
type GroupForm = Extract<Form, { kind: 'group' }>;

/** Shows both as a letter and as dots. */
const FILLER = 0x41;

/** The parameters that a user fills in. */
export function formOf({ fields }: AnyDeclaration): GroupForm {
  const entries = Object.entries(fields).filter(([, { role }]) => role !== 'constant' && role !== 'length');
  return { kind: 'group', members: Object.fromEntries(entries.map(([name, { form }]) => [name, form])) };
}

const mapMembers = <T>(
  { members }: GroupForm,
  change: (member: Form, name: string) => T,
): Record<string, T> =>
  Object.fromEntries(Object.entries(members).map(([name, member]) => [name, change(member, name)]));

export function startingDraft(form: Form): Draft {
  switch (form.kind) {
    case 'number':
      return form.min;
    case 'choice':
      return form.options[0] ?? '';
    case 'flag':
      return false;
    case 'bytes':
      return hexBytes(new Uint8Array(Math.max(1, form.min)).fill(FILLER));
    case 'list':
      return Array.from({ length: form.min }, () => startingDraft(form.item));
    case 'group':
      return mapMembers(form, startingDraft);
  }
}

function valueOf(form: Form, draft: Draft | undefined, name: string): Value {
  if (form.kind === 'bytes') return readHexBytes(String(draft), name);
  if (form.kind === 'list') return (draft as readonly Draft[]).map((item) => valueOf(form.item, item, name));
  if (form.kind === 'group')
    return mapMembers(form, (member, key) => valueOf(member, (draft as GroupDraft)[key], key));
  return draft as Value;
}

/** Throws where some bytes are not spelt in hex. */
export function paramsOf(declaration: AnyDeclaration, draft: GroupDraft): AnyParams {
  return valueOf(formOf(declaration), draft, declaration.title) as AnyParams;
}

/** The draft with its data repeated or cut to the length that the other parameters call for. */
export function withFittedData(declaration: AnyDeclaration, draft: GroupDraft): GroupDraft {
  const params = paramsOf(declaration, draft);
  const length = declaration.dataLength?.(params);
  const { data } = params;
  if (length === undefined || !(data instanceof Uint8Array)) return draft;
  return { ...draft, data: hexBytes(Array.from({ length }, (_, at) => data[at % data.length] ?? FILLER)) };
}

export function startingParams(declaration: AnyDeclaration): GroupDraft {
  return withFittedData(declaration, mapMembers(formOf(declaration), startingDraft));
}

import type { AnyCommandSet } from './command-set';
import type { Step, Variable } from './program';

/** The step, with some of its command's parameters marked as those that exported code fills in. */
export function withVariables(step: Step, variables: Readonly<Record<string, Variable>>): Step {
  return { ...step, variables };
}

/** A number that grows by `factor` with each column of an image's left edge. */
export const perColumn = (factor = 1): Variable => ({ kind: 'position', perColumn: factor, perWidth: 0 });
/** A number that grows by `factor` with each column of an image's width. */
export const perWidth = (factor = 1): Variable => ({ kind: 'position', perColumn: 0, perWidth: factor });
export const RIGHT_EDGE: Variable = { kind: 'position', perColumn: 1, perWidth: 1 };

/** `length` characters of one line of an effect's text, `start` bytes into the parameter. */
export const textOfLine = (line: number, length = 1, start = 0): Variable => ({
  kind: 'text',
  runs: [{ line, start, length }],
});

/** A variable, and the bytes of its step that hold it. */
export interface PlacedVariable {
  variable: Variable;
  at: number;
  length: number;
  highFirst: boolean;
}

/** A step's variables in wire order, placed by its command's declaration. */
export function variablesOf(commands: AnyCommandSet, step: Step): PlacedVariable[] {
  const declaration = commands.declarations.get(step.command);
  if (!declaration || !step.variables) return [];
  const unknown = Object.keys(step.variables).find((name) => !(name in declaration.fields));
  if (unknown) throw new Error(`The command "${step.command}" has no parameter "${unknown}".`);
  let next = declaration.code.length;
  const input = { take: () => step.bytes[next++] ?? 0, short: false, reject() {}, complain() {} };
  return Object.entries(declaration.fields).flatMap(([name, field]) => {
    const at = next;
    field.read(input);
    const variable = step.variables?.[name];
    const length = field.role === 'payload' ? step.dataLength : next - at;
    return variable ? { variable, at, length, highFirst: field.highFirst ?? false } : [];
  });
}

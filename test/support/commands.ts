import fc from 'fast-check';
import { CommandReader } from '@shared/emulate/command-reader';
import { TransactionReader } from '@shared/emulate/transaction-reader';
import type { Host, Warning } from '@shared/module-contract/machine';
import type { AnyCommand, AnyCommandSet, AnyDeclaration } from '@shared/protocol/command-set';
import { faultIn, type Form, type Value } from '@shared/protocol/field';

function valuesOf(form: Form): fc.Arbitrary<Value> {
  switch (form.kind) {
    case 'number':
      return fc.oneof(
        { arbitrary: fc.integer({ min: form.min, max: form.max }), weight: 3 },
        { arbitrary: fc.constantFrom(form.min, form.max), weight: 1 },
      );
    case 'choice':
      return fc.constantFrom(...form.options);
    case 'flag':
      return fc.boolean();
    case 'bytes':
      return fc.oneof(
        fc.uint8Array({ minLength: form.min, maxLength: form.max }),
        fc.uint8Array({ minLength: form.min, maxLength: Math.min(form.max, 300), size: 'max' }),
      );
    case 'list':
      return fc.array(valuesOf(form.item), { minLength: form.min, maxLength: form.max });
    case 'group':
      return recordOf(Object.entries(form.members));
  }
}

const recordOf = (forms: [string, Form][]) =>
  fc.record(Object.fromEntries(forms.map(([name, form]) => [name, valuesOf(form)])), {
    noNullPrototype: true,
  });

function isAllowed(declaration: AnyDeclaration, params: AnyCommand['params']) {
  const dataLength = (params.data as Uint8Array | undefined)?.length;
  return (
    !declaration.rule?.(params) &&
    Object.values(declaration.fields).every(
      ({ role, form }) => role !== 'length' || !faultIn(form, dataLength),
    )
  );
}

/** Up to `count` valid commands of one name, made from the forms of its fields. */
export function sampleCommands(
  commands: AnyCommandSet,
  name: string,
  count: number,
  seed: number,
): AnyCommand[] {
  const declaration = commands.declarations.get(name)!;
  const parameters = Object.entries(declaration.fields).filter(([, { role }]) => !role || role === 'payload');
  const candidates = recordOf(parameters.map(([key, { form }]) => [key, form]));
  const samples: AnyCommand[] = [];
  for (let round = 0; round < 20 && samples.length < count; round++) {
    for (const params of fc.sample(candidates, { seed: seed + round, numRuns: count })) {
      const length = declaration.dataLength?.(params);
      if (length !== undefined)
        params.data = new Uint8Array(Math.max(0, length)).map((_, index) => index * 37 + length);
      if (isAllowed(declaration, params)) samples.push({ name, params });
    }
  }
  return samples.slice(0, count);
}

/** What a reader with no machine behind it makes of some bytes. */
export function readCommands(commands: AnyCommandSet, bytes: Uint8Array, rsLow = false) {
  const read: AnyCommand[] = [];
  const warnings: Warning[] = [];
  const ignore = () => undefined;
  const host = {
    ...{ nowMs: 0, offset: 0, busy: ignore, wait: ignore, reply: ignore, trace: ignore, store: ignore },
    warn: (kind, message, offset = 0) => warnings.push({ kind, offset, message }),
  } satisfies Host;
  const handler = { execute: ({ name, params }: AnyCommand) => read.push({ name, params }) };
  if ([...commands.declarations.values()].some(({ openEnded }) => openEnded)) {
    const reader = new TransactionReader(commands, host, handler);
    bytes.forEach((byte, offset) => reader.push(byte, offset));
    reader.deselect();
    return { read, warnings };
  }
  const reader = new CommandReader(commands, host, handler);
  bytes.forEach((byte, offset) => reader.push(byte, rsLow && offset === 0, offset));
  reader.abandon('at the end');
  return { read, warnings };
}

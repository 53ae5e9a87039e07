import { concatBytes } from '../base/bytes';
import { UserError } from '../base/errors';
import { faultIn, type Field, type Value } from './field';
import type { Step } from './program';

type Fields = Readonly<Record<string, Field>>;
export type AnyParams = Readonly<Record<string, Value>>;

export type ParamsOf<F extends Fields> = {
  readonly [
    Name in keyof F as F[Name] extends { role: 'constant' | 'length' } ? never : Name
  ]: F[Name] extends Field<infer T> ? T : never;
};

/** A command's layout and timing, declared once for the encoder, the decoder and the reference table. */
export interface Declaration<F extends Fields = Fields, Params = ParamsOf<F>> {
  title: string;
  summary: string;
  /** The bytes it starts with; empty where its first field is the opcode. */
  code: readonly number[];
  /** Its first byte is written with the RS line low. */
  rsLow?: boolean;
  /** In wire order. */
  fields: F;
  /** A parameter out of range ends it at once, and the bytes after that are ordinary input. */
  endsAtFault?: boolean;
  /** The payload's length, where other parameters imply it. */
  dataLength?(params: Params): number;
  /** Its payload has no count, and ends with the transaction. */
  openEnded?: true;
  /** Says what is wrong with parameters that are each in range but do not go together. */
  rule?(params: Params): string | undefined;
  /** Processing time of each payload byte. */
  byteMs?: number;
  /** That time is a store's, so it does not set the pace of firmware that only draws. */
  stores?: true;
  /** Processing time after its last byte. */
  busyMs?(params: Params): number;
  /** Serial bytes that arrive during that time are lost, instead of waiting in the buffer. */
  dropsInput?: true;
  /** How long it holds up later commands on purpose. The machine carries the wait out; hosts plan by this. */
  waitMs?(params: Params): number;
  /** The pause that a host without the busy line leaves after it, where that is more than `busyMs`. */
  pauseMs?: number;
  /** The pause is a wide margin of our own, which no document asks for. */
  cautiousPause?: boolean;
  sparablePause?: boolean;
  /** The pause holds even with flow control, since adapters send on for a while after the busy line rises. */
  firmPause?: true;
  /** The pause that a host which paces leaves between the header and the payload. */
  dataPauseMs?: number;
}

export type AnyDeclaration = Declaration<Fields, AnyParams>;
export type Declarations = Readonly<Record<string, { fields: Fields }>>;

export function command<F extends Fields = Record<never, Field>>(
  declaration: Omit<Declaration<F>, 'fields'> & { fields?: F },
): Declaration<NoInfer<F>> {
  return { ...declaration, fields: declaration.fields ?? ({} as F) };
}

export interface AnyCommand {
  name: string;
  params: AnyParams;
}

/** The union of a set's commands, told apart by `name`. */
export type CommandOf<Set> =
  Set extends CommandSet<infer D>
    ? { [Name in keyof D & string]: { name: Name; params: ParamsOf<D[Name]['fields']> } }[keyof D & string]
    : never;

type Encoders<D extends Declarations> = {
  readonly [Name in keyof D]: keyof ParamsOf<D[Name]['fields']> extends never
    ? () => Step
    : (params: ParamsOf<D[Name]['fields']>) => Step;
};

/** A module's commands, for code that serves every module. */
export interface AnyCommandSet {
  readonly declarations: ReadonlyMap<string, AnyDeclaration>;
  encode(command: AnyCommand): Step;
}

export class CommandSet<D extends Declarations> implements AnyCommandSet {
  readonly declarations: ReadonlyMap<string, AnyDeclaration>;
  /** A typed, range-checked encoder per command: `commands.step.setCursor({ x, y })`. */
  readonly step: Encoders<D>;

  constructor(declarations: D) {
    this.declarations = new Map(Object.entries(declarations) as [string, AnyDeclaration][]);
    const encoder =
      (name: string) =>
      (params: AnyParams = {}) =>
        this.encode({ name, params });
    this.step = Object.fromEntries(
      Object.keys(declarations).map((name) => [name, encoder(name)]),
    ) as Encoders<D>;
  }

  encode({ name, params }: AnyCommand): Step {
    const declaration = this.declarations.get(name);
    if (!declaration)
      throw new UserError(`This module has no command "${name}".`, 'Choose one from its table.');
    const refuse = (fault: string): never => {
      throw new UserError(`${declaration.title}: ${fault}.`, 'Correct that value.');
    };
    const dataLength = params.data instanceof Uint8Array ? params.data.length : 0;
    const parts: ArrayLike<number>[] = [declaration.code];
    for (const [key, field] of Object.entries(declaration.fields)) {
      const value = field.role === 'length' ? dataLength : params[key];
      const fault = field.role === 'constant' ? undefined : faultIn(field.form, value);
      if (fault) refuse(`${key} ${fault}`);
      parts.push(field.write(value as Value));
    }
    const needed = declaration.dataLength?.(params) ?? dataLength;
    const conflict = declaration.rule?.(params);
    if (conflict) refuse(conflict);
    if (needed !== dataLength) refuse(`data holds ${dataLength} bytes where ${needed} are needed`);
    const busyMs = declaration.busyMs?.(params) ?? 0;
    return {
      command: name,
      bytes: concatBytes(parts),
      rsLow: declaration.rsLow ?? false,
      dataLength,
      byteMs: declaration.byteMs ?? 0,
      busyMs,
      waitMs: declaration.waitMs?.(params) ?? 0,
      pauseMs: Math.max(busyMs, declaration.pauseMs ?? 0),
      ...(declaration.sparablePause && { sparablePause: true }),
      ...(declaration.cautiousPause && { cautiousPause: true }),
      ...(declaration.firmPause && { firmPause: true }),
      ...(declaration.dataPauseMs && { dataPauseMs: declaration.dataPauseMs }),
    };
  }
}

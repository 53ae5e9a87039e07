import { concatBytes } from '../../base/bytes';
import { cByteArray, cComment } from '../c-text';

/** A piece of the driver's runtime, and those that it calls. */
export interface Snippet {
  needs?: readonly Snippet[];
  code: string;
}

/** Collects what a driver uses and nothing more, since an unused static is a warning. */
export class CSource {
  private readonly snippets = new Set<Snippet>();
  private readonly tables = new Map<string, { name: string; text: string }>();

  use(...snippets: readonly Snippet[]): void {
    for (const snippet of snippets) {
      this.use(...(snippet.needs ?? []));
      this.snippets.add(snippet);
    }
  }

  /** Stores constant bytes once, and gives their name. */
  table(kind: string, about: string, bytes: Uint8Array): string {
    const key = bytes.join();
    let table = this.tables.get(key);
    if (!table) {
      const name = `gd_${kind}_${this.tables.size + 1}`;
      table = {
        name,
        text: `${cComment(about)}\n${cByteArray(`static const uint8_t ${name}[] GD_ROM`, bytes)}`,
      };
      this.tables.set(key, table);
    }
    return table.name;
  }

  runtime(): string[] {
    return [...this.snippets].map(({ code }) => code);
  }

  data(): string[] {
    return [...this.tables.values()].map(({ text }) => text);
  }
}

/** Signed numbers as `gd_number` reads them: the sign in the lowest bit, then 7 bits a byte. */
export function numbers(...values: readonly number[]): Uint8Array {
  return concatBytes(
    values.map((value) => {
      const bytes: number[] = [];
      let rest = value < 0 ? -2 * value - 1 : 2 * value;
      for (; rest > 0x7f; rest = Math.floor(rest / 0x80)) bytes.push(0x80 + (rest % 0x80));
      return [...bytes, rest];
    }),
  );
}

/** An `int32_t` constant. Its least value has no literal. */
export function cInteger(value: number): string {
  return value === -(2 ** 31) ? '(-2147483647L - 1)' : String(value);
}

export function cBlock(head: string, lines: readonly string[]): string {
  return [`${head} {`, ...lines.flatMap((line) => line.split('\n')).map((line) => `    ${line}`), '}'].join(
    '\n',
  );
}

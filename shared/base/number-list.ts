import { valueOf } from './c-values';

interface Fault {
  at: number;
  cause: string;
}

/** An array of numbers of any width, or of the names of other arrays. */
export interface SourceArray {
  name: string;
  /** Where its name stands and where its closing bracket ends, in the source. */
  start: number;
  end: number;
  /** Flattened. What is no number is NaN. */
  values: number[];
  /** How many values the first inner group holds at each depth, the outermost first. */
  groups: number[];
  /** The width that its widest value is written in. */
  bits: number;
  /** The constants that its first values are given by. */
  leadingNames: string[];
  /** Why it is no array of numbers, and where in the source. */
  fault?: Fault;
  /** Why it is no array of bytes. */
  notBytes?: Fault;
}

/** Gathers the values and the nesting of a list, in whichever language. */
export class ListBuilder {
  readonly array: SourceArray;
  private readonly opened: number[] = [];

  constructor(name: string, start: number) {
    this.array = { name, start, end: start, values: [], groups: [], bits: 8, leadingNames: [] };
  }

  get depth(): number {
    return this.opened.length;
  }

  open(): void {
    this.opened.push(this.array.values.length);
  }

  close(): void {
    const length = this.array.values.length - (this.opened.pop() ?? 0);
    if (this.depth > 0 && this.depth < 8) this.array.groups[this.depth - 1] ??= length;
  }

  /** False if it is no number that an array can hold. */
  add(written: string, at: number, value = valueOf(written)): boolean {
    const { array } = this;
    const isByte = value >= -128 && value <= 255;
    const isNumber = value >= -0x8000 && value <= 0xffffffff;
    if (!isByte && !array.fault) {
      const fault = { at, cause: `holds "${written.slice(0, 20)}", which is not a byte` };
      array.notBytes ??= fault;
      if (!isNumber) array.fault = fault;
    }
    if (value > 0xffff || /^0(x\w{8}|b[01]{17})/i.test(written)) array.bits = 32;
    else if (!isByte || /^0(x[\da-f]{4}|b[01]{9})/i.test(written)) array.bits = Math.max(array.bits, 16);
    array.values.push(value);
    return isNumber;
  }
}

/** A name that more than one thing wanted. */
export interface Clash {
  wanted: string;
  /** Who has it. */
  holder: string;
  /** Who came later, and what it got instead. */
  owner: string;
  given: string;
}

/** The names of one language's scope. The first to ask for a name keeps it, so released names ask first. */
export class NameTable {
  readonly clashes: Clash[] = [];
  private readonly owners = new Map<string, string>();

  /** Gives `wanted`, with as many "_" after it as make it free. `owner` words the thing for a warning. */
  claim(wanted: string, owner: string): string {
    let given = wanted;
    while (this.owners.has(given)) given += '_';
    this.owners.set(given, owner);
    if (given !== wanted)
      this.clashes.push({ wanted, holder: this.owners.get(wanted) ?? owner, owner, given });
    return given;
  }
}

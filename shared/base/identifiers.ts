const RESERVED = new Set(
  `alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const
   const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum
   explicit export extern false float for friend goto if inline int long main mutable namespace new noexcept
   not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
   return short signed sizeof static static_assert static_cast struct switch template this thread_local throw
   true try typedef typeid typename typeof union unsigned using virtual void volatile while xor xor_eq`.split(
    /\s+/,
  ),
);

/** Well inside the 63 characters that C99 tells apart, to leave room for prefixes and suffixes. */
const LONGEST_IDENTIFIER = 32;

/** A name in lower snake case. `fallback` stands in for one with no Latin letters and leads one that cannot start. */
export function cIdentifier(name: string, fallback: string): string {
  const identifier = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, LONGEST_IDENTIFIER)
    .replace(/^_|_$/g, '');
  if (!identifier) return fallback;
  return /^\d/.test(identifier) || RESERVED.has(identifier) ? `${fallback}_${identifier}` : identifier;
}

/** Gives identifiers as `cIdentifier` does, numbered where one has been given already. */
export function uniqueIdentifiers(): (name: string, fallback: string) => string {
  const given = new Set<string>();
  return (name, fallback) => {
    const stem = cIdentifier(name, fallback);
    let identifier = stem;
    for (let number = 2; given.has(identifier); number++) identifier = `${stem}_${number}`;
    given.add(identifier);
    return identifier;
  };
}

// Embedded in the bundles: see scripts/embedded-text.mjs.
declare module '*.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

declare module '*.woff2' {
  const bytes: Uint8Array;
  export default bytes;
}

// The runtimes are imported as their text: see scripts/embedded-text.mjs.
declare module '*.py' {
  const text: string;
  export default text;
}
declare module '*.c' {
  const text: string;
  export default text;
}
declare module '*.h' {
  const text: string;
  export default text;
}
declare module '*.ino' {
  const text: string;
  export default text;
}

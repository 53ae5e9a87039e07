/** One way of writing a stream down as text. */
export interface DumpFormat {
  recognises(text: string): boolean;
  /** `name` is what messages call the text. */
  read(text: string, name: string): Uint8Array;
}

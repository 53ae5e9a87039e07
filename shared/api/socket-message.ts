import { fromBase64, toBase64 } from '../base/bytes';

/** The web shell's messages are JSON, with bytes as `{ $bytes: base64 }`. */
export function encodeMessage(message: unknown): string {
  // `this[key]` is the value before any `toJSON`, which Node's buffers have.
  return JSON.stringify(message, function (this: Record<string, unknown>, key, value: unknown) {
    const original = this[key];
    return original instanceof Uint8Array ? { $bytes: toBase64(original) } : value;
  });
}

export function decodeMessage(text: string): unknown {
  if (!text.includes('"$bytes"')) return JSON.parse(text);
  return JSON.parse(text, (_key, value: { $bytes?: unknown } | null) =>
    typeof value?.$bytes === 'string' ? fromBase64(value.$bytes) : value,
  );
}

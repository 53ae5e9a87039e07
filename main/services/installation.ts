import { join } from 'node:path';

/** A path inside the build's output, of which every main bundle is in `main/`. */
export function builtPath(...parts: string[]): string {
  return join(__dirname, '..', ...parts);
}

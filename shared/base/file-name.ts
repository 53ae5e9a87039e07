/** The last part of a path, on any system. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** A user's title as a file name that every system accepts. */
export function safeFileName(title: string, extension: string): string {
  const stem = title.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').replace(/^[\s.-]+|[\s.-]+$/g, '');
  return `${stem.slice(0, 80) || 'Untitled'}${extension}`;
}

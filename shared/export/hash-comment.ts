/** Users' text as a `#` comment that it cannot break out of. */
export const hashComment = (text: string): string =>
  `# ${text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`.trimEnd();

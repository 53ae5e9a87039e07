/** A combining mark, or the vowel or last consonant of a Hangul syllable that is spelt out. */
export const FOLLOWER = /[\p{M}\u1160-\u11ff]/u;
export const CLUSTER = new RegExp(`[^]${FOLLOWER.source}*`, 'gu');

const composed = (cluster: string): string => ([...cluster].length > 1 ? cluster.normalize('NFC') : cluster);

/** Letters and their marks as one character each, where Unicode has one. */
export function composeMarks(text: string): string {
  return FOLLOWER.test(text) ? text.replace(CLUSTER, composed) : text;
}

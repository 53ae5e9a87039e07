import type { FlashDoubt } from './flash-doubt';

/** The most that the module's replies prove. */
export type Verdict = 'sent' | 'acknowledged' | 'verified';

export const VERDICTS: Readonly<Record<Verdict, { title: string; meaning: string }>> = {
  sent: { title: 'Sent', meaning: 'Every byte left this computer; no reply shows that it arrived.' },
  acknowledged: {
    title: 'Acknowledged',
    meaning: 'The module answered in step after the data; what it holds cannot be read back.',
  },
  verified: { title: 'Verified', meaning: "The module's checksum matches the bytes that were sent." },
};

export interface Outcome {
  verdict: Verdict;
  /** Of the content, as framed on the wire, in its first play. */
  bytes: number;
  durationMs: number;
  /** Packets, or whole passes, that were sent again. */
  retries: number;
  /** How many times the content was played to its end. */
  plays: number;
  /** The version that the module gave, where it tells one. */
  firmware?: string;
  warnings?: string[];
  /** The bridge should have answered, and did not. This is the one of `warnings` that says so. */
  unanswered?: string;
  /** The verdict does not cover the flash, which needs repair. */
  flashDoubt?: FlashDoubt;
}

export interface Progress {
  /** `looping` follows a confirmed first play: stopping then is no failure. */
  stage: 'preparing' | 'sending' | 'playing' | 'looping' | 'listening';
  /** In words, such as "Erasing sector 2". */
  phase: string;
  /** Why it takes long, for where no progress bar shows. */
  notice?: string;
  /** From 0 to 1. */
  fraction: number;
  remainingMs?: number;
}

/** "0.4 s", "12 s", "3 min 05 s" */
export function formatDuration(ms: number): string {
  if (ms < 9950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  return `${Math.floor(seconds / 60)} min ${String(seconds % 60).padStart(2, '0')} s`;
}

/** "2,056 bytes in 0.6 s, 1 retry" */
export function summarise({ bytes, durationMs, retries }: Outcome): string {
  const again = retries ? `, ${retries} ${retries === 1 ? 'retry' : 'retries'}` : '';
  return `${bytes.toLocaleString('en')} bytes in ${formatDuration(durationMs)}${again}`;
}

/** What the verdict means, and what else the module's answer told. */
export function explain({ verdict, firmware }: Outcome): string {
  return VERDICTS[verdict].meaning + (firmware ? ` Its firmware ID is ${firmware}.` : '');
}

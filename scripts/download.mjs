// Fetching over a poor connection: say how far it has come, and try again from where it stopped.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** How often progress is told, how long a silent connection is kept, and the pause before each further try. */
export const PATIENCE = { reportMs: 3000, silenceMs: 30_000, pausesMs: [1000, 2000, 5000, 10_000] };

/** Trying again cannot mend this. */
export class Refusal extends Error {}

/**
 * Tries some work until it succeeds. It is given up only when several tries in a row have got no further.
 * @param {string} doing
 * @param {{ attempt(): Promise<void>, done(): number, progress(): string }} work
 * @param {typeof PATIENCE} patience
 */
export async function persist(doing, { attempt, done, progress }, { reportMs, pausesMs }) {
  const startMs = Date.now();
  console.log(`${doing}…`);
  const report = () =>
    console.log(`${doing}: ${progress()} after ${Math.round((Date.now() - startMs) / 1000)} s`);
  const reports = setInterval(report, reportMs);
  try {
    for (let fruitless = 0, furthest = 0; ; fruitless++) {
      try {
        return await attempt().then(report);
      } catch (error) {
        if (done() > furthest) [fruitless, furthest] = [0, done()];
        if (error instanceof Refusal || fruitless === pausesMs.length) throw error;
        console.log(`${doing} was interrupted (${reasonOf(error)}). Trying again.`);
        await sleep(pausesMs[fruitless]);
      }
    }
  } finally {
    clearInterval(reports);
  }
}

/**
 * `fetch` keeps what really happened in its error's cause.
 * @param {unknown} error
 * @returns {string}
 */
export function reasonOf(error) {
  return error instanceof Error ? reasonOf(error.cause) || error.message : '';
}

/**
 * @param {string} url
 * @param {string} path
 */
export function download(url, path, patience = PATIENCE) {
  let [received, total] = [0, 0];
  async function attempt() {
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(new Error('the server fell silent')), patience.silenceMs);
    try {
      const headers = received ? { range: `bytes=${received}-` } : undefined;
      const { ok, status, body, headers: told } = await fetch(url, { headers, signal: silence.signal });
      const mayPass = status >= 500 || status === 408 || status === 429;
      if (!ok || !body) throw new (mayPass ? Error : Refusal)(`the server answered ${status}`);
      // A server that cannot resume sends it all again.
      if (status !== 206) writeFileSync(path, '');
      if (status !== 206) [received, total] = [0, Number(told.get('content-length'))];
      for (const reader = body.getReader(); ; timer.refresh()) {
        const { value } = await reader.read();
        if (!value) return;
        appendFileSync(path, value);
        received += value.length;
      }
    } finally {
      clearTimeout(timer);
    }
  }
  const megabytes = (/** @type {number} */ bytes) => (bytes / 1e6).toFixed(1);
  const progress = () => `${megabytes(received)}${total ? ` of ${megabytes(total)}` : ''} MB`;
  mkdirSync(dirname(path), { recursive: true });
  return persist(
    `Downloading ${url.split('/').at(-1)}`,
    { attempt, done: () => received, progress },
    patience,
  );
}

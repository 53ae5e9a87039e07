import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from './cli';
import { needs } from './tools';

/** Two serial ports joined by socat, as by a null-modem cable. Unplug it when done. */
export async function ptyPair() {
  needs('socat');
  let removeFolder!: () => void;
  const file = scratchFolder((remove) => (removeFolder = remove));
  const [near, far] = [file('near'), file('far')];
  const ends = [near, far].map((link) => `pty,raw,echo=0,link=${link}`);
  const socat = spawn('socat', ends, { stdio: 'ignore' });
  let failure: Error | undefined;
  socat.on('error', (error) => (failure = error));
  const closed = new Promise((resolve) => socat.once('close', resolve));
  while (!existsSync(near) || !existsSync(far)) {
    if (failure || socat.exitCode !== null) throw new Error(`socat did not start: ${failure?.message}`);
    await sleep(5);
  }
  return {
    near,
    far,
    async unplug() {
      socat.kill('SIGKILL');
      await closed;
      removeFolder();
    },
  };
}

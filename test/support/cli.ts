import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const builtDir = resolve(process.env.GLOWDOT_OUT ?? 'out');
export const cliPath = join(builtDir, 'main', 'cli.cjs');

/** Starts a program and follows its output. */
export function startProgram(command: string, args: string[], options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = new Promise<{ code: number | null; stdout: string; stderr: string }>((done, failed) =>
    child.on('error', failed).on('close', (code) => done({ code, ...output })),
  );
  return {
    child,
    finished,
    /** Waits until its standard output matches. */
    printed: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((found, failed) => {
        const look = () => {
          const match = pattern.exec(output.stdout);
          if (match) found(match);
        };
        child.stdout.on('data', look);
        look();
        finished.then(
          ({ stderr }) => failed(new Error(`Ended without printing ${pattern}: ${stderr}`)),
          failed,
        );
      }),
    stop: (signal: NodeJS.Signals = 'SIGTERM') => {
      child.kill(signal);
      return finished;
    },
  };
}

export const startGlowdot = (...args: string[]) => startProgram(process.execPath, [cliPath, ...args]);

/** Runs the built command line to its end. */
export const glowdot = (...args: string[]) => startGlowdot(...args).finished;

/** A fresh folder; pass `afterAll` or the like to have it removed. Gives a function that names files in it. */
export function scratchFolder(later: (cleanUp: () => void) => void) {
  const folder = mkdtempSync(join(tmpdir(), 'glowdot-'));
  later(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return (...names: string[]) => join(folder, ...names);
}

// Work that takes long would stall the window and any upload on main's own thread.
import { parentPort, Worker } from 'node:worker_threads';
import { toFailure, UserError, type Failure } from '@shared/base/errors';
import { builtPath } from './installation';

/** Functions that take and give plain data. */
type Service = Record<string, (...args: never[]) => unknown>;

/** A service, wherever it runs. */
export interface Caller<S extends Service> {
  call<Name extends keyof S & string>(
    name: Name,
    ...args: Parameters<S[Name]>
  ): Promise<Awaited<ReturnType<S[Name]>>>;
  /** Fails the calls under way, and drops what the service remembers. The next call starts it afresh. */
  stop(): void;
}

interface Request {
  id: number;
  name: string;
  args: never[];
}

type Reply = { id: number } & ({ result: unknown } | { failure: Failure });

/** The whole of a worker's entry file, which scripts/build.mjs bundles as `NAME-worker`. */
export function serve(service: Service): void {
  parentPort?.on('message', async ({ id, name, args }: Request) => {
    try {
      parentPort?.postMessage({ id, result: await service[name]?.(...args) } satisfies Reply);
    } catch (error) {
      parentPort?.postMessage({ id, failure: toFailure(error) } satisfies Reply);
    }
  });
}

/** Runs the service in a thread that starts at the first call, and that keeps the process alive only while it works. */
export function inWorker<S extends Service>(bundle: string): Caller<S> {
  const waiting = new Map<number, { resolve(result: never): void; reject(error: unknown): void }>();
  let worker: Worker | undefined;
  let lastId = 0;

  function end(error: unknown): void {
    void worker?.terminate();
    worker = undefined;
    for (const { reject } of waiting.values()) reject(error);
    waiting.clear();
  }

  const stop = (): void => end(new UserError('The work was stopped.', 'Try again.'));

  function start(): Worker {
    const own = new Worker(builtPath('main', `${bundle}-worker.cjs`));
    own.on('message', (reply: Reply) => {
      const caller = waiting.get(reply.id);
      waiting.delete(reply.id);
      if (!waiting.size) own.unref();
      if ('failure' in reply) caller?.reject(new UserError(reply.failure.reason, reply.failure.remedy));
      else caller?.resolve(reply.result as never);
    });
    return own
      .on('error', (error) => own === worker && end(error))
      .on('exit', () => own === worker && stop());
  }

  return {
    stop,
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        worker ??= start();
        worker.postMessage({ id: ++lastId, name, args });
        worker.ref();
        waiting.set(lastId, { resolve, reject });
      }),
  };
}

/** For a process with no window to keep lively. */
export function inThisThread<S extends Service>(create: () => S): Caller<S> {
  let service: S | undefined;
  return {
    call: async (name, ...args): Promise<never> => (service ??= create())[name]?.(...args) as never,
    stop: () => (service = undefined),
  };
}

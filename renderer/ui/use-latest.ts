import { useEffect, useRef, useState } from 'react';
import { toFailure, type Failure } from '@shared/base/errors';

export interface Latest<Value> {
  /** The last good answer, which stays while the next is awaited or fails. */
  value?: Value;
  failure?: Failure;
}

/** Follows the answer to a question that keeps changing. One is asked at a time, and those overtaken are skipped. */
export function useLatest<Value>(ask: () => Promise<Value>): Latest<Value> {
  const [latest, setLatest] = useState<Latest<Value>>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let overtaken = false;
    queue.current = queue.current.then(async () => {
      if (overtaken) return;
      try {
        setLatest({ value: await ask() });
      } catch (error) {
        if (!overtaken) setLatest(({ value }) => ({ value, failure: toFailure(error) }));
      }
    });
    return () => void (overtaken = true);
  }, [ask]);
  return latest;
}

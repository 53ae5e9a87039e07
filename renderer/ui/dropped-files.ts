import { useEffect } from 'react';
import type { NamedBytes } from '@shared/base/bytes';
import { readFile } from './files';
import { isDialogOpen, isTyping } from './focus';
import { attempt } from './toasts';

/** Hands `take` the files dropped or pasted on the window, one after another, while the component is shown. */
export function useDroppedFiles(limit: number, take: (file: NamedBytes) => Promise<unknown>): void {
  useEffect(() => {
    const takeAll = async (transfer: DataTransfer | null): Promise<void> => {
      if (isDialogOpen()) return;
      for (const file of [...(transfer?.files ?? [])])
        await attempt(async () => take(await readFile(file, limit)));
    };
    const listening = new AbortController();
    window.addEventListener('drop', ({ dataTransfer }) => takeAll(dataTransfer), listening);
    window.addEventListener('paste', ({ clipboardData }) => isTyping() || takeAll(clipboardData), listening);
    return () => listening.abort();
  }, [limit, take]);
}

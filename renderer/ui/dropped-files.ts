import { useEffect } from 'react';
import type { NamedBytes } from '@shared/api/call';
import { isDialogOpen } from '../app/shortcuts';
import { readFile } from './files';
import { attempt } from './toasts';

/** Hands `take` the files dropped on the window, one after another, for as long as the component is shown. */
export function useDroppedFiles(limit: number, take: (file: NamedBytes) => Promise<unknown>): void {
  useEffect(() => {
    const onDrop = async ({ dataTransfer }: DragEvent): Promise<void> => {
      if (isDialogOpen()) return;
      for (const file of [...(dataTransfer?.files ?? [])])
        await attempt(async () => take(await readFile(file, limit)));
    };
    window.addEventListener('drop', onDrop);
    return () => window.removeEventListener('drop', onDrop);
  }, [limit, take]);
}

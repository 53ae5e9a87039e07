import { useEffect, useState, type ReactNode } from 'react';
import type { ProjectFile } from '@shared/api/files';
import { baseName } from '@shared/base/file-name';
import { call } from '../state/bridge';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { attempt } from '../ui/toasts';
import { reloadFromDisk } from './project-files';

const CHECK_MS = 3000;

export function DiskChangeBanner(): ReactNode {
  const file = useStudio((state) => state.file);
  const [changed, setChanged] = useState<ProjectFile>();
  const [dismissed, setDismissed] = useState<ProjectFile>();

  useEffect(() => {
    if (!file) return;
    // A check that fails is not worth an interruption: saving checks again, and says why.
    const check = (): void =>
      void call('project.changed', file).then(
        (yes) => setChanged(yes ? file : undefined),
        () => undefined,
      );
    const timer = setInterval(() => document.hasFocus() && check(), CHECK_MS);
    window.addEventListener('focus', check);
    return () => {
      clearInterval(timer);
      window.removeEventListener('focus', check);
    };
  }, [file]);

  if (!file || changed !== file || dismissed === file) return null;
  return (
    <div className="banner" role="alert">
      <span>{baseName(file.path)} has changed on disk.</span>
      <Button onClick={() => void attempt(reloadFromDisk)}>Reload</Button>
      <Button tone="quiet" onClick={() => setDismissed(file)}>
        Keep mine
      </Button>
    </div>
  );
}

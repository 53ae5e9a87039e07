import type { ReactNode } from 'react';
import { NameInput } from '../../ui/name-input';
import { focusCanvas, setEditor, useEditor, type EditorState } from '../editor';

interface RenamableProps extends NonNullable<EditorState['renaming']> {
  name: string;
  onRename(name: string): void;
  children: ReactNode;
}

/** Its children, or a box for the name while the row is being renamed. */
export function Renamable({ kind, id, name, onRename, children }: RenamableProps): ReactNode {
  const isRenaming = useEditor(({ renaming }) => renaming?.kind === kind && renaming.id === id);
  if (!isRenaming) return children;
  const leave = (byKey: boolean): void => {
    setEditor({ renaming: undefined });
    if (byKey) focusCanvas();
  };
  return (
    <NameInput label={`New name of the ${kind}`} name={name} autoFocus onRename={onRename} onLeave={leave} />
  );
}

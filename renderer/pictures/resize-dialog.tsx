import { useState, type ReactElement } from 'react';
import type { Size } from '@shared/raster/rect';
import { SizeInputs } from '../picture-import/adjustment-controls';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Property } from '../ui/layout';

export function ResizeDialog({
  initial,
  onClose,
}: {
  initial: Size;
  onClose(size?: Size): void;
}): ReactElement {
  const [size, setSize] = useState(initial);
  return (
    <Dialog
      title="Resize picture"
      onClose={() => onClose()}
      footer={
        <>
          <Button tone="quiet" onClick={() => onClose()}>
            Cancel
          </Button>
          <Button tone="primary" onClick={() => onClose(size)}>
            Resize
          </Button>
        </>
      }
    >
      <div className="stack">
        <Property name="Dots">
          <SizeInputs of="Picture" size={size} onChange={setSize} />
        </Property>
        <p className="muted">Dots are added or cut off at the right and the bottom. Nothing is scaled.</p>
      </div>
    </Dialog>
  );
}

import { X } from 'lucide-react';
import { Fragment, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { onceClosed } from './focus';

const useDialogs = create<{ key: number; view: ReactElement }[]>(() => []);
let lastKey = 0;

/** Shows a dialog until it calls `close`, and gives what it closed with. */
export function openDialog<Result>(
  render: (close: (result?: Result) => void) => ReactElement,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const key = ++lastKey;
    const view = render((result) => {
      useDialogs.setState((open) => open.filter((dialog) => dialog.key !== key), true);
      onceClosed(() => resolve(result));
    });
    useDialogs.setState((open) => [...open, { key, view }], true);
  });
}

export function DialogHost(): ReactNode {
  return useDialogs().map(({ key, view }) => <Fragment key={key}>{view}</Fragment>);
}

interface ModalProps {
  label: string;
  className?: string;
  closeOnBackdrop?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** The browser's own modal dialog. The control marked `data-autofocus`, or else the first, gets the focus. */
export function Modal({
  label,
  className = '',
  closeOnBackdrop,
  onClose,
  children,
}: ModalProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Chromium takes a column that scrolls for the first control.
    const column = dialog?.querySelector('div:focus:not([tabindex])');
    column?.querySelector<HTMLElement>('select, input, button')?.focus();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={`modal ${className}`}
      aria-label={label}
      onCancel={(event) => {
        // A file chooser's own cancel event bubbles up to here.
        if (event.target !== ref.current) return;
        event.preventDefault();
        onClose();
      }}
      onPointerDown={({ target }) => closeOnBackdrop && target === ref.current && onClose()}
    >
      {children}
    </dialog>
  );
}

interface DialogProps {
  title: string;
  size?: 'small' | 'medium' | 'large';
  /** The buttons. */
  footer?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, size = 'small', footer, onClose, children }: DialogProps): ReactElement {
  return (
    <Modal label={title} className={`dialog ${size}`} onClose={onClose}>
      <h2>{title}</h2>
      <div className="dialog-body">{children}</div>
      {footer && <div className="dialog-footer">{footer}</div>}
      <button type="button" className="icon-button dialog-close" aria-label="Close dialog" onClick={onClose}>
        <X size={16} aria-hidden />
      </button>
    </Modal>
  );
}

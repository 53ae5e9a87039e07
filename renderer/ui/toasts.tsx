import { X } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { create } from 'zustand';
import { toFailure } from '@shared/base/errors';
import { NOTE_ICONS } from './note-icons';

interface Toast {
  kind: 'info' | 'success' | 'error';
  message: string;
  detail?: string;
}

const SHOWN_MS = { info: 6000, success: 4000, error: 20_000 };
const MOST_SHOWN = 3;
const useToasts = create<Toast[]>(() => []);

function dismiss(toast: Toast): void {
  useToasts.setState((shown) => shown.filter((other) => other !== toast), true);
}

export function notify(
  message: string,
  { kind = 'info', detail }: Partial<Omit<Toast, 'message'>> = {},
): void {
  const toast = { kind, message, detail };
  useToasts.setState(
    (shown) => [...shown.filter((other) => other.message !== message), toast].slice(-MOST_SHOWN),
    true,
  );
  setTimeout(() => dismiss(toast), SHOWN_MS[kind]);
}

/** Runs something for the user. If it fails, they are told the cause and the remedy, and it gives nothing. */
export async function attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    const { reason, remedy } = toFailure(error);
    notify(reason, { kind: 'error', detail: remedy });
    return undefined;
  }
}

export function Toasts(): ReactElement {
  const toasts = useToasts();
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Shown afresh as a popover, so that it lies over any dialog that opened since.
    if (ref.current?.matches(':popover-open')) ref.current.hidePopover();
    if (toasts.length) ref.current?.showPopover();
  }, [toasts]);
  return (
    <div ref={ref} className="toasts" popover="manual">
      {toasts.map((toast) => {
        const Icon = NOTE_ICONS[toast.kind];
        return (
          <div
            key={toast.message}
            className={`toast ${toast.kind}`}
            role={toast.kind === 'error' ? 'alert' : 'status'}
          >
            <Icon size={16} aria-hidden />
            <p>
              {toast.message} {toast.detail && <span className="muted">{toast.detail}</span>}
            </p>
            <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(toast)}>
              <X size={14} aria-hidden />
            </button>
          </div>
        );
      })}
    </div>
  );
}

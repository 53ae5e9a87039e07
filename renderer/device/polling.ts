/** Runs `ask` now and again after each answer, while the window shows, until the returned function is called. */
export function poll(ask: () => Promise<unknown>, everyMs: number): () => void {
  let timer: ReturnType<typeof setTimeout>;
  let stopped = false;
  const round = async (): Promise<void> => {
    // A failed round keeps the last answer on show; whatever the user does next reports the fault.
    if (!document.hidden) await ask().catch(() => undefined);
    if (!stopped) timer = setTimeout(round, everyMs);
  };
  void round();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}

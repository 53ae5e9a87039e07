const SLICE_MS = 8;

let sliceEnd = 0;

/** Await this within long work: it lets the window draw whenever the work has had its share of a frame. */
export function breathe(): Promise<void> | undefined {
  if (performance.now() < sliceEnd) return undefined;
  // A timer would be slowed to one a second in a hidden window.
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      sliceEnd = performance.now() + SLICE_MS;
      resolve();
    };
    port2.postMessage(undefined);
  });
}

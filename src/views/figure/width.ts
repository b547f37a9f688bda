/**
 * Reports a node's width once it has one, and whenever that changes. Outputs are first rendered while hidden, so
 * nothing can be measured then. Returns a function that stops the reports.
 */
export function watchWidth(node: Element, listener: (width: number) => void): () => void {
  if (typeof ResizeObserver === 'undefined') return () => undefined;
  let frame = 0;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    cancelAnimationFrame(frame);
    // The listener changes the height, which the observer's own call must not do.
    if (contentRect.width > 0) frame = requestAnimationFrame(() => listener(Math.round(contentRect.width)));
  });
  observer.observe(node);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}

export const rounded = (value: number): number => Number(value.toPrecision(3));

/** Milliseconds that the work takes. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
